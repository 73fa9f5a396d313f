//! What Explore adds to the stepper: its tree, the words around a step, and steering by hand.

mod commentary;
mod open_tree;
mod pick;
mod tree;

pub use commentary::Commentary;
pub use open_tree::MOST_OPEN_SETS;
pub use pick::PickError;
pub use tree::{Branch, BranchState, Mark, Saving, Tree};

use super::Answer;
use crate::numbers::Numbers;
use crate::rounds::KeepGoing;
use crate::rules::{Remainder, Rule, Rules};
use crate::search::{Stepper, StepperError};
use crate::subset::Subset;

/// A stepper that agrees with the map: of the theorems that act on a set, it leads with the
/// earliest. Its steps have no total until [`measure`] is done.
pub fn new(numbers: &Numbers, rules: Rules) -> Result<Stepper, StepperError> {
    Ok(Stepper::unmeasured(numbers, rules)?.leading_with_earliest())
}

/// Numbers the steps for a round, and tells whether that is over. A large search stays unnumbered.
pub fn measure(stepper: &mut Stepper, keep_going: KeepGoing) -> bool {
    stepper.measure(keep_going)
}

/// The sets up to the current step that were reached and not cut, if that is known.
pub fn sets_searched(stepper: &Stepper) -> Option<u64> {
    stepper.tally().map(|tally| tally.sets_searched())
}

/// What each rule that is on says about the current set, in the paper's order.
pub fn answers(stepper: &Stepper) -> Vec<Answer> {
    stepper.step().verdict.answers(&stepper.numbers)
}

/// The rule that such a stepper would lead with at this set.
pub fn leading_rule(numbers: &Numbers, rules: Rules) -> Option<Rule> {
    let values = numbers.values();
    let set = Remainder::of(values, Subset::first(values.len() as u32))?;
    Some(rules.leading(&set)?.rule())
}
