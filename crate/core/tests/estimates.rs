//! The estimate's error bar against terms that are known.

mod common;

use sumtriples_core::count::{Estimate, Estimator, Job, Method, Packings, Problem};

fn estimate(problem: &Problem, seed: u64, dives: u64) -> Estimate {
    let mut estimator = Estimator::new(problem, seed);
    estimator.advance(dives, &|| true);
    estimator.estimate()
}

fn classic(n: u32) -> Problem {
    Problem::classic(&n.to_string()).unwrap()
}

/// By how many standard errors each seed misses.
fn misses(problem: &Problem, count: u64, seeds: u64) -> Vec<f64> {
    let miss = |seed| {
        let found = estimate(problem, seed, 1000);
        assert!(found.reliable, "{found:?}");
        (found.estimate - count as f64) / found.standard_error
    };
    (0..seeds).map(miss).collect()
}

/// Honest misses have mean 0 and spread 1, and 19 in 20 are below 2.
#[test]
fn the_error_bar_is_honest() {
    let set = Problem::Partitions("1-23, 25-28".parse().unwrap());
    let counted = Job::new(&set, Method::SignSum).unwrap().finish() as u64;
    let packings = Problem::Packings(Packings::read("26").unwrap());
    let known = [5, 9, 13].map(|n| (classic(n), common::a108235(n)));
    let others = [(set, counted), (packings, common::a002849(26))];
    for (problem, count) in known.into_iter().chain(others) {
        let misses = misses(&problem, count, 200);
        let mean = misses.iter().sum::<f64>() / 200.0;
        let spread = (misses.iter().map(|miss| miss * miss).sum::<f64>() / 200.0).sqrt();
        let within = misses.iter().filter(|miss| miss.abs() < 2.0).count();
        let key = problem.key();
        assert!(mean.abs() < 0.25, "{key}: mean {mean}");
        assert!((0.83..1.17).contains(&spread), "{key}: spread {spread}");
        assert!((180..=199).contains(&within), "{key}: {within} within two");
    }
}

#[test]
fn the_papers_terms_lie_within_the_error() {
    for n in [16, 17] {
        let found = estimate(&classic(n), 1, 10_000);
        assert!(found.standard_error < 0.02 * found.estimate);
        assert!((found.estimate - common::a108235(n) as f64).abs() < 3.0 * found.standard_error);
    }
}

#[test]
fn neither_threads_nor_rounds_change_an_estimate() {
    let pool = common::pool(3);
    let mut estimator = Estimator::new(&classic(9), 7);
    while estimator.estimate().dives < 5000 {
        pool.install(|| estimator.advance(5000, &|| false));
    }
    assert_eq!(estimator.estimate(), estimate(&classic(9), 7, 5000));
    assert_ne!(estimator.estimate(), estimate(&classic(9), 8, 5000));
}

#[test]
fn dives_that_find_nothing_prove_nothing() {
    let barren = Problem::Partitions("1 2 4 8 16 33".parse().unwrap());
    assert!(!estimate(&barren, 1, 1000).reliable);
    let ruled_out = estimate(&classic(6), 1, 1000);
    assert_eq!((ruled_out.estimate, ruled_out.reliable), (0.0, true));
}

#[test]
fn an_estimate_shows_only_the_digits_that_it_has() {
    let mut found = estimate(&classic(4), 1, 50);
    for (value, error, text) in [
        (5.28437e15, 1.31e13, "about 5.284e15 ± 0.013e15"),
        (3041.26, 12.4, "about 3041.3 ± 12.4"),
        (7.99871, 0.0042, "about 7.9987 ± 0.0042"),
        (1.0, 0.0, "about 1.0 ± 0.0"),
    ] {
        (found.estimate, found.standard_error) = (value, error);
        assert_eq!(found.to_string(), text);
    }
}
