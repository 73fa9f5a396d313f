//! Counting, as jobs that work in short rounds.

mod estimate;
mod job;
mod largest_first;
mod memo;
mod merge;
mod method;
mod outcome;
mod packings;
mod problem;
mod published;
mod search_sequence;
mod shard;
mod sign_sum;
mod slices;
mod subtotal;

pub use crate::rounds::KeepGoing;
pub use estimate::{Estimate, Estimator};
pub use job::{Job, JobError};
pub(crate) use largest_first::LargestFirst;
pub use memo::MemoJob;
pub use merge::{MergeError, merge};
pub use method::{Method, UnknownMethod};
pub use outcome::{NoOutcome, Outcome};
pub use packings::Packings;
pub use problem::Problem;
pub use published::Published;
pub use shard::{Shard, ShardError};
pub use sign_sum::TooLarge;
pub use subtotal::{Subtotal, SubtotalError};
