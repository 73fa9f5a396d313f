//! What Explore adds to the stepper: a step as data, the open calls, the tree, and steering by hand.
//!
//! Where several theorems act on a set, all of these lead with the earliest, as the map does. The
//! counters and the command go by the order of credit instead.

mod breakpoint;
mod calls;
mod facts;
mod open_tree;
mod pick;
mod tree;

pub use breakpoint::Breakpoint;
pub use calls::{Call, count_call};
pub use facts::StepFacts;
pub use open_tree::MOST_OPEN_SETS;
pub use pick::PickError;
pub use tree::{Branch, BranchState, Mark, Saving, Tree};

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

/// The answer of the rule that the current step leads with.
pub fn leading_answer(stepper: &Stepper) -> Option<Answer> {
    let firing = leading(stepper, &stepper.cursor.current());
    answer(
        stepper,
        firing.filter(|_| !stepper.position().is_return)?.rule(),
    )
}

/// The rule that a step would lead with at this set.
pub fn leading_rule(numbers: &Numbers, rules: Rules) -> Option<Rule> {
    let values = numbers.values();
    let set = Remainder::of(values, Subset::first(values.len() as u32))?;
    Some(rules.leading(&set)?.rule())
}

/// The tree around the current step.
pub fn tree(stepper: &Stepper) -> Tree {
    stepper.tree_by(leading)
}

/// The tree with every branch, if it has at most [`MOST_OPEN_SETS`].
pub fn open_tree(stepper: &Stepper) -> Option<Tree> {
    stepper.open_tree_by(leading)
}

fn answer(stepper: &Stepper, rule: Rule) -> Option<Answer> {
    Answer::of(rule, &stepper.numbers, stepper.cursor.current().node.left())
}

fn leading(stepper: &Stepper, visit: &Visit) -> Option<Firing> {
    visit.firing?;
    let set = visit.node.remainder(stepper.numbers.values());
    stepper.cursor.rules().leading(&set)
}
