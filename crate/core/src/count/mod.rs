//! Counting, as jobs that work in short rounds.

mod job;
mod memo;
mod merge;
mod method;
mod outcome;
mod packings;
mod problem;
mod published;
mod series;
mod shard;
mod sign_sum;
mod slices;
mod subtotal;

pub use job::{Job, JobError};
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

/// Asked between small pieces of work, from any thread; `false` ends the round.
///
/// The caller owns the clock. Every round does at least one piece, so a job always gets on.
pub type KeepGoing<'a> = &'a (dyn Fn() -> bool + Sync);
