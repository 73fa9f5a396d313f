//! The set to be partitioned.

use num_integer::Integer;

use super::Obstacle;

/// The most numbers in a set, so that a subset fits one machine word.
pub const MAX_NUMBERS: usize = 64;
/// The largest n for which {1, …, 3n} is a [`Numbers`].
pub const MAX_N: u32 = MAX_NUMBERS as u32 / 3;
/// The largest number, over the set's common denominator.
pub const MAX_VALUE: u64 = 10u64.pow(15);

/// Up to 64 distinct positive numbers in rising order, as integers over a common denominator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numbers {
    values: Vec<u64>,
}

/// Why some integers do not form a [`Numbers`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SetError {
    #[error("A set holds at most {MAX_NUMBERS} numbers.")]
    TooMany,
    #[error("{0} is not between 1 and 10^15.")]
    OutOfRange(u64),
    #[error("{0} is in the set twice.")]
    Repeated(u64),
}

impl Numbers {
    /// The set of these integers, given in any order.
    pub fn new(values: impl IntoIterator<Item = u64>) -> Result<Self, SetError> {
        let mut values: Vec<u64> = values.into_iter().take(MAX_NUMBERS + 1).collect();
        if values.len() > MAX_NUMBERS {
            return Err(SetError::TooMany);
        }
        values.sort_unstable();
        if let Some(&value) = values.iter().find(|value| !(1..=MAX_VALUE).contains(value)) {
            return Err(SetError::OutOfRange(value));
        }
        if let Some(pair) = values.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(SetError::Repeated(pair[0]));
        }
        Ok(Self { values })
    }

    /// The set {1, …, 3n}.
    pub fn classic(n: u32) -> Result<Self, SetError> {
        Self::new(1..=3 * u64::from(n))
    }

    /// The numbers in rising order, over their common denominator.
    pub fn values(&self) -> &[u64] {
        &self.values
    }

    /// The number at this index, as the user wrote it.
    pub fn label(&self, index: usize) -> String {
        self.values[index].to_string()
    }

    /// A sum or difference of [`values`](Self::values), written in the user's units.
    pub fn show(&self, value: u64) -> String {
        value.to_string()
    }

    /// The n for which this set is exactly {1, …, 3n}, if there is one.
    pub fn classic_n(&self) -> Option<u32> {
        let size = self.values.len();
        let is_classic = size.is_multiple_of(3) && self.values.iter().copied().eq(1..=size as u64);
        is_classic.then_some(size as u32 / 3)
    }

    /// The values divided by their greatest common divisor, which keeps every triple.
    pub fn coprime_values(&self) -> Vec<u64> {
        let divisor = self.values.iter().fold(0, |gcd, value| value.gcd(&gcd));
        self.values.iter().map(|value| value / divisor).collect()
    }

    /// What rules out a partition before any search, if anything does.
    pub fn obstacle(&self) -> Option<Obstacle> {
        if !self.values.len().is_multiple_of(3) {
            return Some(Obstacle::Size(self.values.len()));
        }
        if let Some(n) = self.classic_n() {
            return Obstacle::for_classic(n);
        }
        let total: u64 = self.coprime_values().iter().sum();
        total.is_odd().then_some(Obstacle::OddTotal)
    }
}
