//! The puzzle by hand: triples placed in any order, and what can be said of the numbers left.
//!
//! Theorems 1 and 2 hold for any set, so they hold here. Theorem 3 needs the search's own order.
//!
//! ```
//! use sumtriples_core::{numbers::Numbers, page::free_board::FreeBoard};
//!
//! let numbers = Numbers::classic(4)?;
//! let mut board = FreeBoard::new(&numbers)?;
//! board.place(1, 0)?;
//! assert_eq!(board.standing().title, "1 + 2 = 3.");
//! assert!(board.hint().is_hopeless);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use itertools::Itertools;
use serde::Serialize;

use super::Answer;
use crate::numbers::{Numbers, Triple};
use crate::rules::{Effect, Rule, Rules};
use crate::search::{Fate, Node, Stepper, StepperError, Verdict, equation};
use crate::subset::{Index, Subset, Value};

/// The most triples that a hint writes out.
const MOST_SUGGESTED: usize = 3;

/// A set with some of its triples placed. Numbers are given by index.
#[derive(Clone, Debug)]
pub struct FreeBoard<'a> {
    numbers: &'a Numbers,
    placed: Vec<Triple>,
    left: Subset,
}

/// Why two numbers make no triple, in a sentence or two.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct NotATriple(String);

/// What anyone can see of a [`FreeBoard`], with no theorem.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BoardStatus {
    /// The triples, in the order of their placing.
    pub placed: Vec<Triple>,
    /// Solved, stuck or open.
    pub fate: Fate,
    /// That, in a few words.
    pub title: String,
    /// Why, or what is left to do.
    pub sentence: String,
}

/// What Theorems 1 and 2 say of a [`FreeBoard`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Hint {
    /// Whether it is certain that no partition can follow. If not, there may still be none.
    pub is_hopeless: bool,
    /// What the rules make of the numbers left.
    pub verdict: Verdict,
    /// The answer of the rule that the hint rests on, if it rests on one.
    pub answer: Option<Answer>,
    /// The advice in a few words, with the name of that rule.
    pub title: String,
    /// Its reason, which names no rule.
    pub sentence: String,
}

/// Some numbers of a set against others, as on a scale.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Weighing {
    /// The indices of the numbers on each side.
    pub sides: [Vec<u32>; 2],
    /// The total of each side, in the user's notation.
    pub totals: [String; 2],
    /// The same in any one unit, for drawing.
    pub weights: [f64; 2],
    /// Each number by itself, in that unit.
    pub lengths: [Vec<f64>; 2],
    /// 1 if the first side is the heavier, −1 if the second is, or 0. Unlike the weights, it is exact.
    pub lean: i8,
}

impl Weighing {
    /// Panics if an index is not one of the set.
    pub fn of(numbers: &Numbers, sides: [Vec<u32>; 2]) -> Self {
        let value = |&index: &u32| numbers.values()[index as usize];
        let values = sides.each_ref().map(|side| side.iter().map(value));
        let totals: [u64; 2] = values.clone().map(Iterator::sum);
        Self {
            totals: totals.map(|total| numbers.show(total)),
            weights: totals.map(|total| total as f64),
            lengths: values.map(|side| side.map(|value| value as f64).collect()),
            lean: totals[0].cmp(&totals[1]) as i8,
            sides,
        }
    }
}

impl<'a> FreeBoard<'a> {
    /// With nothing placed.
    pub fn new(numbers: &'a Numbers) -> Result<Self, StepperError> {
        Stepper::check_size(numbers)?;
        Ok(Self {
            numbers,
            placed: Vec::new(),
            left: Subset::first(numbers.values().len() as u32),
        })
    }

    /// Places two numbers, given in either order, with their sum.
    pub fn place(&mut self, a: u32, b: u32) -> Result<Triple, NotATriple> {
        let (x, y) = (a.min(b), a.max(b));
        if x == y || !self.is_left(x) || !self.is_left(y) {
            return Err(NotATriple("Pick two of the numbers left.".to_owned()));
        }
        let sum = self.index_of(self.value(x) + self.value(y));
        let Some(z) = sum.filter(|&z| self.is_left(z)) else {
            return Err(self.misfit(x, y, sum));
        };
        self.placed.push([x, y, z]);
        self.left = self.left - [x, y, z].into_iter().map(Index).collect();
        Ok([x, y, z])
    }

    fn misfit(&self, x: u32, y: u32, sum: Option<u32>) -> NotATriple {
        let label = |index| self.numbers.label(index);
        let total = self.numbers.show((self.value(x) + self.value(y)).0);
        let holds_sum = |triple: &&Triple| sum.is_some_and(|z| triple.contains(&z));
        let fault = match self.placed.iter().find(holds_sum) {
            Some(&triple) => format!("is already used in {}", equation(self.numbers, triple)),
            None => "is not on the board".to_owned(),
        };
        // The larger number may have been meant as the sum.
        let difference = self.index_of(self.value(y) - self.value(x));
        let advice = match difference.filter(|&w| w != x && self.is_left(w)) {
            Some(w) => format!(" To make {}, add {} and {}.", label(y), label(x), label(w)),
            None => String::new(),
        };
        let (x, y) = (label(x), label(y));
        NotATriple(format!("{x} + {y} = {total}, but {total} {fault}.{advice}"))
    }

