//! Sets with a partition, from outside the search. Only such a set can refute a rule.

use std::collections::BTreeMap;

use fastrand::Rng;
use itertools::Itertools;

use crate::numbers::MAX_N;

/// Every set of one, two or three triples from 1 to this number is tried.
const SMALL_LIMIT: u64 = 18;
const SEED: u64 = 108_235;
/// How far the summands of a planted set range, as a multiple of its number of triples.
const SPREADS: [u64; 6] = [2, 3, 5, 12, 100, 100_000];

/// The triples x + y = z of a partition.
pub type Triples = Vec<[u64; 3]>;

/// Sorts sets by their size, then by their largest number, then by the one before, and so on.
fn smallness(set: &[u64]) -> (usize, Vec<u64>) {
    (set.len(), set.iter().rev().copied().collect())
}

pub fn members(triples: &[[u64; 3]]) -> Vec<u64> {
    triples.iter().flatten().copied().sorted().collect()
}

/// One partition of each sample, from the smallest set to the largest.
pub fn samples() -> Vec<Triples> {
    let by_set = |triples: Triples| (smallness(&members(&triples)), triples);
    let distinct: BTreeMap<_, _> = small().chain(planted()).map(by_set).collect();
    distinct.into_values().collect()
}

fn small() -> impl Iterator<Item = Triples> {
    let all = (1..=SMALL_LIMIT).tuple_combinations();
    let all = Vec::from_iter(
        all.map(|(x, y)| [x, y, x + y])
            .filter(|t| t[2] <= SMALL_LIMIT),
    );
    let mut partitions = vec![Triples::new()];
    (0..3).flat_map(move |_| {
        let pairs = partitions.iter().cartesian_product(&all);
        let fitting = pairs.filter(|(some, next)| some.last() < Some(*next) && fits(some, next));
        partitions = Vec::from_iter(fitting.map(|(some, next)| [some, &[*next][..]].concat()));
        partitions.clone()
    })
}

/// Sets of every size, from crowded to sparse. Large ones are slow to try, so they are fewer.
fn planted() -> impl Iterator<Item = Triples> {
    let mut random = Rng::with_seed(SEED);
    let kinds = (1..=u64::from(MAX_N)).cartesian_product(SPREADS);
    let each =
        kinds.flat_map(|kind @ (m, _)| std::iter::repeat_n(kind, if m <= 6 { 150 } else { 5 }));
    each.map(move |(m, spread)| plant(&mut random, m as usize, m * spread))
}

fn plant(random: &mut Rng, m: usize, mut limit: u64) -> Triples {
    let mut triples = Vec::new();
    while triples.len() < m {
        let (x, y) = (random.u64(1..=limit), random.u64(1..=limit));
        let triple = [x.min(y), x.max(y), x + y];
        if x != y && fits(&triples, &triple) {
            triples.push(triple);
        } else if random.u8(..8) == 0 {
            // A crowded range may have no triple left.
            limit += 1;
        }
    }
    triples.sort_unstable();
    // A large random set is never all even, so such sets are made on purpose.
    let scale = if random.u8(..10) == 0 { 2 } else { 1 };
    let scaled = |triple: [u64; 3]| triple.map(|number| scale * number);
    triples.into_iter().map(scaled).collect()
}

fn fits(triples: &[[u64; 3]], next: &[u64; 3]) -> bool {
    !triples.iter().flatten().any(|used| next.contains(used))
}
