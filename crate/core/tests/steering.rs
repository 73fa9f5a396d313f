//! Picking numbers, the open tree and the commentary, each against plain stepping.
#![allow(deprecated, reason = "these use the names of version 0.1.0")]

mod common;

use std::collections::BTreeSet;

use common::{classic, search};
use sumtriples_core::rules::{Rule, Rules};
use sumtriples_core::search::{BranchState, Fate, PickError, Position, Stepper, Target};

fn at(n: u32, rules: Rules, position: &str) -> Stepper {
    let mut stepper = Stepper::new(&classic(n), rules).unwrap();
    assert!(stepper.go_to(&Position::read(position).0));
    stepper
}

fn each_step(n: u32, mut check: impl FnMut(&Stepper, Rules)) {
    for (_, rules) in Rules::PRESETS {
        let mut stepper = at(n, rules, "");
        check(&stepper, rules);
        while stepper.forward() {
            check(&stepper, rules);
        }
    }
}

#[test]
fn a_pick_places_just_the_triples_that_the_search_tries() {
    each_step(4, |stepper, rules| {
        let step = stepper.step();
        for index in 0..13 {
            let mut picker = at(4, rules, &step.position);
            let result = picker.pick(index);
            let tried = step.verdict.tried.iter().find(|triple| triple[1] == index);
            let kept = step.placed.iter().take_while(|t| !t.contains(&index));
            let expected: Vec<_> = kept.chain(tried).copied().collect();
            assert_eq!(picker.step().placed, expected);
            assert_eq!(result.is_ok(), expected != step.placed);
            let is_spared = step.verdict.spared.iter().any(|triple| triple[1] == index);
            assert_eq!(
                matches!(result, Err(PickError::RuledOut(..))),
                is_spared && step.verdict.fate != Fate::Cut
            );
            assert_eq!(picker.step(), at(4, rules, &picker.step().position).step());
        }
    });
}

#[test]
fn the_open_tree_has_every_set_and_knows_which_are_behind() {
    let mut entered = BTreeSet::new();
    each_step(4, |stepper, rules| {
        let step = stepper.step();
        if step.position.is_empty() {
            entered.clear();
        } else if !step.is_return {
            entered.insert(step.position);
        }
        let branches = stepper.open_tree().unwrap().rows.concat();
        assert_eq!(
            branches.len() as u64 + 1,
            search(&classic(4), rules).nodes()
        );
        let reached = branches.iter().filter(|b| b.state != BranchState::Ahead);
        assert_eq!(
            BTreeSet::from_iter(reached.map(|b| b.position.clone())),
            entered
        );
    });
    assert!(at(5, Rules::NAIVE, "").open_tree().is_some());
    assert!(at(8, Rules::THEOREM3, "").open_tree().is_none());
}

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
        let mut stepper = at(n, Rules::BASIC, "");
        stepper.run(Target::Rule(Rule::Theorem1), u32::MAX);
        stepper.commentary().upshot.unwrap()
    };
    let below = search(&"4-12".parse().unwrap(), Rules::NAIVE).nodes() - 1;
    assert!(first_cut(4).ends_with(&format!("the {below} sets below are never visited.")));
    assert!(first_cut(21).contains("an estimated"));
}
