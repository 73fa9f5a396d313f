//! What only the web page needs. Nothing here is a promise: any release may change it.

pub mod groups;
pub mod map;

use serde::Serialize;

use crate::Decimal;
use crate::count::Job;
use crate::numbers::Numbers;
use crate::rounds::KeepGoing;
use crate::rules::{Outline, Rule, Rules};
use crate::search::{Stepper, StepperError};

/// A stepper that agrees with the map: of the theorems that act on a set, it leads with the
/// earliest. Its steps have no total until [`measure`] is done.
pub fn stepper(numbers: &Numbers, rules: Rules) -> Result<Stepper, StepperError> {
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

/// The rule that such a stepper would lead with at this set.
pub fn leading_rule(numbers: &Numbers, rules: Rules) -> Option<Rule> {
    Some(rules.leading(&Outline::of(numbers.values())?)?.rule())
}

/// Where a count by the paper's search stands between two rounds, or at its end.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct SearchStatus {
    /// The partitions so far.
    pub partitions: Decimal,
    /// The sets so far that were reached and not cut.
    pub searched: Decimal,
    /// The set in hand, as text. Packings go through many.
    pub set: Option<String>,
    /// The position of each thread, in the order of the search. All before the first is done.
    pub threads: Vec<String>,
}

impl SearchStatus {
    /// Nothing, if the job counts by another method.
    pub fn of(job: &Job) -> Option<Self> {
        let (tally, search) = job.paper_search()?;
        let threads = search.iter().flat_map(|search| search.thread_positions());
        Some(Self {
            partitions: tally.solutions().into(),
            searched: tally.sets_searched().into(),
            set: search.map(|search| search.numbers().to_text()),
            threads: threads.map(|position| position.to_string()).collect(),
        })
    }
}
