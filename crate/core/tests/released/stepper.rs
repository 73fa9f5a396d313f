//! The stepper's deprecated methods, each against plain stepping.

use proptest::prelude::*;
use sumtriples_core::page::stepper::{open_tree, tree};
use sumtriples_core::rules::{Rule, Rules};
use sumtriples_core::search::{BranchState, Position, Stepper, Target, Tree, valid_rules};

use crate::common::{classic, each_step, search, seeded, sets, stepper_at};

#[test]
fn each_triple_is_announced_a_step_before_it_is_placed() {
    let mut said = String::new();
    each_step(5, |stepper, _| {
        let step = stepper.step();
        if let Some(triple) = step.action.strip_prefix("Place ") {
            assert!(said.ends_with(&format!(" {triple}.")), "{said} {triple}");
        }
        said = stepper.commentary().next.unwrap_or(step.sentence);
    });
}

#[test]
fn the_sets_that_are_calls_add_up_to_the_counter() {
    let mut calls = 0;
    each_step(5, |stepper, _| {
        let position = stepper.position();
        if *position == Position::default() {
            calls = 0;
        }
        calls += u64::from(!position.is_return && stepper.is_call());
        assert_eq!(stepper.tally().unwrap().calls(), calls);
    });
}

#[test]
fn a_cut_says_what_it_skips_and_marks_an_estimate() {
    let first_cut = |n| {
        let mut stepper = stepper_at(n, Rules::BASIC, "");
        stepper.run(Target::Rule(Rule::Theorem1), u32::MAX);
        stepper.commentary().upshot.unwrap()
    };
    let below = search(&"4-12".parse().unwrap(), Rules::NAIVE).nodes() - 1;
    assert!(first_cut(4).ends_with(&format!("the {below} sets below are never visited.")));
    assert!(first_cut(21).contains("an estimated"));
}

#[test]
fn the_timeline_adds_up() {
    let (bins, tally) = (
        stepper_at(8, Rules::BASIC, "").timeline(50),
        search(&classic(8), Rules::BASIC),
    );
    assert_eq!(
        bins.iter().map(|bin| u64::from(bin.steps)).sum::<u64>(),
        tally.steps()
    );
    assert_eq!(bins.iter().map(|bin| bin.solutions).sum::<u32>(), 3040);
}

#[test]
fn what_a_cut_saves_is_the_naive_subtree_and_holds_no_partition() {
    let mut stepper = stepper_at(5, Rules::THEOREM3, "");
    let mut total = 0.0;
    while stepper.forward() {
        let (tree, verdict) = (stepper.tree(), stepper.step().verdict);
        let Some(saving) = tree.saving else { continue };
        let left = classic(5).select(verdict.low.into_iter().chain(verdict.high));
        assert_eq!(
            saving.sets,
            search(&left, Rules::NAIVE).nodes() as f64 - 1.0
        );
        assert_eq!(saving.solutions, Some(0));
        let below = tree
            .rows
            .iter()
            .skip(stepper.position().partners.len())
            .flatten();
        assert!(
            below
                .clone()
                .all(|branch| branch.state == BranchState::Spared)
        );
        // A large subtree is drawn only in its first rows.
        let drawn = below.count() as f64;
        assert!(drawn == saving.sets || drawn < saving.sets && saving.sets > 48.0);
        total += saving.sets;
    }
    assert!(total > 100.0);
}

#[test]
fn the_trees_are_the_pages_but_for_the_credited_rules() {
    each_step(4, |stepper, rules| {
        let credited = |position: &str| {
            let check = stepper_at(4, rules, position).step().verdict.credited?;
            Some((check.rule, check.effect?))
        };
        let rows = |tree: Tree| {
            let mut branches = tree.rows.concat();
            for branch in &mut branches {
                if let Some(mark) = &mut branch.mark {
                    mark.firing = credited(&branch.position);
                }
            }
            branches
        };
        assert_eq!(stepper.tree().rows.concat(), rows(tree(stepper)));
        let whole = stepper.open_tree().unwrap().rows.concat();
        assert_eq!(whole, rows(open_tree(stepper).unwrap()));
    });
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn the_credited_answer_is_the_verdicts(numbers in sets()) {
        prop_assume!(numbers.values().len() % 3 == 0);
        let mut stepper = Stepper::new(&numbers, valid_rules(&numbers)).unwrap();
        for _ in 0..40 {
            let step = stepper.step();
            let credited = step.verdict.credited.filter(|_| !step.is_return);
            prop_assert_eq!(stepper.credited().map(Into::into), credited);
            stepper.forward();
        }
    }
}
