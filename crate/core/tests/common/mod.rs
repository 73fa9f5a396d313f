#![allow(dead_code, reason = "each test file uses only some of these")]

use itertools::Itertools;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rayon::{ThreadPool, ThreadPoolBuilder};
use sumtriples_core::lab::Conjecture;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::rules::Rules;
use sumtriples_core::search::{Position, SearchJob, Stepper, Tally};
use sumtriples_core::solutions::{Finding, Standing};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn classic(n: u32) -> Numbers {
    Numbers::classic(n).unwrap()
}

pub fn set(text: &str) -> Numbers {
    text.parse().unwrap_or_else(|why| panic!("{text:?}: {why}"))
}

pub fn rule(text: &str) -> Conjecture {
    text.parse().unwrap_or_else(|why| panic!("{text}: {why}"))
}

pub fn position(text: &str) -> Position {
    Position::read(text).0
}

pub fn stepper_at(n: u32, rules: Rules, at: &str) -> Stepper {
    let mut stepper = Stepper::new(&classic(n), rules).unwrap();
    assert!(stepper.go_to(&position(at)));
    stepper
}

/// Checks every step of the search of 1, …, 3n, under each of the paper's four algorithms.
pub fn each_step(n: u32, mut check: impl FnMut(&Stepper, Rules)) {
    for (_, rules) in Rules::PRESETS {
        let mut stepper = stepper_at(n, rules, "");
        check(&stepper, rules);
        while stepper.forward() {
            check(&stepper, rules);
        }
    }
}

/// Such as "Ann yes, Bob no", with "?" for no verdict.
pub fn summary(findings: &[Finding]) -> String {
    let verdict = |found: &Finding| {
        let word = match found.standing {
            Standing::Valid => "yes",
            Standing::Unreadable => "?",
            _ => "no",
        };
        found.label.as_deref().into_iter().chain([word]).join(" ")
    };
    findings.iter().map(verdict).join(", ")
}

pub fn pool(threads: usize) -> ThreadPool {
    let builder = ThreadPoolBuilder::new().num_threads(threads);
    builder.build().unwrap()
}

pub fn search(numbers: &Numbers, rules: Rules) -> Tally {
    let mut job = SearchJob::new(numbers, rules).unwrap();
    job.advance(&|| true);
    job.result().unwrap()
}

fn term(b_file: &str, index: u32) -> u64 {
    let mut terms = b_file
        .lines()
        .filter_map(|line| line.strip_prefix(&format!("{index} ")));
    terms.next().unwrap().parse().unwrap()
}

pub fn a108235(n: u32) -> u64 {
    term(include_str!("../../data/A108235.txt"), n)
}

pub fn a002849(largest: u32) -> u64 {
    term(include_str!("../../data/A002849.txt"), largest)
}

pub fn a004075(n: u32) -> u64 {
    term(include_str!("../../data/A004075.txt"), n)
}

/// Places the largest number first and prunes nothing, so it shares no idea with the search.
pub fn brute_force(values: &[u64]) -> u64 {
    let Some((&z, rest)) = values.split_last() else {
        return 1;
    };
    let summands = rest
        .iter()
        .filter(|&&x| 2 * x < z && rest.contains(&(z - x)));
    let without = |x| Vec::from_iter(rest.iter().copied().filter(|&v| v != x && v != z - x));
    summands.map(|&x| brute_force(&without(x))).sum()
}

/// Unions of disjoint random triples, which have a partition.
fn planted(summands: impl Strategy<Value = (u64, u64)>) -> impl Strategy<Value = Vec<u64>> {
    prop::collection::vec(summands, 0..24).prop_map(|pairs| {
        let mut values = Vec::new();
        for (x, y) in pairs {
            if x != y
                && values.len() < 24
                && [x, y, x + y].iter().all(|value| !values.contains(value))
            {
                values.extend([x, y, x + y]);
            }
        }
        values
    })
}

/// Small sets of every kind, many of them with several partitions.
pub fn sets() -> impl Strategy<Value = Numbers> {
    let dense = || planted((1..14u64, 1..24u64));
    let any = || prop::collection::btree_set(1..26u64, 0..19).prop_map(Vec::from_iter);
    let mapped = |values: Vec<u64>, map: fn(u64) -> u64| values.into_iter().map(map).collect();
    // On a lattice with one long side, so that huge numbers still make many triples.
    let huge = || (0..3u64, 1..9u64).prop_map(|(long, short)| long * ((1 << 33) + 1) + short);
    prop_oneof![
        3 => dense(),
        2 => any(),
        1 => dense().prop_map(move |values| mapped(values, |value| 2 * value)),
        1 => any().prop_map(move |values| mapped(values, |value| 2 * value + 1)),
        1 => any().prop_map(move |values| mapped(values, |value| 100 + value)),
        1 => planted((1..20u64, 60..90u64)),
        2 => planted((huge(), huge())),
    ]
    .prop_map(|values: Vec<u64>| Numbers::new(values).unwrap())
}

/// So many odd and so many even numbers, all small.
pub fn mixed(odds: usize, evens: usize) -> impl Strategy<Value = Numbers> {
    let some = |first: u64, count| {
        prop::sample::subsequence(Vec::from_iter((first..19).step_by(2)), count)
    };
    (some(1, odds), some(2, evens)).prop_map(|(a, b)| Numbers::new([a, b].concat()).unwrap())
}
