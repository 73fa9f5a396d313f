//! What the lesson asks of the mathematics: sets to try, exercises, the last six numbers of
//! Theorem 3, and the sign sum worked in the open.

mod analysis;
mod endings;
pub mod groups;
mod largest_first;
mod last_six;
mod practice;
mod signs;

pub use analysis::{AnalysisError, SetAnalysis};
pub use endings::{LastSixSet, endings};
pub use largest_first::searched_largest_first;
pub use last_six::{LastSixBound, SetOrigin, SetOrigins};
pub use practice::{AnswerKey, Question, questions};
pub use signs::{
    Arrangement, OddPair, Pairing, SignChoice, SignTotals, SignsError, Worksheet, sign_choices,
};
