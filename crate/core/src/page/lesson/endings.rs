//! The ten ways to split the last six numbers, which the proof of Theorem 3 goes through.

use itertools::Itertools;
use serde::Serialize;

use crate::numbers::Numbers;
use crate::search::Position;
use crate::solutions::Partitions;

/// One way to split b₁ < … < b₆ into two triples.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct LastSixSet {
    /// The subscripts of the triple with b₁, then those of the other.
    pub triples: [[u32; 3]; 2],
    /// Whether the two sums would differ in the wrong direction, whatever the numbers are.
    pub is_out_of_order: bool,
    /// The least that b₁, …, b₆ can be in this case, from b₁ ≥ n − 1 alone.
    pub least: [u32; 6],
    /// Whether the order allows the case, and its least b₆ is within 3n.
    pub is_possible: bool,
    /// How many partitions of {1, …, 3n} end this way.
    pub partitions: u32,
    /// The first of them: its last six numbers, and the [`Position`] at which they are left.
    pub example: Option<([u32; 6], String)>,
}

/// The ten cases for {1, …, 3n}, with n ≥ 2. It lists every partition, so n should be small.
///
/// ```
/// use sumtriples_core::page::lesson::endings;
///
/// let endings = endings(8);
/// assert_eq!(endings.iter().filter(|ending| ending.is_possible).count(), 4);
/// assert!(endings.iter().all(|ending| ending.is_possible || ending.partitions == 0));
/// ```
pub fn endings(n: u32) -> Vec<LastSixSet> {
    let mut endings: Vec<LastSixSet> = (2..=6)
        .tuple_combinations()
        .map(|(i, k)| ending(n, [1, i, k]))
        .collect();
    for partition in Numbers::classic(n).iter().flat_map(Partitions::of) {
        let Some((before, last)) = partition.triples().split_last_chunk::<2>() else {
            continue;
        };
        let six: [u32; 6] = last
            .as_flattened()
            .iter()
            .map(|index| index + 1)
            .sorted()
            .collect_array()
            .expect("two triples");
        let is_case = |ending: &&mut LastSixSet| {
            ending.triples[0].map(|i| six[i as usize - 1] - 1) == last[0]
        };
        let ending = endings
            .iter_mut()
            .find(is_case)
            .expect("the ten cases are all there are");
        let position = Position::entering(before.iter().map(|triple| triple[1]));
        ending.partitions += 1;
        ending.example.get_or_insert((six, position.to_string()));
    }
    endings
}

fn ending(n: u32, first: [u32; 3]) -> LastSixSet {
    let second: [u32; 3] = (1..=6)
        .filter(|i| !first.contains(i))
        .collect_array()
        .expect("three are left");
    let triples = [first, second];
    let mut least = [n.saturating_sub(1); 6];
    for at in 1..6 {
        let of = |subscript: u32| least[subscript as usize - 1];
        let sum = triples.iter().find(|triple| triple[2] == at as u32 + 1);
        least[at] = sum
            .map_or(0, |&[x, y, _]| of(x) + of(y))
            .max(least[at - 1] + 1);
    }
    // b₁ is below the other triple's first summand, so a smaller partner too means a smaller sum.
    let is_out_of_order = first[1] < second[1] && first[2] > second[2];
    let is_possible = !is_out_of_order && least[5] <= 3 * n;
    LastSixSet {
        triples,
        is_out_of_order,
        least,
        is_possible,
        partitions: 0,
        example: None,
    }
}
