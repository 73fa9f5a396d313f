//! Reasons, seen without any search, why a set has no partition.

use std::fmt;

/// Why the count is 0. Its `Display` is the argument, in a sentence or two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// n leaves this remainder, 2 or 3, modulo 4, so {1, …, 3n} has an odd total.
    Remainder(u32),
    /// The set has this many numbers, which is no multiple of 3.
    Size(usize),
    /// The total is odd once the numbers are scaled to coprime integers.
    OddTotal,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const PARITY: &str =
            "Each triple x + y = z adds up to 2z, so a partition needs an even total";
        match self {
            Self::Remainder(remainder) => write!(
                f,
                "{PARITY}. The total of 1, …, 3n is odd when n ≡ {remainder} (mod 4)."
            ),
            Self::Size(size) => write!(f, "The set's size, {size}, is not a multiple of 3."),
            Self::OddTotal => write!(
                f,
                "{PARITY}. Scaled to whole numbers with no common factor, this set has an odd total."
            ),
        }
    }
}

impl Obstacle {
    /// The obstacle for {1, …, 3n}, whose total 3n(3n + 1)/2 is odd for n ≡ 2, 3 (mod 4).
    pub fn for_classic(n: u32) -> Option<Self> {
        (n % 4 >= 2).then_some(Self::Remainder(n % 4))
    }
}
