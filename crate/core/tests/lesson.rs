//! What the lesson's prose claims about particular sets, and its exercises.

mod common;

use common::{brute_force, classic, stepper_at};
use itertools::Itertools;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::page::lesson::{SetAnalysis, endings, questions};
use sumtriples_core::rules::Effect::{Cut, Force, Narrow};
use sumtriples_core::rules::Rules;
use sumtriples_core::search::Fate;

#[test]
fn the_examples_behave_as_the_prose_says() {
    for (set, rules, effect, sums, partitions) in [
        ("4-9", "1", Some(Cut), ["22", "17"], 0),
        ("2 3 4 7-12", "2.1", Some(Narrow), ["33", "33"], 2),
        ("3 4 6 20 21 22", "1", None, ["33", "43"], 0),
        ("3 4 6 20 21 22", "2.2", Some(Cut), ["33", "43"], 0),
        ("2 3 5 7 8 9", "2.3", Some(Force), ["17", "17"], 1),
        ("2 3 4 12 13 14", "2.3", Some(Cut), ["21", "27"], 0),
        ("3 4 5 6 11 13", "2.4", Some(Cut), ["18", "24"], 0),
        ("1-12", "theorem2", None, ["36", "42"], 8),
        ("3 4 5 9 11 12", "1", None, ["21", "23"], 0),
        ("3 4 5 9 11 12", "3", Some(Cut), ["21", "23"], 0),
        ("1 6 7 8 10 12", "theorem3", Some(Narrow), ["22", "22"], 0),
        ("1 2 3 10 20 30", "3", Some(Cut), ["16", "50"], 1),
    ] {
        let numbers: Numbers = set.parse().unwrap();
        let SetAnalysis {
            verdict,
            partitions: found,
            ..
        } = SetAnalysis::of(&numbers, rules.parse().unwrap()).unwrap();
        assert_eq!(
            verdict.credited.and_then(|check| check.effect),
            effect,
            "{set}"
        );
        assert_eq!(verdict.sums, sums, "{set}");
        assert_eq!(
            [found.into(), brute_force(numbers.values())],
            [partitions; 2],
            "{set}"
        );
    }
}

#[test]
fn the_examples_come_from_where_the_prose_says() {
    for (position, left) in [
        ("5", "2 3 4 7-12"),
        ("6.8", "3 4 5 9 11 12"),
        ("5.8.9.7", "{}"),
    ] {
        let verdict = stepper_at(4, Rules::THEOREM3, position).step().verdict;
        let found = classic(4).select(verdict.low.into_iter().chain(verdict.high));
        assert_eq!(found.values(), left.parse::<Numbers>().unwrap().values());
    }
}

#[test]
fn the_ten_cases_are_the_papers() {
    for n in [4, 5, 8] {
        let endings = endings(n);
        let cases = |keep: fn(bool, bool) -> bool| {
            let kept = endings
                .iter()
                .filter(|each| keep(each.is_possible, each.is_out_of_order));
            kept.map(|each| each.triples[0]).collect_vec()
        };
        assert_eq!(
            cases(|is_possible, _| is_possible),
            [[1, 2, 5], [1, 3, 5], [1, 4, 5], [1, 4, 6]]
        );
        assert_eq!(
            cases(|_, is_out_of_order| is_out_of_order),
            [[1, 2, 6], [1, 3, 6]]
        );
        let ending_well = endings
            .iter()
            .filter(|each| each.is_possible)
            .map(|each| u64::from(each.partitions));
        assert_eq!(ending_well.sum::<u64>(), brute_force(classic(n).values()));
    }
}

#[test]
fn every_seed_asks_about_each_rule_and_about_none() {
    for seed in [0, 1, 2, 77, u32::MAX] {
        let questions = questions(seed);
        let credited = |rule| {
            questions
                .iter()
                .any(|each| each.step.verdict.credited.as_ref().map(|check| check.rule) == rule)
        };
        assert!(Rules::THEOREM3.iter().map(Some).chain([None]).all(credited));
        for verdict in questions.into_iter().map(|each| each.step.verdict) {
            let left = classic(8).select(verdict.low.iter().chain(&verdict.high).copied());
            assert!(verdict.fate != Fate::Cut || brute_force(left.values()) == 0);
        }
    }
}

/// A teacher's link must go on giving the same questions.
#[test]
fn a_seed_keeps_its_questions() {
    let positions = questions(1)
        .into_iter()
        .map(|each| each.step.position)
        .join(" ");
    insta::assert_snapshot!(positions, @"12.15.19.20.18 10.19.14.9 10.17.21.16.13.8 19.16.5.6 21.10.13.11.19.17 21.18.8.12.14.9 15.17.20.10");
}
