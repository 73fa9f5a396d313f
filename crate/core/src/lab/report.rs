//! What a trial has found, as plain data.

use serde::Serialize;

use super::Conjecture;
use super::counter::{RuleCounts, SetInSearch, values};
use super::samples::{Triples, members};
use crate::numbers::Numbers;
use crate::solutions::{Partitions, Whole, check};

/// The state of a trial.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TrialReport {
    /// The share of the trial that is done, roughly. It is 1 only at the end.
    pub share: f64,
    /// A refutation comes as soon as it is found, and the other verdicts at the end.
    pub verdict: Option<RuleVerdict>,
    /// How many different sets with a partition the rule has been asked about.
    pub tried: u64,
    /// The smallest set so far that the rule cuts although it has a partition.
    pub counterexample: Option<Counterexample>,
    /// A small set without a partition that the rule lets through, once the trial is over.
    pub missed: Option<Working>,
    /// For each n that has been counted, rising.
    pub savings: Vec<Savings>,
    /// Whether the trial is over and the rule meets its challenge.
    pub is_met: bool,
}

/// What can be said of a rule after trying it. None of these is a proof that it is true.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RuleVerdict {
    /// It cuts a set with a partition in one of the searches.
    Refuted,
    /// It does not, but it cuts some other set with a partition, as Theorem 3 does.
    SearchOnly,
    /// Neither was found.
    Unrefuted,
}

/// A rule in the numbers of one set.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Working {
    /// The numbers, rising.
    pub set: Vec<u64>,
    /// Whether the rule holds.
    pub is_cut: bool,
    /// Such as `1 + 3 > 3`.
    pub text: String,
    /// The same in TeX.
    pub tex: String,
}

/// A set that a rule cuts, and a partition that is lost with it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Counterexample {
    /// The set, and the rule in its numbers.
    pub working: Working,
    /// The numbers x, y and z of each triple.
    pub partition: Vec<[u64; 3]>,
    /// The n whose search meets the set, if one does.
    pub n: Option<u32>,
    /// The [`Position`](crate::search::Position) of that moment, as text.
    pub position: Option<String>,
}

/// The sets that are searched in the search of 1, …, 3n: reached, and cut by no rule.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Savings {
    /// The size of the search.
    pub n: u32,
    /// With the paper's rules that are on.
    pub opened_without: u64,
    /// With those and the rule on trial.
    pub opened: u64,
    /// With a perfect rule, which searches only the sets that lead to a partition.
    pub needed: u64,
    /// With a challenge's answer in place of the rule.
    pub goal: Option<u64>,
    /// The partitions that are found with the rule.
    pub partitions: u64,
    /// The share of the way from `opened_without` to `needed` that the rule goes. There is none
    /// for a refuted rule, or where nothing is left to save.
    pub score: Option<f64>,
}

impl Savings {
    pub(super) fn of(n: u32, counts: RuleCounts, has_goal: bool, is_refuted: bool) -> Self {
        let (saved, gap) = (
            counts.without - counts.with_rule,
            counts.without - counts.needed,
        );
        Self {
            n,
            opened_without: counts.without,
            opened: counts.with_rule,
            needed: counts.needed,
            goal: has_goal.then_some(counts.with_model),
            partitions: counts.found,
            score: (gap > 0 && !is_refuted).then(|| saved as f64 / gap as f64),
        }
    }
}

impl Counterexample {
    pub(super) fn in_search(rule: &Conjecture, sighting: &SetInSearch) -> Self {
        let set = values(sighting.set);
        let numbers = Numbers::new(set.clone()).expect("it is part of 1, …, 3n");
        let partition = Partitions::of(&numbers).next().expect("one was counted");
        let triples = partition.triples().iter();
        let triples = triples.map(|triple| triple.map(|index| set[index as usize]));
        Self {
            n: Some(sighting.n),
            position: Some(sighting.position.to_string()),
            ..Self::checked(rule, triples.collect())
        }
    }

    /// The checker confirms the partition, so that a bug in a trial cannot refute a true rule.
    pub(super) fn checked(rule: &Conjecture, partition: Triples) -> Self {
        let working = rule.working(&members(&partition));
        let equations = partition.iter().map(|[x, y, z]| format!("{x}+{y}={z} "));
        let line = String::from_iter(equations);
        let numbers = Numbers::new(working.set.clone());
        let is_partition = numbers.is_ok_and(|set| check(&line, Whole::Set(&set)).is_ok());
        assert!(is_partition && working.is_cut, "{line}refutes nothing");
        Self {
            working,
            partition,
            n: None,
            position: None,
        }
    }
}
