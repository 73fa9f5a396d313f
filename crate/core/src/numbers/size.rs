//! Reading the n of a problem from text.

use super::ratio::is_digits;
use super::{Obstacle, shortened};

/// A whole number as the user gave it, of any length, with the limit that applies to it.
///
/// It may exceed the limit, because parity answers half of all n whatever their size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Size {
    digits: String,
    limit: u32,
}

/// Why a text is no usable n. The message names the cause and the limit.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}: give a whole number from 0 to {limit}.")]
pub struct SizeError {
    cause: String,
    limit: u32,
}

impl Size {
    /// Reads a whole number that is not negative.
    pub fn read(text: &str, limit: u32) -> Result<Self, SizeError> {
        let text = text.trim();
        let unsigned = text.strip_prefix(['+', '-', '−']).unwrap_or(text);
        let is_fraction = unsigned
            .split_once(['.', ',', '/'])
            .is_some_and(|(left, right)| (left.is_empty() || is_digits(left)) && is_digits(right));
        let cause = if text.is_empty() {
            "n is empty".to_owned()
        } else if !is_digits(unsigned) && !is_fraction {
            format!("“{}” is not a number in plain digits", shortened(text))
        } else if text.starts_with(['-', '−']) {
            format!("{} is negative", shortened(text))
        } else if is_fraction {
            format!("{} is written as a fraction", shortened(text))
        } else {
            let digits = format!("{:0>1}", unsigned.trim_start_matches('0'));
            return Ok(Self { digits, limit });
        };
        Err(SizeError { cause, limit })
    }

    /// The number in digits, however large it is.
    pub fn digits(&self) -> &str {
        &self.digits
    }

    /// The number, if it is within its limit.
    pub fn value(&self) -> Result<u32, SizeError> {
        let value = self.digits.parse().ok();
        value.filter(|&n| n <= self.limit).ok_or_else(|| SizeError {
            cause: format!("{} is too large", shortened(&self.digits)),
            limit: self.limit,
        })
    }

    /// Why {1, …, 3n} has no partition for this n, however large it is.
    pub fn obstacle(&self) -> Option<Obstacle> {
        let digits = self.digits.bytes().map(|digit| u32::from(digit - b'0'));
        Obstacle::for_classic(digits.fold(0, |rest, digit| (10 * rest + digit) % 4))
    }
}
