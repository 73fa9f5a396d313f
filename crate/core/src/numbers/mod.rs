//! A validated set of numbers, and reading one from text.

mod obstacle;
mod ratio;
mod read;
mod set;
mod size;

pub use obstacle::Obstacle;
pub use read::{MAX_TEXT_BYTES, ReadError, Reading, decode, decode_any_size, read};
pub use set::{MAX_N, MAX_NUMBERS, MAX_VALUE, Numbers, SetError, Triple};
pub use size::{Size, SizeError};

/// The start of a user's text, fit to quote in a one-line message on a terminal.
pub(crate) fn shortened(text: &str) -> String {
    let mut chars = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = chars.by_ref().take(24).collect();
    if chars.next().is_some() {
        start + "…"
    } else {
        start
    }
}
