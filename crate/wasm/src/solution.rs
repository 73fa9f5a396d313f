//! One partition, as the page shows it.

use serde::Serialize;
use sumtriples_core::numbers::Triple;
use sumtriples_core::solutions::{Partition, Whole, nickerson};
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct Solution {
    triples: Vec<Triple>,
    line: String,
    /// Its Nickerson sequence, if it is one.
    sequence: Option<Vec<u32>>,
}

impl Solution {
    pub fn new(partition: &Partition, whole: Whole) -> Self {
        let (line, is_classic) = match whole {
            Whole::Classic(_) => (partition.classic_line().to_string(), true),
            Whole::Set(numbers) => (
                partition.line(numbers).to_string(),
                numbers.classic_n().is_some(),
            ),
        };
        let sequence = nickerson::sequence(partition).filter(|_| is_classic);
        Self {
            triples: partition.triples().to_vec(),
            line,
            sequence,
        }
    }
}
