//! The search as a debugger sees it: a position, the counters up to it, and ways to move.

mod seek;
mod sizes;
mod step;

pub use seek::{Run, Target};
pub use sizes::SubtreeTallies;
pub use step::Step;

use super::{Cursor, Position, Tally, Theorem3Refused, check_rules};
use crate::numbers::{Numbers, Obstacle};
use crate::rounds::KeepGoing;
use crate::rules::Rules;

/// The most search that a jump does to keep the counters exact: some tens of milliseconds.
const JUMP_LOOPS: u64 = 400_000;

/// Steps through the paper's search. It holds a path and no recording, so its memory is constant.
///
/// ```
/// use sumtriples_core::{numbers::Numbers, rules::Rules, search::{Stepper, Target}};
///
/// let mut stepper = Stepper::new(&Numbers::classic(4)?, Rules::THEOREM3)?;
/// stepper.run(Target::Solution, 1000);
/// assert_eq!(stepper.position().to_string(), "5.8.9.7");
/// stepper.back();
/// assert_eq!(stepper.step().action, "Place 3 + 9 = 12");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Stepper {
    pub(crate) numbers: Numbers,
    pub(crate) cursor: Cursor,
    pub(crate) sizes: SubtreeTallies,
    /// The counters up to and with this step. A far jump in a large tree loses them.
    tally: Option<Tally>,
}

/// Why a search cannot be stepped through.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StepperError {
    /// The set cannot be cut into threes.
    #[error("{0} It has no partition, and there is nothing to search.")]
    Size(Obstacle),
    /// The rules do not suit the set.
    #[error(transparent)]
    Theorem3(#[from] Theorem3Refused),
}

impl Stepper {
    /// At the first step. A set with an odd total is searched too, although it has no partition.
    pub fn new(numbers: &Numbers, rules: Rules) -> Result<Self, StepperError> {
        let mut stepper = Self::unmeasured(numbers, rules)?;
        stepper.measure(&|| true);
        Ok(stepper)
    }

    pub(crate) fn unmeasured(numbers: &Numbers, rules: Rules) -> Result<Self, StepperError> {
        Self::check_size(numbers)?;
        check_rules(numbers, rules)?;
        let cursor = Cursor::new(numbers.values(), rules).expect("the size is checked");
        Ok(Self {
            numbers: numbers.clone(),
            sizes: SubtreeTallies::unmeasured(numbers, rules),
            tally: Some(cursor.tally()),
            cursor,
        })
    }

    /// Measures the tree for a round, and tells whether that is over.
    pub(crate) fn measure(&mut self, keep_going: KeepGoing) -> bool {
        let is_over = self.sizes.measure(self.cursor.visits()[0], keep_going);
        if self.tally.is_none() && self.sizes.whole.is_some() {
            self.tally = self.since(&self.cursor, 0);
        }
        is_over
    }

    /// Refuses a set that cannot be cut into threes.
    pub fn check_size(numbers: &Numbers) -> Result<(), StepperError> {
        match numbers.obstacle() {
            Some(size @ Obstacle::Size(_)) => Err(StepperError::Size(size)),
            _ => Ok(()),
        }
    }

    /// Where the search stands.
    pub fn position(&self) -> &Position {
        self.cursor.position()
    }

    /// The counters up to and with this step, if they are known.
    pub fn tally(&self) -> Option<Tally> {
        self.tally
    }

    /// The number of the last step, if the tree is small enough to have been measured.
    pub fn total_steps(&self) -> Option<u64> {
        self.sizes.whole.map(|whole| whole.steps())
    }

    /// Takes a step, unless this is the last.
    pub fn forward(&mut self) -> bool {
        let has_moved = self.cursor.forward();
        if has_moved {
            self.tally = self.tally.map(|tally| tally + self.cursor.tally());
        }
        has_moved
    }

    /// Undoes a step, unless this is the first.
    pub fn back(&mut self) -> bool {
        let undone = self.cursor.tally();
        let has_moved = self.cursor.back();
        if has_moved {
            self.tally = self.tally.map(|tally| tally - undone);
        }
        has_moved
    }

    /// Skips everything below this set, and goes on to the step after that.
    pub fn over(&mut self) {
        self.jump(Cursor::finish);
        self.forward();
    }

    /// Finishes the set above this one.
    pub fn out(&mut self) {
        self.jump(|cursor| {
            cursor.leave();
            cursor.finish();
        });
    }

    /// Goes to a position, or as near as the rules allow, and tells whether it got there.
    pub fn go_to(&mut self, position: &Position) -> bool {
        self.jump(|cursor| cursor.follow(position))
    }

    /// Moves the cursor, and recounts only the subtree that holds both the old and the new place.
    pub(crate) fn jump<T>(&mut self, move_cursor: impl FnOnce(&mut Cursor) -> T) -> T {
        let old = self.cursor.clone();
        let result = move_cursor(&mut self.cursor);
        let paths = old
            .position()
            .partners
            .iter()
            .zip(&self.position().partners);
        let shared = paths.take_while(|(a, b)| a == b).count();
        let relative =
            |tally| Some(tally - self.since(&old, shared)? + self.since(&self.cursor, shared)?);
        let absolute = || self.since(&self.cursor, 0);
        self.tally = self
            .tally
            .filter(|_| shared > 0)
            .and_then(relative)
            .or_else(absolute);
        result
    }

    /// The counters from the step that entered the cursor's ancestor at this depth, up to the cursor.
    fn since(&self, cursor: &Cursor, depth: usize) -> Option<Tally> {
        let mut budget = JUMP_LOOPS;
        let mut tally = match cursor.position().is_return {
            true => self.sizes.of(&cursor.current(), &mut budget)?,
            false => cursor.tally(),
        };
        for (visit, taken) in cursor.path().skip(depth) {
            tally = tally + Tally::of_visit(visit);
            for (_, earlier) in visit
                .children(cursor.values(), cursor.rules())
                .take_while(|&(y, _)| y < taken)
            {
                tally = tally + self.sizes.of(&earlier, &mut budget)?;
            }
        }
        Some(tally)
    }
}
