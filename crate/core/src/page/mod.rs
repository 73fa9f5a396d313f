//! What only the web page needs. Nothing here is a promise: any release may change it.

pub mod free_board;
pub mod lesson;
pub mod map;
mod status;
pub mod stepper;

pub use crate::rules::answer::Answer;
pub use crate::rules::comparison::{ComparedValue, Comparison, ComparisonKind};
pub use status::SearchStatus;
