//! The lesson's claims about the last six numbers, its practice, and its sign sum.

mod common;

use std::collections::{BTreeMap, BTreeSet};

use common::{a108235, brute_force, classic, mixed, search, seeded, set, stepper_at};
use itertools::Itertools;
use proptest::prelude::*;
use sumtriples_core::count::{Job, Method, Problem};
use sumtriples_core::numbers::Numbers;
use sumtriples_core::page::lesson::{
    LastSixBound, SetAnalysis, SetOrigins, SignTotals, SignsError, Worksheet, questions,
    sign_choices,
};
use sumtriples_core::rules::{Rule, Rules};
use sumtriples_core::search::Verdict;

#[test]
fn only_its_origin_tells_the_set_of_theorem_3_from_its_twin() {
    for (text, sums, partitions, is_crowded, sizes) in [
        ("3 4 5 7 9 12", ["19", "21"], 0, true, vec![4]),
        ("3 4 5 7 9 14", ["19", "23"], 1, false, vec![]),
        ("1 2 3 10 20 30", ["16", "50"], 1, false, vec![]),
    ] {
        let six = set(text);
        let analysis = SetAnalysis::of(&six, Rules::THEOREM3).unwrap();
        assert_eq!(analysis.verdict.applying().collect_vec(), [Rule::Theorem3]);
        assert_eq!(analysis.verdict.sums, sums);
        assert_eq!(brute_force(six.values()), partitions);
        assert_eq!(LastSixBound::of(&six).unwrap().is_crowded, is_crowded);
        let found = SetOrigins::of(&six).unwrap().found;
        assert_eq!(found.iter().map(|each| each.n).collect_vec(), sizes);
    }
    // With every rule on, the search still gets there.
    let stepper = stepper_at(4, Rules::THEOREM3, "10.6");
    assert_eq!(stepper.step().verdict.sums, ["19", "21"]);
}

/// Every six numbers that placing the smallest first can leave, with the first way there.
fn last_sixes(left: &[u64], placed: &[[u64; 3]], found: &mut BTreeMap<Vec<u64>, Vec<[u64; 3]>>) {
    if left.len() == 6 {
        found.entry(left.to_vec()).or_insert(placed.to_vec());
        return;
    }
    for &y in left[1..].iter().filter(|&&y| left.contains(&(left[0] + y))) {
        let triple = [left[0], y, left[0] + y];
        let rest = left.iter().copied().filter(|each| !triple.contains(each));
        last_sixes(&rest.collect_vec(), &[placed, &[triple]].concat(), found);
    }
}

#[test]
fn the_origins_are_those_of_a_plain_search_and_all_are_crowded() {
    let reached = [4, 5].map(|n| {
        let mut found = BTreeMap::new();
        last_sixes(classic(n).values(), &[], &mut found);
        (n, found)
    });
    for values in (1..=15).combinations(6) {
        let six = Numbers::new(values.clone()).unwrap();
        let expected = reached
            .iter()
            .filter_map(|(n, found)| Some((*n, found.get(&values)?.clone())));
        let origins = SetOrigins::of(&six).unwrap().found;
        let small = origins.iter().filter(|each| each.n <= 5);
        let small = small.map(|each| (each.n, each.placed.clone()));
        assert_eq!(small.collect_vec(), expected.collect_vec(), "{six}");
        let is_crowded = LastSixBound::of(&six).unwrap().is_crowded;
        assert!(origins.is_empty() || is_crowded, "{six}");
        // The proof uses nothing else.
        let [s1, s2] = Verdict::of(&six, Rules::NAIVE).unwrap().sums;
        assert!(
            !is_crowded || s1 == s2 || brute_force(&values) == 0,
            "{six}"
        );
    }
}

#[test]
fn origins_say_what_they_have_not_tried() {
    let of = |text| SetOrigins::of(&set(text));
    assert_eq!(of("20-25").unwrap().first_untried, Some(12));
    assert_eq!(of("10-15").unwrap().first_untried, None);
    assert_eq!(of("0.5 1-5").unwrap(), SetOrigins::default());
    assert_eq!(of("3.0 4 5 7 9 12"), of("3 4 5 7 9 12"));
    assert_eq!(of("1-9"), None);
}

#[test]
fn the_counts_in_the_prose_are_right() {
    assert_eq!([4, 8, 13].map(a108235), [8, 3040, 103_372_655]);
    assert_eq!(a108235(13) / a108235(9), 5041);
    assert_eq!(search(&classic(8), Rules::NAIVE).calls(), 435_083);
    let all_plus = &SignTotals::of(&classic(4)).unwrap().choices[0];
    assert_eq!((all_plus.pairings, all_plus.total), (56, 56 * 6));
    let even = (1..=13).filter(|&n| classic(n).obstacle().is_none());
    assert_eq!(even.collect_vec(), [1, 4, 5, 8, 9, 12, 13]);
    assert_eq!(
        [4, 9, 13].map(|n| sign_choices(&classic(n))),
        [64, 1 << 13, 1 << 19]
    );
}

