//! The second lesson's table of groups, and the claims that came with it.

mod common;

use common::{a108235, brute_force, classic, mixed, seeded, set};
use itertools::Itertools;
use proptest::prelude::*;
use sumtriples_core::page::lesson::groups::{GroupTables, Unsuitable, group_counts, needed_groups};
use sumtriples_core::page::lesson::{SetAnalysis, Worksheet, questions};
use sumtriples_core::rules::{Effect, Rule, Rules};

fn odds(count: usize) -> Vec<u32> {
    (1..).step_by(2).take(count).collect()
}

#[test]
fn the_tables_in_the_lesson_give_the_count() {
    for (text, partitions) in [("1-7 9 11", 2), ("1 3-5 7-9 11 12", 0), ("1-5 7 8 9 13", 2)] {
        assert_eq!(GroupTables::of(&set(text)).unwrap().average, partitions);
        assert_eq!(brute_force(set(text).values()), partitions as u64);
    }
}

#[test]
fn the_groups_of_two_come_from_the_four_largest() {
    let tables = GroupTables::of(&set("1-7 9 11")).unwrap();
    let groups = tables.choices[0].groups.iter().map(|group| &group.odds);
    let pairs = groups.filter(|odds| odds.len() == 2).cloned();
    let expected = [5, 7, 9, 11].into_iter().combinations(2);
    assert_eq!(pairs.collect_vec(), expected.collect_vec());
}

#[test]
fn the_counts_of_groups_are_those_of_listing_them() {
    for count in (2..=20).step_by(2) {
        let listed = needed_groups(odds(count));
        let counted = group_counts(count as u32);
        for (groups, row) in listed.iter().zip_eq(&counted) {
            assert_eq!(groups.len() as u32, row.needed);
            assert!(groups.iter().all(|group| group.len() as u32 == row.size));
            let all = (0..1u32 << count).filter(|bits| bits.count_ones() == row.size);
            assert_eq!(all.count() as u32, row.all);
        }
    }
}

#[test]
fn the_sizes_in_the_prose_are_right() {
    let is_odd = |value: &&u64| *value % 2 == 1;
    assert_eq!(classic(13).values().iter().filter(is_odd).count(), 20);
    let (pairs, tens) = (&group_counts(6)[2], &group_counts(20)[5]);
    assert_eq!((pairs.size, pairs.all, pairs.needed), (2, 15, 6));
    assert_eq!((tens.size, tens.all, tens.needed), (10, 184_756, 3003));
    let needed = group_counts(20).into_iter().map(|row| row.needed);
    assert_eq!(needed.sum::<u32>(), 10_945);
    let at_nine = group_counts(14).into_iter().map(|row| row.needed);
    assert_eq!((10_945.0 / f64::from(at_nine.sum::<u32>())).round(), 18.0);
    // The smallest number has 19 partners, the next 17, and so on.
    assert_eq!(odds(10).iter().product::<u32>() / 1_000_000, 654);
}

/// The lesson's method for n = 8, with the bracket of even triples used twice.
#[test]
fn two_brackets_count_each_partition_twice() {
    let groups = needed_groups(odds(12)).into_iter().rev().flatten();
    let groups = groups.collect_vec();
    let bits = |group: &[u32]| group.iter().map(|odd| 1 << (odd / 2)).sum::<usize>();
    let evens = || (2..=24).step_by(2);
    let mut table = vec![1; 1 << 12];
    let total = |choice: i64| {
        let sign = |even: u32| match even {
            ..=24 => 1 - 2 * (choice >> (even / 2 - 1) & 1),
            _ => 0,
        };
        for group in &groups {
            let a = group[0];
            let with = |&b: &u32| (sign(b - a) + sign(a + b)) * table[bits(group) - bits(&[a, b])];
            table[bits(group)] = group[1..].iter().map(with).sum();
        }
        let triples = evens().tuple_combinations();
        let bracket: i64 = triples.map(|(x, y)| sign(x) * sign(y) * sign(x + y)).sum();
        table[bits(&odds(12))] * bracket * bracket * evens().map(sign).product::<i64>()
    };
    assert_eq!((0..1 << 12).map(total).sum::<i64>(), 6080 << 12);
    assert_eq!(2 * a108235(8), 6080);
}

#[test]
fn other_sets_are_refused() {
    for text in [
        "1-12",
        "1-9",
        "1-7 9 101",
        "0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.9 1.1",
    ] {
        assert_eq!(GroupTables::of(&set(text)), Err(Unsuitable), "{text}");
    }
}

#[test]
fn the_set_with_no_room_passes_theorem_1() {
    let specimen = SetAnalysis::of(&set("3 4 6 10 11 12"), Rules::THEOREM2).unwrap();
    let applying = specimen.verdict.applying().collect_vec();
    assert!(!applying.contains(&Rule::Theorem1));
    assert!(applying.contains(&"2.2".parse().unwrap()));
    assert_eq!(specimen.partitions, 0);
}

/// The page asks for six of seven at the first try.
#[test]
fn one_answer_to_every_question_does_not_pass() {
    for seed in 0..12 {
        let effects = questions(seed).into_iter().map(|each| each.key().effect);
        let effects = effects.collect_vec();
        for answer in [
            Some(Effect::Cut),
            Some(Effect::Force),
            Some(Effect::Narrow),
            None,
        ] {
            assert!(effects.iter().filter(|&&effect| effect == answer).count() <= 5);
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_table_gives_the_total_of_the_scores(numbers in mixed(6, 3)) {
        let tables = GroupTables::of(&numbers).unwrap();
        let sheet = Worksheet::of(&numbers).unwrap();
        for (at, table) in tables.choices.iter().enumerate() {
            let scores = sheet.arrangements.iter().map(|each| each.scores[at]);
            prop_assert_eq!(table.total, scores.sum::<i32>());
        }
        prop_assert_eq!(tables.sum as u64, 8 * brute_force(numbers.values()));
        prop_assert_eq!(tables.average as u64, brute_force(numbers.values()));
    }
}
