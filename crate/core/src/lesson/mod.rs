//! What the lesson asks of the mathematics: sets to try, exercises, and the cases of Theorem 3.

mod endings;
mod practice;
mod specimen;

pub use endings::{Ending, endings};
pub use practice::{Question, questions};
pub use specimen::{Specimen, SpecimenError};
