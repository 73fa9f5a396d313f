//! The table of rules against the search that follows it.

mod common;

use common::{classic, search, seeded, sets};
use itertools::Itertools;
use proptest::prelude::*;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::rules::{Firing, Rule, Rules};
use sumtriples_core::search::{Stepper, Verdict, valid_rules};

/// The first two rows are the paper's. A change to the others must also change docs/paper.md.
#[test]
fn each_preset_keeps_its_calls() {
    let calls = Rules::PRESETS
        .map(|(name, rules)| (name, [8, 9].map(|n| search(&classic(n), rules).calls())));
    assert_eq!(
        calls,
        [
            ("naive", [435_083, 4_567_652]),
            ("basic", [49_059, 401_092]),
            ("theorem2", [37_041, 286_947]),
            ("theorem3", [36_755, 285_367]),
        ]
    );
}

#[test]
fn each_preset_keeps_its_rules() {
    assert_eq!(
        Rules::PRESETS.map(|(_, rules)| rules.iter().map(Rule::id).join(" ")),
        ["", "1", "1 2.1 2.2 2.3 2.4", "1 2.1 2.2 2.3 2.4 3"]
    );
}

#[test]
fn the_pseudocode_has_a_line_for_just_the_firings_that_get_credit() {
    for rules in Rules::combinations() {
        let tally = search(&classic(8), rules);
        let credited = Firing::ALL.into_iter().filter(|&f| tally.firings(f) > 0);
        assert_eq!(
            rules.firings().collect_vec(),
            credited.collect_vec(),
            "{rules}"
        );
    }
}

#[test]
fn an_unknown_rule_is_told_the_known_ones() {
    assert_eq!(
        "7".parse::<Rules>().unwrap_err().to_string(),
        "“7” is not a rule: give naive, basic, theorem2 or theorem3, \
         or some of 1, 2.1, 2.2, 2.3, 2.4 and 3 with commas between them."
    );
}

#[test]
fn evidence_keeps_the_users_spelling() {
    let numbers: Numbers = "0.30 0.4 0.5 0.6 1.1 1.3".parse().unwrap();
    let verdict = Verdict::of(&numbers, "2.4".parse().unwrap()).unwrap();
    let answers = verdict.answers(&numbers);
    let terms = answers[0].evidence.iter().flat_map(|each| &each.terms);
    assert_eq!(
        terms
            .map(|term| format!("{} = {}", term.name, term.value))
            .join(", "),
        "b₁ = 0.30, b₂ₘ₊₁ = 1.1, b₃ₘ = 1.3, S₁ = 1.8, S₂ = 2.4"
    );
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn every_term_has_the_members_that_its_name_says(numbers in sets()) {
        prop_assume!(numbers.values().len() % 3 == 0);
        let mut stepper = Stepper::new(&numbers, valid_rules(&numbers)).unwrap();
        for _ in 0..40 {
            let step = stepper.step();
            let Verdict { low, high, .. } = &step.verdict;
            let answers = step.verdict.answers(&numbers);
            prop_assert_eq!(answers.len(), if low.is_empty() { 0 } else { 5 + usize::from(numbers.classic_n().is_some()) });
            for term in answers.iter().flat_map(|answer| &answer.evidence).flat_map(|each| &each.terms) {
                let members = match term.name.as_str() {
                    "S₁" => &low[..],
                    "S₂" => &high[..],
                    "b₁" => &low[..1],
                    "b₂ₘ" => &low[low.len() - 1..],
                    "b₂ₘ₊₁" => &high[..1],
                    "b₃ₘ" => &high[high.len() - 1..],
                    name => panic!("{name} is no term of the paper"),
                };
                prop_assert_eq!(&term.members, members);
                let total: u64 = members.iter().map(|&index| numbers.values()[index as usize]).sum();
                prop_assert_eq!(&term.value, &total.to_string());
            }
            stepper.forward();
        }
    }
}
