//! The paper's search: counted at full speed, or followed a step at a time.
//!
//! The search always places the smallest number left, trying its partners in rising order, and
//! asks the [rules](crate::rules) about each set that remains.

mod counting;
mod cursor;
mod estimate;
mod explain;
mod job;
mod lanes;
mod lookup;
mod node;
mod position;
mod stepper;
mod subtrees;
mod tally;
mod thread_work;
mod verdict;

pub use job::SearchJob;
pub use position::Position;
pub use stepper::{Run, Step, Stepper, StepperError, Target};
pub use tally::{Counters, RuleTally, Tally};
pub use verdict::{Check, Fate, Verdict};

pub(crate) use cursor::Cursor;
pub(crate) use estimate::{estimate, estimate_tree, is_countable};
pub(crate) use explain::equation;
pub(crate) use lookup::Consecutive;
pub(crate) use node::{Node, Visit};
pub(crate) use stepper::SubtreeTallies;
pub(crate) use subtrees::{SubtreeCache, SubtreeCounter, SubtreeKey, asked_once};
pub(crate) use thread_work::PackedPath;

pub use crate::deprecated::search::*;

use crate::numbers::Numbers;
use crate::rules::{Rule, Rules, Scope};

/// Theorem 3 was asked for on a set where it could lose partitions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "Theorem 3 holds only for the set 1, …, 3n. On other sets it can lose partitions: \
     it would cut 1, 2, 3, 10, 20, 30, which has one."
)]
pub struct Theorem3Refused;

// That message is right only while Theorem 3 is the one rule that some sets must refuse.
const _: () = {
    let mut index = 0;
    while index < Rule::ALL.len() {
        let rule = Rule::ALL[index];
        assert!(matches!(rule.scope(), Scope::AnySet) || matches!(rule, Rule::Theorem3));
        index += 1;
    }
};

/// Refuses rules that are not valid for the set.
pub fn check_rules(numbers: &Numbers, rules: Rules) -> Result<(), Theorem3Refused> {
    let are_valid = rules.iter().all(|rule| rule.is_valid_for(numbers));
    are_valid.then_some(()).ok_or(Theorem3Refused)
}

/// Every rule of the paper that is valid for the set.
pub fn valid_rules(numbers: &Numbers) -> Rules {
    let paper = Rules::THEOREM3.iter();
    paper.filter(|rule| rule.is_valid_for(numbers)).collect()
}
