//! A validated set of numbers, and reading one from text.

mod obstacle;
pub(crate) mod ratio;
mod set;
mod size;

pub use crate::text::set::{
    Column, MAX_TEXT_BYTES, ReadError, Reading, columns, decode, decode_any_size, read, read_column,
};
pub use obstacle::Obstacle;
pub use set::{MAX_N, MAX_NUMBERS, MAX_VALUE, Numbers, SetError, Triple};
pub use size::{Size, SizeError};

/// The start of a user's text, fit to quote in a one-line message on a terminal.
pub(crate) fn shortened(text: &str) -> String {
    shortened_to(text, 24)
}

pub(crate) fn shortened_to(text: &str, length: usize) -> String {
    let mut chars = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = chars.by_ref().take(length).collect();
    if chars.next().is_some() {
        start + "…"
    } else {
        start
    }
}
