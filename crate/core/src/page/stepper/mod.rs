//! What Explore adds to the stepper: a step as data, the open calls, the tree, and steering by hand.
//!
//! Where several rules act on a set, these show the *leading* one, which comes first in the paper.
//! The map does so too. The counters and the command show the *credited* one.

mod breakpoint;
mod calls;
mod facts;
mod open_tree;
mod pick;
mod tree;

pub use breakpoint::Breakpoint;
pub use calls::{Call, count_call};
pub use facts::StepFacts;
pub use open_tree::{MOST_OPEN_SETS, open_tree};
pub use pick::PickError;
pub use tree::{Branch, BranchState, Mark, Saving, Tree, tree};

use super::Answer;
use crate::numbers::Numbers;
use crate::rounds::KeepGoing;
use crate::rules::{Firing, Remainder, Rule, Rules};
use crate::search::{Stepper, StepperError, Visit};
use crate::subset::Subset;

/// A stepper whose steps have no total until [`measure`] is done.
pub fn new(numbers: &Numbers, rules: Rules) -> Result<Stepper, StepperError> {
    Stepper::unmeasured(numbers, rules)
}

/// Numbers the steps for a round, and tells whether that is over. A large search stays unnumbered.
pub fn measure(stepper: &mut Stepper, keep_going: KeepGoing) -> bool {
    stepper.measure(keep_going)
}

/// What each rule that is on says about the current set, in the paper's order.
pub fn answers(stepper: &Stepper) -> Vec<Answer> {
    let rules = stepper.cursor.rules().iter();
    rules.filter_map(|rule| answer(stepper, rule)).collect()
}

/// The answer of the current step's leading rule.
pub fn leading_answer(stepper: &Stepper) -> Option<Answer> {
    let firing = leading(stepper, &stepper.cursor.current());
    let firing = firing.filter(|_| !stepper.position().is_return)?;
    answer(stepper, firing.rule())
}

/// The leading rule of a whole set.
pub fn leading_rule(numbers: &Numbers, rules: Rules) -> Option<Rule> {
    let values = numbers.values();
    let set = Remainder::of(values, Subset::first(values.len() as u32))?;
    Some(rules.leading(&set)?.rule())
}

fn answer(stepper: &Stepper, rule: Rule) -> Option<Answer> {
    Answer::of(rule, &stepper.numbers, stepper.cursor.current().node.left())
}

fn leading(stepper: &Stepper, visit: &Visit) -> Option<Firing> {
    visit.firing?;
    let set = visit.node.remainder(stepper.numbers.values());
    stepper.cursor.rules().leading(&set)
}
