//! A small set to try the theorems on, with the truth about it.

use serde::Serialize;

use crate::numbers::{Numbers, Obstacle, Triple};
use crate::rules::Rules;
use crate::search::Verdict;
use crate::solutions::Partitions;

/// Few enough to list every partition between two keystrokes.
const MOST_NUMBERS: usize = 18;

/// What the rules say about a set, beside what a full search finds.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct SetAnalysis {
    /// What the rules say.
    pub verdict: Verdict,
    /// How many partitions there really are.
    pub partitions: u32,
    /// The first of them, with the total of its sums, which is also that of its summands.
    pub example: Option<(Vec<Triple>, String)>,
}

/// Why a set is no [`SetAnalysis`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum AnalysisError {
    /// It cannot be cut into threes.
    #[error("{0}")]
    Size(Obstacle),
    /// It is empty, or too large.
    #[error("A figure takes from 3 to {MOST_NUMBERS} numbers. Explore takes larger sets.")]
    OutOfRange,
}

impl SetAnalysis {
    /// Asks these rules, valid or not, and then lists the partitions.
    pub fn of(numbers: &Numbers, rules: Rules) -> Result<Self, AnalysisError> {
        let size = numbers.values().len();
        if !(1..=MOST_NUMBERS).contains(&size) {
            return Err(AnalysisError::OutOfRange);
        }
        let verdict =
            Verdict::of(numbers, rules).ok_or(AnalysisError::Size(Obstacle::Size(size)))?;
        let example = Partitions::of(numbers).next().map(|partition| {
            let sums = partition
                .triples()
                .iter()
                .map(|&[_, _, z]| numbers.values()[z as usize]);
            (partition.triples().to_vec(), numbers.show(sums.sum()))
        });
        Ok(Self {
            verdict,
            partitions: Partitions::of(numbers).count() as u32,
            example,
        })
    }
}