    /// How the puzzle stands.
    pub fn standing(&self) -> BoardStatus {
        let verdict = self.verdict(Rules::NAIVE);
        let (title, sentence) = match (verdict.fate, self.placed.last()) {
            (Fate::Solution, _) => (
                "A partition!".to_owned(),
                "Every number is in exactly one triple, and every triple adds up.".to_owned(),
            ),
            (Fate::DeadEnd, _) => {
                let x = self.numbers.label(verdict.low[0]);
                let reason = format!(
                    "The smallest number left is {x}, and no two of the others differ by {x}."
                );
                ("Dead end.".to_owned(), reason)
            }
            (_, None) => (
                "Press two numbers to add them.".to_owned(),
                "Their sum completes the triple.".to_owned(),
            ),
            (_, Some(&triple)) => (
                format!("{}.", equation(self.numbers, triple)),
                format!("That is a triple. {} numbers are left.", self.left.len()),
            ),
        };
        BoardStatus {
            placed: self.placed.clone(),
            fate: verdict.fate,
            title,
            sentence,
        }
    }

    /// Says whether the position is known to be lost, and if not, what to try.
    pub fn hint(&self) -> Hint {
        let verdict = self.verdict(Rules::THEOREM2);
        let credited = verdict.credited.as_ref();
        let answer = credited.and_then(|check| Answer::of(check.rule, self.numbers, self.left));
        let cut = answer.as_ref().filter(|a| a.effect == Some(Effect::Cut));
        let (is_hopeless, title, sentence, answer) = if let Some(cut) = cut {
            let title = format!("Hopeless, by {}.", cut.rule);
            (true, title, self.plain_reason(cut, &verdict), answer)
        } else if let Some(reason) = self.plain_obstacle() {
            (true, "Hopeless.".to_owned(), reason, None)
        } else if verdict.fate == Fate::Solution {
            let sentence = "Take some triples back, and look for another partition.";
            (false, "Solved.".to_owned(), sentence.to_owned(), None)
        } else {
            let title = match &answer {
                Some(it) if verdict.tried.is_empty() => format!("Hopeless, by {}.", it.rule),
                Some(it) => format!("{} helps.", it.rule),
                None => "Theorems 1 and 2 see nothing wrong.".to_owned(),
            };
            let reason = match &answer {
                Some(answer) => self.plain_reason(answer, &verdict),
                None => "The smallest number left cannot be a sum.".to_owned(),
            };
            let sentence = format!("{reason} {}", self.suggestion(&verdict));
            (verdict.tried.is_empty(), title, sentence, answer)
        };
        Hint {
            is_hopeless,
            verdict,
            answer,
            title,
            sentence,
        }
    }

    /// Why a rule acts, for a reader who has met neither the theorems nor their words.
    fn plain_reason(&self, answer: &Answer, verdict: &Verdict) -> String {
        let (m, [s1, s2]) = (verdict.high.len(), &verdict.sums);
        let [x, y, z] = [verdict.low[0], verdict.low[2 * m - 1], verdict.high[m - 1]]
            .map(|index| self.numbers.label(index));
        let lowest = format!("the {} smallest make {s1}", 2 * m);
        let large = format!("You must still add a number that is {y} or more");
        match (answer.rule, answer.effect) {
            (Rule::Theorem1, _) => format!(
                "What you add must total as much as the sums. \
                 But even {lowest}, and the rest only {s2}."
            ),
            (Rule::Theorem2Part2, _) => format!("{large}, but even {x} + {y} is more than {z}."),
            (_, Some(Effect::Force)) => format!("{large}, and only {x} leaves room for its sum."),
            (_, Some(Effect::Narrow)) => {
                format!("Already {lowest}, as much as the rest. So the rest must be the sums.")
            }
            _ => format!(
                "The {m} largest leave no room to add to them, so they are the sums. \
                 But they make {s2}, and {lowest}."
            ),
        }
    }

    /// What rules a partition out with no theorem: an odd total, or a number with no triple.
    fn plain_obstacle(&self) -> Option<String> {
        if let Some(obstacle) = self.numbers.obstacle() {
            return Some(obstacle.to_string());
        }
        let is_open = |triple: &Triple| triple.iter().all(|&index| self.is_left(index));
        let open = self.numbers.triples().filter(is_open);
        let loners = self.left - open.flatten().map(Index).collect();
        let loner = self.numbers.label(loners.indices().next()?);
        Some(format!("{loner} fits no triple of the numbers left."))
    }

    fn suggestion(&self, verdict: &Verdict) -> String {
        let smallest = self.numbers.label(verdict.low[0]);
        let mut triples = verdict.tried.iter().map(|&t| equation(self.numbers, t));
        match verdict.tried.len() {
            0 => format!("There is no such triple for {smallest}."),
            1..=MOST_SUGGESTED => format!("Try {}.", triples.join(" or ")),
            count => format!("Try one of the {count} triples for {smallest}."),
        }
    }

    /// Weighs these numbers, as far as they are left, against all the others that are.
    pub fn weigh(&self, sums: &[u32]) -> Weighing {
        let is_sum = |index: &Index| sums.contains(&index.0);
        let sums: Subset = self.left.members().filter(is_sum).collect();
        let sides = [self.left - sums, sums].map(|side| side.indices().collect());
        Weighing::of(self.numbers, sides)
    }

    fn verdict(&self, rules: Rules) -> Verdict {
        let values = self.numbers.values();
        let visit = Node::of(values, self.left).visit(values, rules);
        Verdict::at(self.numbers, rules, &visit)
    }

    fn is_left(&self, index: u32) -> bool {
        self.left.indices().contains(&index)
    }

    fn value(&self, index: u32) -> Value {
        Value(self.numbers.values()[index as usize])
    }

    fn index_of(&self, value: Value) -> Option<u32> {
        let index = self.numbers.values().binary_search(&value.0).ok()?;
        Some(index as u32)
    }
}