/// So a reader who gives a fixed answer, or one for each size of set, cannot get six of seven right.
#[test]
fn no_two_questions_have_the_same_answer() {
    for seed in 0..12 {
        let questions = questions(seed);
        let keys = questions.iter().map(|each| format!("{:?}", each.key()));
        assert_eq!(BTreeSet::from_iter(keys).len(), 7);
        for question in questions {
            let (key, verdict) = (question.key(), &question.step.verdict);
            let left = classic(8).select(verdict.low.iter().chain(&verdict.high).copied());
            let acts_alike = |&rule: &Rule| {
                let alone = Verdict::of(&left, Rules::NAIVE.with(rule))
                    .unwrap()
                    .credited;
                alone.is_some_and(|check| check.effect == key.effect)
            };
            let alike = Rules::THEOREM3.iter().filter(acts_alike);
            assert_eq!(key.rules, alike.collect_vec());
            assert_eq!(key.rules.is_empty(), verdict.applying().count() == 0);
        }
    }
}

#[test]
fn the_worksheets_are_as_the_prose_says() {
    for (text, used, totals, partitions) in [
        (
            "1 2 3 4 5 7",
            &[[2, 2], [4, 2], [4, 4]][..],
            [3, -1, -1, 3],
            1,
        ),
        ("1 2 3 4 5 9", &[[2, 4], [4, 4]], [2, 0, 0, 2], 1),
        ("1 3 4 5 7 8", &[[4, 4], [8, 8]], [2, -2, -2, 2], 0),
    ] {
        let sheet = Worksheet::of(&set(text)).unwrap();
        let found = sheet.arrangements.iter().map(|each| each.used.clone());
        assert_eq!(found.collect_vec(), used);
        let found = sheet.totals.choices.iter().map(|each| each.total);
        assert_eq!(found.collect_vec(), totals);
        assert_eq!(sheet.totals.average, partitions);
        assert_eq!(brute_force(set(text).values()), partitions as u64);
    }
}

/// With only plus signs, the bracket is the number of even triples.
#[test]
fn the_bracket_is_used_once_for_each_even_triple() {
    for (text, ordered_total, orders) in [
        ("1-12", 56 * 6, 1),
        ("2 4 6 8 10 12", 6 * 6, 2),
        ("1 2 3 4 6 8 10 12 20", 2 * 7 * 7, 2),
    ] {
        let totals = SignTotals::of(&set(text)).unwrap();
        let found = (totals.choices[0].ordered_total, totals.orders);
        assert_eq!(found, (ordered_total, orders), "{text}");
    }
}

#[test]
fn a_set_that_cannot_be_shown_is_refused() {
    for text in ["1-18", "0.5 1 1.5", "1 1000 1001", "2 4 6 8 10 12 14 16 18"] {
        assert_eq!(SignTotals::of(&set(text)), Err(SignsError::OutOfRange));
    }
    assert_eq!(Worksheet::of(&classic(4)), Err(SignsError::EvenTriples));
}

fn real_count(numbers: &Numbers) -> u128 {
    let job = Job::new(&Problem::Partitions(numbers.clone()), Method::SignSum);
    job.unwrap().finish()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_average_is_the_real_count(
        numbers in prop_oneof![
            mixed(4, 2), mixed(2, 4), mixed(0, 6), mixed(4, 5), mixed(6, 6), mixed(8, 7),
            mixed(2, 7), mixed(3, 3), mixed(6, 2), mixed(4, 3), Just(classic(4)), Just(classic(5)),
        ]
    ) {
        let totals = SignTotals::of(&numbers).unwrap();
        prop_assert_eq!(totals.sum, totals.average * totals.choices.len() as i32);
        let ordered = totals.choices.iter().map(|choice| choice.ordered_total);
        prop_assert_eq!(ordered.sum::<i32>(), totals.sum * totals.orders);
        prop_assert_eq!(totals.average as u128, real_count(&numbers));
        prop_assert_eq!(totals.average as u64, brute_force(numbers.values()));
    }

    #[test]
    fn the_shortcut_gives_the_total_of_the_scores(
        numbers in prop_oneof![mixed(2, 1), mixed(4, 2), mixed(6, 3), mixed(8, 4)]
    ) {
        let sheet = Worksheet::of(&numbers).unwrap();
        for (at, choice) in sheet.totals.choices.iter().enumerate() {
            let scores = sheet.arrangements.iter().map(|each| each.scores[at]);
            let products = sheet.pairings.iter().map(|each| each.products[at]);
            prop_assert_eq!(scores.sum::<i32>(), choice.total);
            prop_assert_eq!(products.sum::<i32>(), choice.pairings);
        }
        for each in &sheet.arrangements {
            prop_assert!(each.triples.iter().all(|[x, y, z]| x + y == *z));
            prop_assert_eq!(each.average, i32::from(each.missed.is_empty()));
        }
    }
}
