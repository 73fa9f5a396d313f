//! Exercises drawn from the real search.

use serde::Serialize;

use crate::numbers::Numbers;
use crate::rules::{Effect, Rule, Rules};
use crate::search::{Step, Stepper, Target};

/// Large enough for every rule to fire often, and small enough to add up in one's head.
const N: u32 = 8;
/// How many numbers a question may show.
const SIZES: std::ops::RangeInclusive<usize> = 6..=12;

/// A set that the search meets.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Question {
    /// The search is that of {1, …, 3n}, with all rules.
    pub n: u32,
    /// The step that enters the set.
    pub step: Step,
}

/// The right answer to a [`Question`]: what happens, and why.
///
/// Any one of its rules is a sound reason. No two questions of a seed have the same key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AnswerKey {
    /// What the search does, if a rule applies.
    pub effect: Option<Effect>,
    /// Every rule that would do just that by itself, in the paper's order.
    pub rules: Vec<Rule>,
}

impl Question {
    /// The right answer.
    pub fn key(&self) -> AnswerKey {
        let verdict = &self.step.verdict;
        let effect = verdict.credited.as_ref().and_then(|check| check.effect);
        let checks = verdict.checks.iter();
        let alike = checks.filter(|check| effect.is_some() && check.effect == effect);
        AnswerKey {
            effect,
            rules: alike.map(|check| check.rule).collect(),
        }
    }
}

/// One question for each of the paper's rules and one for none, shuffled.
/// The same seed gives the same questions.
///
/// ```
/// use sumtriples_core::page::lesson::questions;
///
/// assert_eq!(questions(2024).len(), 7);
/// assert_eq!(questions(2024), questions(2024));
/// ```
pub fn questions(seed: u32) -> Vec<Question> {
    let numbers = Numbers::classic(N).expect("N is small");
    let mut stepper =
        Stepper::new(&numbers, Rules::THEOREM3).expect("all rules suit the classic set");
    let steps = stepper.total_steps().expect("N is small");
    // Only sized draws, which are the same on every platform.
    let mut random = fastrand::Rng::with_seed(seed.into());
    let mut questions = Vec::new();
    for wanted in Rules::THEOREM3.iter().map(Some).chain([None]) {
        let step = loop {
            stepper.run(Target::Step(random.u64(1..=steps)), 0);
            if let Some(rule) = wanted {
                stepper.run(Target::Rule(rule), u32::MAX);
            }
            let step = stepper.step();
            let credited = step.verdict.credited.as_ref().map(|check| check.rule);
            if !step.is_return
                && credited == wanted
                && SIZES.contains(&(3 * step.verdict.high.len()))
            {
                break step;
            }
        };
        questions.insert(
            random.u32(..=questions.len() as u32) as usize,
            Question { n: N, step },
        );
    }
    questions
}
