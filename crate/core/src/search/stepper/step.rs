//! The current step, with the command's explanation of it.

use serde::Serialize;

use super::Stepper;
use crate::Decimal;
use crate::numbers::Triple;
use crate::search::explain::{entering, equation, returning};
use crate::search::{Counters, Verdict};

/// Everything about one step. Numbers of the set are given by index.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Step {
    /// The step's number from 1, if it is known.
    pub number: Option<Decimal>,
    /// The [`Position`](crate::search::Position) as text.
    pub position: String,
    /// Whether the search is leaving this set, with all its branches done.
    pub is_return: bool,
    /// Whether the search ends here.
    pub is_last: bool,
    /// The triples of the path, in the order of their placing.
    pub placed: Vec<Triple>,
    /// What the rules make of the numbers left.
    pub verdict: Verdict,
    /// What the search has just done.
    pub action: String,
    /// What comes of it, in a few words.
    pub title: String,
    /// Why, with this set's own numbers.
    pub sentence: String,
    /// The counters up to and with this step, if they are known.
    pub counters: Option<Counters>,
}

impl Stepper {
    /// Describes the current step.
    pub fn step(&self) -> Step {
        let (numbers, visit) = (&self.numbers, self.cursor.current());
        let verdict = Verdict::at(numbers, self.cursor.rules(), &visit);
        let placed = self.cursor.placed();
        let is_return = self.position().is_return;
        let action = match (placed.last(), is_return) {
            (None, false) => format!("Start with all {} numbers", numbers.values().len()),
            (None, true) => "Back at the start".to_owned(),
            (Some(&triple), false) => format!("Place {}", equation(numbers, triple)),
            (Some(&triple), true) => format!("Back at {}", equation(numbers, triple)),
        };
        let (title, sentence) = if is_return {
            let found = self.sizes.at_hand(&visit).map(|tally| tally.solutions());
            returning(placed.is_empty(), found)
        } else {
            entering(numbers, &verdict)
        };
        Step {
            number: self.tally.map(|tally| tally.steps().into()),
            position: self.position().to_string(),
            is_return,
            is_last: self.cursor.is_last(),
            placed,
            verdict,
            action,
            title,
            sentence,
            counters: self.tally.map(Counters::from),
        }
    }
}
