//! Every method against the OEIS, a brute force and each other.

mod common;

use common::{a002849, a108235, brute_force, classic, seeded, sets};
use proptest::prelude::*;
use sumtriples_core::count::{Job, JobError, MemoJob, Method, NoOutcome, Packings, Problem};
use sumtriples_core::numbers::Numbers;

fn job(problem: &Problem, method: &str) -> Job {
    Job::new(problem, method.parse().unwrap()).unwrap()
}

fn count(problem: &Problem, method: &str) -> u64 {
    job(problem, method).finish().try_into().unwrap()
}

fn partitions(n: u32) -> Problem {
    Problem::Partitions(classic(n))
}

fn packings(largest: u32) -> Problem {
    Problem::Packings(Packings::read(&largest.to_string()).unwrap())
}

#[test]
fn the_sign_sum_gives_a108235() {
    for n in 0..=15 {
        assert_eq!(count(&partitions(n), "sign-sum"), a108235(n), "{n}");
    }
}

#[test]
#[ignore = "takes about a minute"]
fn the_sign_sum_gives_a108235_at_16() {
    assert_eq!(count(&partitions(16), "sign-sum"), a108235(16));
}

#[test]
fn the_searches_give_a108235() {
    for method in ["auto", "memo", "naive", "basic", "theorem2", "theorem3"] {
        for n in 0..=11 {
            assert_eq!(count(&partitions(n), method), a108235(n), "{method} {n}");
        }
    }
}

#[test]
fn the_sign_sum_gives_a002849() {
    for largest in 1..=37 {
        assert_eq!(
            count(&packings(largest), "sign-sum"),
            a002849(largest),
            "{largest}"
        );
    }
}

#[test]
fn the_papers_reduction_gives_a002849() {
    for method in ["theorem2", "memo"] {
        for largest in 1..=28 {
            assert_eq!(
                count(&packings(largest), method),
                a002849(largest),
                "{method} {largest}"
            );
        }
    }
}

#[test]
fn the_reduction_as_printed_loses_solutions() {
    let packings = Packings::read("13").unwrap();
    let sets = packings.left_out().map(|spare| packings.subproblem(&spare));
    let printed = sets.filter(|set| set.values().iter().sum::<u64>() % 4 == 0);
    assert_eq!(
        printed.map(|set| brute_force(set.values())).sum::<u64>(),
        17
    );
}

#[test]
fn parity_answers_any_n_at_once() {
    let problem = Problem::classic("123456789012345678901234567890").unwrap();
    for method in ["auto", "sign-sum", "memo", "naive", "theorem3"] {
        let mut job = job(&problem, method);
        job.advance(&|| false);
        let outcome = job.outcome().unwrap();
        assert_eq!(outcome.count.0, 0);
        assert!(outcome.reason.unwrap().contains("n ≡ 2 (mod 4)"));
    }
}

/// Twenty disjoint triples among 60 numbers with no others.
fn scattered() -> Numbers {
    let mut random = fastrand::Rng::with_seed(5);
    let pairs = (0..20).map(|_| (random.u64(1..1 << 40), random.u64(1..1 << 40)));
    Numbers::new(pairs.flat_map(|(x, y)| [x, y, x + y])).unwrap()
}

#[test]
fn auto_picks_by_cost() {
    let method = |numbers| job(&Problem::Partitions(numbers), "auto").method();
    assert_eq!(method(scattered()), Method::Memo);
    assert_eq!(count(&Problem::Partitions(scattered()), "auto"), 1);
    assert_eq!(method("1..39".parse().unwrap()), Method::SignSum);
    assert_eq!(method("1-37, 39, 42".parse().unwrap()), Method::SignSum);
    let tripled = Numbers::new((1..=39).map(|value| 3 * value)).unwrap();
    assert_eq!(method(tripled), Method::SignSum);
}

#[test]
fn a_search_of_years_is_foreseen() {
    assert!(job(&partitions(21), "naive").estimated_seconds(2) > 3.2e7);
}

#[test]
fn methods_refuse_what_they_cannot_count() {
    let refusal = |set: Numbers, method: &str| {
        Job::new(&Problem::Partitions(set), method.parse().unwrap()).err()
    };
    assert!(matches!(
        refusal("1 2 3 10 20 30".parse().unwrap(), "theorem3"),
        Some(JobError::Theorem3(_))
    ));
    let odds = Numbers::new((0..20).flat_map(|k| [2 * k + 1, 1001 + 2 * k, 1002 + 4 * k])).unwrap();
    assert!(matches!(
        refusal(odds, "sign-sum"),
        Some(JobError::TooLarge(_))
    ));
}

#[test]
fn a_small_budget_slows_the_memoised_search_and_changes_nothing() {
    let run = |budget| {
        let mut job = MemoJob::new(&classic(9), budget);
        job.advance(&|| true);
        assert_eq!(job.result(), Some(a108235(9).into()));
        job.sets_seen()
    };
    assert!(run(0) > run(MemoJob::DEFAULT_BUDGET));
}

#[test]
fn an_unfinished_count_has_no_outcome() {
    for method in ["sign-sum", "memo", "basic"] {
        let mut job = job(&partitions(12), method);
        job.advance(&|| false);
        assert_eq!(job.outcome(), Err(NoOutcome::Unfinished));
        assert!(job.progress() < 1.0);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn all_methods_agree_with_a_brute_force(numbers in sets()) {
        let expected = brute_force(numbers.values());
        let problem = Problem::Partitions(numbers);
        for method in ["auto", "sign-sum", "memo", "naive", "basic", "theorem2"] {
            prop_assert_eq!(count(&problem, method), expected, "{}", method);
        }
    }
}
