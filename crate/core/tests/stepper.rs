//! The stepper against the counting search, and against itself.

mod common;

use common::{classic, search, seeded, sets};
use proptest::prelude::*;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::page::stepper::tree;
use sumtriples_core::rules::{Rule, Rules};
use sumtriples_core::search::{Position, Run, Stepper, Target, valid_rules};

fn stepper(n: u32, rules: Rules) -> Stepper {
    Stepper::new(&classic(n), rules).unwrap()
}

fn assert_full_run_matches(numbers: &Numbers, rules: Rules) {
    let mut stepper = Stepper::new(numbers, rules).unwrap();
    let mut steps = 1;
    while stepper.forward() {
        steps += 1;
    }
    assert_eq!(
        stepper.tally(),
        Some(search(numbers, rules)),
        "{numbers} {rules}"
    );
    assert_eq!(stepper.total_steps(), Some(steps));
}

#[test]
fn a_full_run_gives_the_totals_of_the_counting_search() {
    for n in [0, 1, 2, 4, 5] {
        Rules::combinations().for_each(|rules| assert_full_run_matches(&classic(n), rules));
    }
    for (_, rules) in Rules::PRESETS {
        assert_full_run_matches(&classic(8), rules);
    }
}

#[test]
fn going_to_a_step_is_exact_at_9() {
    for (_, rules) in Rules::PRESETS {
        let (mut walker, mut jumper) = (stepper(9, rules), stepper(9, rules));
        for number in 2.. {
            if !walker.forward() {
                break;
            }
            if number % 100_003 == 0 {
                assert_eq!(jumper.run(Target::Step(number), 0), Run::Reached);
                assert_eq!(jumper.step(), walker.step());
                jumper.go_to_share(0.0);
                jumper.go_to_share(walker.share());
                assert_eq!(jumper.step(), walker.step());
            }
        }
    }
}

#[test]
fn a_far_jump_in_a_large_tree_gives_up_the_counters_and_the_start_brings_them_back() {
    let mut stepper = stepper(17, Rules::THEOREM3);
    assert_eq!(stepper.total_steps(), None);
    stepper.go_to_share(0.5);
    assert_eq!(
        (stepper.step().number, stepper.step().counters),
        (None, None)
    );
    assert!((stepper.share() - 0.5).abs() < 1e-3);
    assert_eq!(stepper.run(Target::Step(1000), 2000), Run::Reached);
    assert_eq!(stepper.tally().unwrap().steps(), 1000);
}

#[test]
fn runs_stop_at_every_firing_and_every_partition() {
    let tally = search(&classic(5), Rules::THEOREM3);
    let stops = |target| {
        let mut stepper = stepper(5, Rules::THEOREM3);
        (0..)
            .take_while(|_| stepper.run(target, u32::MAX) == Run::Reached)
            .count() as u128
    };
    assert_eq!(stops(Target::Solution), tally.solutions().into());
    for each in tally.by_rule() {
        assert_eq!(
            stops(Target::Rule(each.rule)),
            each.cuts.0 + each.narrowings.0
        );
    }
}

#[test]
fn a_path_that_the_rules_forbid_ends_at_the_cut() {
    let (position, _) = Position::read("2.5");
    assert!(stepper(4, Rules::NAIVE).go_to(&position));
    let mut pruned = stepper(4, Rules::BASIC);
    assert!(!pruned.go_to(&position));
    assert_eq!(pruned.step().verdict.credited.unwrap().rule, Rule::Theorem1);
}

fn searches() -> impl Strategy<Value = (u32, Rules)> {
    (
        prop::sample::select(&[4, 5, 6, 13, 17, 21][..]),
        prop::sample::select(Vec::from_iter(Rules::combinations())),
    )
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn back_undoes_forward((n, rules) in searches(), share in 0.0..1.0, steps in 1..60) {
        let mut stepper = stepper(n, rules);
        stepper.go_to_share(share);
        let mut seen = vec![stepper.step()];
        while seen.len() <= steps as usize && stepper.forward() {
            seen.push(stepper.step());
        }
        for step in seen.into_iter().rev() {
            prop_assert_eq!(stepper.step(), step);
            stepper.back();
        }
    }

    #[test]
    fn going_to_step_k_is_taking_k_steps((n, rules) in searches(), k in 1..3000u64) {
        let (mut walker, mut jumper, mut follower) = (stepper(n, rules), stepper(n, rules), stepper(n, rules));
        for _ in 1..k {
            walker.forward();
        }
        jumper.go_to_share(0.7);
        jumper.run(Target::Step(k), u32::MAX);
        prop_assert_eq!(jumper.step(), walker.step());
        prop_assert!(follower.go_to(&Position::read(&walker.step().position).0));
        prop_assert_eq!(follower.step(), walker.step());
    }

    #[test]
    fn over_and_out_land_where_stepping_would(rules in searches().prop_map(|(_, rules)| rules), share in 0.0..1.0) {
        for is_out in [false, true] {
            let (mut walker, mut jumper) = (stepper(5, rules), stepper(5, rules));
            walker.go_to_share(share);
            jumper.go_to_share(share);
            let mut path = walker.position().partners.clone();
            if is_out {
                path.pop();
                jumper.out();
                while !(walker.position().is_return && walker.position().partners == path) && walker.forward() {}
            } else {
                jumper.over();
                while walker.position().partners.starts_with(&path) && walker.forward() {}
            }
            prop_assert_eq!(jumper.step(), walker.step());
        }
    }

    #[test]
    fn any_text_leads_to_some_place(text in "\\PC{0,8}|([0-9]{0,2}\\.){0,6}(end|[0-9]{1,12})?") {
        let mut stepper = stepper(4, Rules::THEOREM3);
        stepper.go_to(&Position::read(&text).0);
        prop_assert!(stepper.step().number.is_some());
    }

    #[test]
    fn any_set_can_be_stepped_and_explained(numbers in sets()) {
        let rules = valid_rules(&numbers);
        let Ok(mut stepper) = Stepper::new(&numbers, rules) else {
            prop_assert_ne!(numbers.values().len() % 3, 0);
            return Ok(());
        };
        assert_full_run_matches(&numbers, rules);
        for _ in 0..100 {
            prop_assert!(stepper.step().sentence.ends_with('.'));
            prop_assert!(tree(&stepper).rows.len() >= stepper.position().partners.len());
            stepper.forward();
        }
    }
}
