//! Terms from the OEIS, to show beside a computed count. No method ever reads them.

use serde::Serialize;

use super::Problem;
use crate::Decimal;

const A108235: &str = include_str!("../../data/A108235.txt");
const A002849: &str = include_str!("../../data/A002849.txt");

/// A term that others have published.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Published {
    /// The OEIS number of the sequence.
    pub sequence: &'static str,
    /// The place in the sequence.
    pub index: u32,
    /// The term.
    pub count: Decimal,
}

impl Published {
    /// The published answer to this problem, if we know of one.
    pub fn of(problem: &Problem) -> Option<Self> {
        let (sequence, terms, index) = match problem {
            Problem::Partitions(numbers) => ("A108235", A108235, numbers.classic_n()?),
            Problem::Packings(packings) => ("A002849", A002849, packings.largest()),
            Problem::Impossible(_) => return None,
        };
        let prefix = format!("{index} ");
        let count = terms
            .lines()
            .find_map(|line| line.strip_prefix(&prefix)?.parse().ok())?;
        Some(Self {
            sequence,
            index,
            count: Decimal(count),
        })
    }
}
