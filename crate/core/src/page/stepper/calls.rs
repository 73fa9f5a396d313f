//! The open calls of the recursion, and the numbers that finished calls returned.
//!
//! A call returns the number of partitions of its set. No rule loses a partition, so that number
//! is the same under any rules, and any method may count it. A small set is searched on the spot.
//! A larger one is left to [`count_call`], which the page runs in a worker.

use serde::Serialize;

use super::{Branch, Mark};
use crate::count::{Job, Method, Problem};
use crate::numbers::Numbers;
use crate::rounds::KeepGoing;
use crate::rules::Rules;
use crate::search::{Cursor, Position, Stepper, SubtreeTallies, Visit, valid_rules};

/// A call with up to so many triples is searched on the spot: a loop of them takes about a millisecond.
const AT_HAND_M: u32 = 6;
const AT_HAND_LOOPS: u64 = 4000;

/// A call that has begun and not yet been left.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Call {
    /// The numbers that it was given, by index.
    pub left: Vec<u32>,
    /// What the rules made of them.
    pub mark: Mark,
    /// Its loop: every triple of the smallest number, tried or not.
    pub branches: Vec<Branch>,
    /// Whether its own value needs no worker.
    pub is_at_hand: bool,
}

impl Call {
    /// The call at this depth of the current path, where the first call has depth 0.
    pub fn at(stepper: &Stepper, depth: usize) -> Option<Self> {
        let visit = *stepper.cursor.visits().get(depth)?;
        Some(Self {
            left: visit.node.left().indices().collect(),
            mark: stepper.mark(visit),
            branches: stepper.row(depth, 0),
            is_at_hand: stepper.partitions_at_hand(&visit).is_some(),
        })
    }
}

impl Stepper {
    /// What a call returns, if that costs next to nothing to find.
    pub(super) fn partitions_at_hand(&self, visit: &Visit) -> Option<u32> {
        let search = || {
            let rules = valid_rules(&self.numbers);
            let visit = visit.node.visit(self.numbers.values(), rules);
            SubtreeTallies::unmeasured(&self.numbers, rules).of(&visit, &mut { AT_HAND_LOOPS })
        };
        let tally = self.sizes.at_hand(visit);
        let tally = tally.or_else(|| (visit.node.m <= AT_HAND_M).then(search)?)?;
        tally.solutions().try_into().ok()
    }
}

/// What the call at a position returns, by the quickest method.
///
/// Gives nothing if one thread is forecast to need more than `most_seconds`, if `keep_going` ends
/// the count, or if the search has no such call.
pub fn count_call(
    numbers: &Numbers,
    position: &Position,
    most_seconds: f64,
    keep_going: KeepGoing,
) -> Option<u128> {
    let mut cursor = Cursor::new(numbers.values(), Rules::NAIVE)?;
    cursor.follow(position).then_some(())?;
    let problem = Problem::Partitions(numbers.select(cursor.left()));
    let mut job = Job::new(&problem, Method::Auto).ok()?;
    if job.estimated_seconds(1) <= most_seconds {
        job.advance(keep_going);
    }
    Some(job.outcome().ok()?.count.0)
}
