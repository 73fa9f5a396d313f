//! The lanes against their plain twin: every counter, on each instruction set.

use std::ops::Range;

use fastrand::Rng;
use fearless_simd::Level;
use itertools::{chain, iproduct};

use super::{Lanes, MOST_TRIPLES};
use crate::numbers::{MAX_N, Numbers};
use crate::rules::Rules;
use crate::search::counting::CountingSearch;
use crate::search::lookup::{Consecutive, NumberLookup};
use crate::search::{Node, SearchJob, Tally};
use crate::subset::{Index, Subset};

/// Four lanes, as wasm has, and then the widest that a count uses here.
fn instruction_sets() -> Vec<Level> {
    let mut levels = vec![Level::baseline(), super::instructions()];
    #[cfg(target_arch = "x86_64")]
    levels.extend(Level::new().as_sse4_2().map(Level::Sse4_2));
    levels
}

fn search(numbers: &Numbers, top: Node, rules: Rules, take: &mut dyn FnMut(Node) -> bool) -> Tally {
    let mut walk = CountingSearch::starting_at(top, numbers, rules);
    while !walk.pending().is_empty() {
        walk.run_above(numbers, rules, u32::MAX, &mut *take);
    }
    walk.tally
}

/// Compares the search from `top` down, and returns the calls that the lanes made.
fn compare(numbers: &Numbers, top: Node, rules: Rules) -> u64 {
    let plain = search(numbers, top, rules, &mut |_| false);
    let n = numbers.classic_n().unwrap();
    let calls = instruction_sets().into_iter().map(|level| {
        let mut lanes = Lanes::with(level, n, rules, MOST_TRIPLES);
        let above = search(numbers, top, rules, &mut |node| lanes.take(node));
        let below = lanes.finish();
        assert_eq!(above + below, plain, "{rules} on {level:?}, from {top:?}");
        below.calls()
    });
    calls.min().unwrap()
}

fn paper_combinations() -> impl Iterator<Item = Rules> {
    Rules::combinations().filter(|rules| rules.iter().all(|rule| Rules::THEOREM3.contains(rule)))
}

fn root(numbers: &Numbers) -> Node {
    Node::root(numbers.values()).unwrap()
}

#[test]
fn every_combination_of_rules_gives_the_plain_tally() {
    for (rules, n) in iproduct!(paper_combinations(), [4, 5, 8]) {
        let numbers = Numbers::classic(n).unwrap();
        assert!(compare(&numbers, root(&numbers), rules) > 20);
    }
}

/// Eighteen of the numbers up to 3n, with an even total. The smallest few do not fit a word.
fn random_set(n: u32, random: &mut Rng) -> Node {
    loop {
        let (first, small) = (3 * n - 32, random.usize(1..=3));
        let mut choose = |from: Range<u32>, count| {
            let mut indices = Vec::from_iter(from);
            random.shuffle(&mut indices);
            indices.into_iter().take(count)
        };
        let (below, within) = (choose(0..first, small), choose(first..3 * n, 18 - small));
        let left: Subset = chain(below, within).map(Index).collect();
        let node = Node::of(Consecutive.values(), left);
        if (node.s1 + node.s2).0.is_multiple_of(2) {
            return node;
        }
    }
}

/// In a large search only some sets fit, x can be past 31, and d can be far below 0.
#[test]
fn so_do_random_sets_of_the_largest_searches() {
    let mut random = Rng::with_seed(1);
    for n in 12..=MAX_N {
        let numbers = Numbers::classic(n).unwrap();
        let tries = iproduct!(paper_combinations(), 0..10);
        let calls = tries.map(|(rules, _)| compare(&numbers, random_set(n, &mut random), rules));
        assert!(calls.sum::<u64>() > 500, "too few fit at n = {n}");
    }
}

#[test]
#[ignore = "the plain search takes about a minute"]
fn so_do_whole_counts_at_12_and_13() {
    for (n, rules) in [
        (12, Rules::BASIC),
        (12, Rules::THEOREM2),
        (13, Rules::THEOREM3),
    ] {
        let numbers = Numbers::classic(n).unwrap();
        let mut job = SearchJob::new(&numbers, rules).unwrap();
        job.advance(&|| true);
        let plain = search(&numbers, root(&numbers), rules, &mut |_| false);
        assert_eq!(job.result(), Some(plain), "{n} {rules}");
    }
}

#[test]
fn the_lanes_serve_all_of_the_papers_rules_and_no_other() {
    let numbers = Numbers::classic(13).unwrap();
    let served = Rules::combinations().filter(|&rules| Lanes::new(&numbers, rules).is_some());
    assert_eq!(served.count(), 1 << Rules::THEOREM3.iter().count());
    for set in ["1-30", "2-25", "1-23, 26"] {
        assert!(!Lanes::serve(&set.parse().unwrap(), Rules::BASIC), "{set}");
    }
}
