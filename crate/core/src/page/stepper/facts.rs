//! What has happened at a step, as data. The page has the words.

use serde::Serialize;

use crate::Decimal;
use crate::numbers::Triple;
use crate::rules::{Effect, Firing, Rule, Rules};
use crate::search::{Stepper, Verdict};

/// One step. Numbers of the set are given by index.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct StepFacts {
    /// The [`Position`](crate::search::Position) as text.
    pub position: String,
    /// Whether the search is leaving this set, with all its branches done.
    pub is_return: bool,
    /// Whether the search ends here.
    pub is_last: bool,
    /// The triples of the path, in the order of their placing.
    pub placed: Vec<Triple>,
    /// What becomes of the numbers left. It has no checks: [`answers`](super::answers) say more.
    pub verdict: Verdict,
    /// Every rule that is on and cuts them.
    pub cutting: Vec<Rule>,
    /// The step's number from 1. A far jump in a large search loses this and the next two.
    pub number: Option<Decimal>,
    /// The partitions found so far.
    pub found: Option<Decimal>,
    /// The sets so far that were reached and not cut.
    pub searched: Option<Decimal>,
}

impl StepFacts {
    /// The current step.
    pub fn of(stepper: &Stepper) -> Self {
        let (cursor, tally) = (&stepper.cursor, stepper.tally());
        let visit = cursor.current();
        let set = visit.node.remainder(stepper.numbers.values());
        let holding = cursor.rules().holding_in(&set);
        let cuts = holding.filter(|firing| firing.effect() == Effect::Cut);
        let cutting = Rules::from_iter(cuts.map(Firing::rule));
        Self {
            position: cursor.position().to_string(),
            is_return: cursor.position().is_return,
            is_last: cursor.is_last(),
            placed: cursor.placed(),
            verdict: Verdict::without_checks(&stepper.numbers, &visit),
            cutting: cutting.iter().collect(),
            number: tally.map(|tally| tally.steps().into()),
            found: tally.map(|tally| tally.solutions().into()),
            searched: tally.map(|tally| tally.sets_searched().into()),
        }
    }
}
