//! Picking numbers, the open tree and the facts of a step, each against plain stepping.

mod common;

use std::collections::BTreeSet;

use common::{classic, each_step, search, stepper_at};
use sumtriples_core::page::stepper::{BranchState, PickError, StepFacts, open_tree};
use sumtriples_core::rules::{Effect, Rules};
use sumtriples_core::search::Fate;

#[test]
fn a_pick_places_just_the_triples_that_the_search_tries() {
    each_step(4, |stepper, rules| {
        let step = stepper.step();
        for index in 0..13 {
            let mut picker = stepper_at(4, rules, &step.position);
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
            assert_eq!(
                picker.step(),
                stepper_at(4, rules, &picker.step().position).step()
            );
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
        let branches = open_tree(stepper).unwrap().rows.concat();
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
    assert!(open_tree(&stepper_at(5, Rules::NAIVE, "")).is_some());
    assert!(open_tree(&stepper_at(8, Rules::THEOREM3, "")).is_none());
}

#[test]
fn the_facts_have_the_verdict_and_every_rule_that_cuts() {
    each_step(5, |stepper, _| {
        let (facts, mut verdict) = (StepFacts::of(stepper), stepper.step().verdict);
        let checks = verdict.checks.drain(..);
        let cuts = checks.filter(|check| check.effect == Some(Effect::Cut));
        assert_eq!(facts.cutting, Vec::from_iter(cuts.map(|check| check.rule)));
        verdict.credited = None;
        assert_eq!(facts.verdict, verdict);
    });
}
