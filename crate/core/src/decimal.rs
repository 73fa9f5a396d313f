//! Counts on their way out of the crate.

use std::fmt;

use serde::{Serialize, Serializer};

/// A count that is serialised as a string of digits, because a JSON number loses them past 2^53.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Decimal(#[cfg_attr(feature = "typescript", tsify(type = "string"))] pub u128);

impl From<u64> for Decimal {
    fn from(count: u64) -> Self {
        Self(count.into())
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
