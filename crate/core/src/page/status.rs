//! A count, for the live map.

use serde::Serialize;

use crate::Decimal;
use crate::count::Job;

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
