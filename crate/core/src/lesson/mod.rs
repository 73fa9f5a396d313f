//! What the lesson asks of the mathematics: exercises, and the cases of Theorem 3.

mod endings;
mod practice;

pub use endings::{Ending, endings};
pub use practice::{Question, questions};
