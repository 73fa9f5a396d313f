//! OEIS A002849: the largest collections of disjoint triples x + y = z in {1, …, N}.

use itertools::Itertools;

use crate::numbers::{MAX_NUMBERS, Numbers, Obstacle, Size, SizeError};

/// The problem for one N.
///
/// ```
/// use sumtriples_core::count::Packings;
///
/// let packings = Packings::read("7")?;
/// assert_eq!((packings.triples(), packings.spare()), (2, 1));
/// let left_out: Vec<_> = packings.left_out().collect();
/// assert_eq!(left_out, [[2], [4], [6]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packings {
    largest: u32,
}

impl Packings {
    /// The largest N.
    pub const LIMIT: u32 = MAX_NUMBERS as u32;

    /// Reads N.
    pub fn read(text: &str) -> Result<Self, SizeError> {
        Ok(Self {
            largest: Size::read(text, Self::LIMIT)?.value()?,
        })
    }

    /// N, the largest number.
    pub fn largest(self) -> u32 {
        self.largest
    }

    /// The size of a largest collection: ⌊N/3⌋, which R. K. Guy showed is reached, except that
    /// parity costs one triple when N ≡ 6 or 9 (mod 12).
    pub fn triples(self) -> u32 {
        let n = self.largest / 3;
        n - u32::from(self.largest == 3 * n && Obstacle::for_classic(n).is_some())
    }

    /// How many numbers a largest collection leaves over.
    pub fn spare(self) -> u32 {
        self.largest - 3 * self.triples()
    }

    /// The paper's reduction: each choice of spare numbers that leaves an even total. The count
    /// is the sum of the partitions of what is left.
    ///
    /// The paper asks for a total divisible by 4, which loses solutions: 17 in place of 40 at N = 13.
    pub fn left_out(self) -> impl Iterator<Item = Vec<u64>> {
        let total: u64 = self.values().sum();
        let choices = self.values().combinations(self.spare() as usize);
        choices.filter(move |spare| (total - spare.iter().sum::<u64>()).is_multiple_of(2))
    }

    /// The set that remains when these numbers are left out.
    pub fn subproblem(self, left_out: &[u64]) -> Numbers {
        Numbers::new(self.values().filter(|value| !left_out.contains(value)))
            .expect("N is within the limit")
    }

    pub(super) fn values(self) -> impl Iterator<Item = u64> {
        1..=u64::from(self.largest)
    }
}
