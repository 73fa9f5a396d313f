//! The counting search against the paper, the OEIS and a brute force.

mod common;

use common::{a108235, brute_force, classic, search, seeded, sets};
use proptest::prelude::*;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::rules::{Firing, Rule, Rules};
use sumtriples_core::search::{SearchJob, Theorem3Refused, check_rules};

#[test]
fn reproduces_the_first_two_rows_of_table_2() {
    let calls = |rules| [8, 9].map(|n| search(&classic(n), rules).calls());
    assert_eq!(calls(Rules::NAIVE), [435_083, 4_567_652]);
    assert_eq!(calls(Rules::BASIC), [49_059, 401_092]);
}

#[test]
#[ignore = "takes several seconds"]
fn reproduces_the_basic_row_of_table_2_at_12() {
    let tally = search(&classic(12), Rules::BASIC);
    assert_eq!(tally.solutions(), a108235(12));
    // The paper prints 3.77 · 10⁸. It drops the other digits, and does not round.
    assert_eq!(tally.calls() / 1_000_000, 377);
    assert_eq!(tally.calls(), 377_512_200);
}

#[test]
fn every_combination_of_rules_gives_the_published_terms() {
    for n in 0..=8 {
        for rules in Rules::combinations() {
            assert_eq!(
                search(&classic(n), rules).solutions(),
                a108235(n),
                "{n} {rules}"
            );
        }
    }
    for (_, rules) in Rules::PRESETS {
        assert_eq!(search(&classic(9), rules).solutions(), a108235(9));
    }
}

#[test]
fn scaling_the_set_changes_no_total() {
    let scaled = Numbers::new((1..=24).map(|value| value << 40)).unwrap();
    for rules in [Rules::NAIVE, Rules::BASIC, Rules::THEOREM2] {
        assert_eq!(search(&scaled, rules), search(&classic(8), rules));
    }
}

#[test]
fn small_searches_show_the_rules() {
    let unseen = |n| {
        let tally = search(&classic(n), Rules::THEOREM3);
        let is_unseen =
            |it: &Firing| Rules::THEOREM3.contains(it.rule()) && tally.firings(*it) == 0;
        Vec::from_iter(Firing::ALL.into_iter().filter(is_unseen))
    };
    // Theorem 2(1) always gets the credit for Theorem 3's four cases.
    assert_eq!(
        unseen(4),
        [Firing::Part3Cut, Firing::Part4Cut, Firing::Theorem3Narrow]
    );
    assert_eq!(unseen(5), [Firing::Theorem3Narrow]);
}

#[test]
fn threads_and_rounds_change_no_total() {
    let expected = search(&classic(9), Rules::THEOREM3);
    for threads in [1, 2, 7] {
        let pool = common::pool(threads);
        let mut job = SearchJob::new(&classic(9), Rules::THEOREM3).unwrap();
        let mut progress = vec![job.progress()];
        while job.result().is_none() {
            pool.install(|| job.advance(&|| false));
            progress.push(job.progress());
        }
        assert_eq!(job.result(), Some(expected));
        assert!(progress.len() > 3 && progress.is_sorted() && progress.ends_with(&[1.0]));
        assert_eq!(job.work_by_thread().len(), threads);
        assert_eq!(
            1 + job.work_by_thread().iter().sum::<u64>(),
            expected.nodes()
        );
    }
}

#[test]
fn the_largest_search_pauses() {
    let mut job = SearchJob::new(&classic(21), Rules::NAIVE).unwrap();
    for _ in 0..20 {
        job.advance(&|| false);
    }
    assert!(job.result().is_none() && job.progress() > 0.0 && job.progress() < 1e-6);
}

#[test]
fn estimates_are_close() {
    for (_, rules) in Rules::PRESETS {
        let estimate = SearchJob::new(&classic(9), rules)
            .unwrap()
            .estimated_nodes();
        let ratio = estimate / search(&classic(9), rules).nodes() as f64;
        assert!((0.9..1.1).contains(&ratio), "{rules}: {ratio}");
    }
}

#[test]
fn theorem_3_is_refused_where_it_would_lose_a_partition() {
    let numbers = Numbers::new([1, 2, 3, 10, 20, 30]).unwrap();
    let only_3 = Rules::NAIVE.with(Rule::Theorem3);
    assert_eq!(
        SearchJob::new(&numbers, only_3).err(),
        Some(Theorem3Refused)
    );
    assert_eq!(search(&numbers, Rules::THEOREM2).solutions(), 1);
}

#[test]
fn a_root_that_theorem_1_cuts_is_still_a_call() {
    assert_eq!(
        search(&Numbers::new(4..=9).unwrap(), Rules::BASIC).calls(),
        1
    );
}

#[test]
fn rules_survive_being_written_down() {
    for rules in Rules::combinations() {
        assert_eq!(rules.to_string().parse(), Ok(rules));
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn no_combination_of_rules_changes_a_count(numbers in sets()) {
        let expected = brute_force(numbers.values());
        for rules in Rules::combinations().filter(|&rules| check_rules(&numbers, rules).is_ok()) {
            prop_assert_eq!(search(&numbers, rules).solutions(), expected, "{}", rules);
        }
    }
}
