//! The open calls, against a plain recursion that shares no code with the search.

mod common;

use common::{a108235, brute_force, classic, seeded, sets};
use proptest::prelude::*;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::page::stepper::{self, BranchState, Breakpoint, Call, StepFacts, count_call};
use sumtriples_core::rules::{Effect, Rules};
use sumtriples_core::search::{Fate, Position, Run, Stepper, check_rules, valid_rules};

fn counted(numbers: &Numbers, position: &str) -> Option<u128> {
    count_call(numbers, &Position::read(position).0, 60.0, &|| true)
}

/// Holds every row to the numbers that are left, its loop to their triples, and each value to
/// their partitions. Returns the sum of all the values.
fn check_rows(numbers: &Numbers, stepper: &Stepper) -> u64 {
    let value = |index: u32| numbers.values()[index as usize];
    let (step, mut left, mut all) = (StepFacts::of(stepper), numbers.values().to_vec(), 0);
    for depth in 0..=step.placed.len() {
        let call = Call::at(stepper, depth).unwrap();
        assert_eq!(Vec::from_iter(call.left.into_iter().map(value)), left);
        let triples = left.iter().skip(1).map(|&y| [left[0], y, left[0] + y]);
        assert_eq!(
            Vec::from_iter(call.branches.iter().map(|it| it.triple.map(value))),
            Vec::from_iter(triples.filter(|[.., z]| left.contains(z)))
        );
        let taken = step.placed.get(depth);
        for branch in &call.branches {
            let triple = branch.triple.map(value);
            let rest = left.iter().copied().filter(|it| !triple.contains(it));
            let is_behind = taken.map_or(step.is_return, |&taken| branch.triple < taken);
            let expected = brute_force(&Vec::from_iter(rest));
            match branch.state {
                BranchState::Spared => assert_eq!(expected, 0),
                BranchState::Path => assert_eq!(Some(&branch.triple), taken),
                BranchState::Ahead => assert!(!is_behind && branch.solutions.is_none()),
                BranchState::Done => {
                    assert!(is_behind);
                    assert!(branch.solutions.is_none_or(|it| expected == it.into()));
                    assert_eq!(counted(numbers, &branch.position), Some(expected.into()));
                    all += expected;
                }
            }
        }
        left.retain(|it| !taken.is_some_and(|triple| triple.map(value).contains(it)));
    }
    assert_eq!(Call::at(stepper, step.placed.len() + 1), None);
    all + u64::from(left.is_empty())
}

fn searchable() -> impl Strategy<Value = Numbers> {
    let whole_triples = |set: Numbers| set.select(0..set.values().len() as u32 / 3 * 3);
    prop_oneof![sets().prop_map(whole_triples), (0..9u32).prop_map(classic)]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_value_in_every_row_is_that_of_a_plain_search(
        numbers in searchable(),
        rules in prop::sample::select(Vec::from_iter(Rules::combinations())),
        is_measured: bool,
        moves in prop::collection::vec((0..5, 0.0..1.1), 1..8),
    ) {
        let rules = check_rules(&numbers, rules).map_or(valid_rules(&numbers), |()| rules);
        let mut stepper = stepper::new(&numbers, rules).unwrap();
        if is_measured {
            stepper::measure(&mut stepper, &|| true);
        }
        for (kind, share) in moves {
            match kind {
                0 => _ = stepper.back(),
                1 => stepper.over(),
                2 => stepper.out(),
                _ => stepper.go_to_share(share),
            }
            let all = check_rows(&numbers, &stepper);
            prop_assert!(stepper.tally().is_none_or(|tally| tally.solutions() == all));
        }
    }
}

#[test]
fn the_first_partners_of_13_add_up_to_the_published_term() {
    let mut stepper = stepper::new(&classic(13), Rules::THEOREM3).unwrap();
    stepper.go_to(&Position::read("end").0);
    let branches = Call::at(&stepper, 0).unwrap().branches.into_iter();
    let values = branches.map(|it| counted(&classic(13), &it.position).unwrap());
    assert_eq!(values.sum::<u128>(), a108235(13).into());
}

#[test]
fn a_call_that_is_too_large_or_does_not_exist_gets_no_value() {
    let position = Position::read("9").0;
    assert_eq!(count_call(&classic(17), &position, 1.0, &|| true), None);
    assert_eq!(count_call(&classic(17), &position, 1e9, &|| false), None);
    assert_eq!(counted(&classic(4), "12"), None);
}

#[test]
fn a_run_stops_each_time_that_its_line_acts() {
    let stops = |breakpoint: Breakpoint| {
        let mut stepper = stepper::new(&classic(4), Rules::THEOREM3).unwrap();
        let mut steps = Vec::new();
        while breakpoint.run(&mut stepper, 1000) == Run::Reached {
            steps.push(StepFacts::of(&stepper));
        }
        steps
    };
    let cuts = |rules: &str| stops(Breakpoint::Rule(rules.parse().unwrap(), Effect::Cut));
    assert_eq!(stops(Breakpoint::Partition).len(), 8);
    assert_eq!(
        Vec::from_iter(cuts("3").into_iter().map(|step| step.position)),
        ["10.6", "10.7"]
    );
    let [loops, returns, calls] =
        [Breakpoint::Loop, Breakpoint::Return, Breakpoint::Call].map(stops);
    assert!(loops.iter().all(|step| step.verdict.fate == Fate::Open));
    // Each call returns by exactly one line. No run stops at the first call, which has begun.
    assert_eq!(calls.len() + 1, 8 + cuts("theorem3").len() + returns.len());
}
