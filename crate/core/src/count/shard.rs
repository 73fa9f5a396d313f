//! One of several equal shares of a count.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

/// Share I of K, written `I/K`, with I from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    pub(super) index: u32,
    pub(super) of: u32,
}

/// A text that names no shard.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "a shard is I/K, with K from 1 to {} and I from 0 to K − 1",
    Shard::LIMIT
)]
pub struct ShardError;

impl Shard {
    /// The count in one piece.
    pub const WHOLE: Self = Self { index: 0, of: 1 };
    /// The most shards of one count.
    pub const LIMIT: u32 = 1_000_000;

    /// This shard's share of that many slices.
    pub(super) fn range(self, slices: u64) -> Range<u64> {
        let boundary = |index: u32| slices * u64::from(index) / u64::from(self.of);
        boundary(self.index)..boundary(self.index + 1)
    }
}

impl FromStr for Shard {
    type Err = ShardError;

    fn from_str(text: &str) -> Result<Self, ShardError> {
        let number = |part: &str| part.parse().map_err(|_| ShardError);
        let (index, of) = text.split_once('/').ok_or(ShardError)?;
        let (index, of) = (number(index)?, number(of)?);
        (index < of && of <= Self::LIMIT)
            .then_some(Self { index, of })
            .ok_or(ShardError)
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.of)
    }
}
