//! A validated set of numbers, and reading one from text.

mod obstacle;
mod set;
mod size;

pub use obstacle::Obstacle;
pub use set::{MAX_N, MAX_NUMBERS, MAX_VALUE, Numbers, SetError};
pub use size::{Size, SizeError};
