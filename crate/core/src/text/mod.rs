//! The readers of what people type, paste and save. The mathematics uses none of this.
//!
//! [`set`] reads a set, and [`answers`] reads partitions to check. `numbers` and `solutions` make
//! them public. The other files cut up text for both.

pub mod answers;
mod respell;
mod rows;
pub mod set;
mod vocabulary;
mod words;
