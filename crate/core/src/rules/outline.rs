//! The few facts about a set that the theorems look at.

/// The two sums and four boundary numbers of a set b₁ < … < b₃ₘ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Outline {
    /// How many triples are still to be placed.
    pub m: u32,
    /// S₁, the sum of the 2m low numbers.
    pub s1: u64,
    /// S₂, the sum of the m high numbers.
    pub s2: u64,
    /// b₁.
    pub smallest: u64,
    /// b₂ₘ.
    pub last_low: u64,
    /// b₂ₘ₊₁.
    pub first_high: u64,
    /// b₃ₘ.
    pub largest: u64,
}

impl Outline {
    /// The outline of rising values, if their number is a positive multiple of 3.
    pub fn of(values: &[u64]) -> Option<Self> {
        let m = values.len() / 3;
        let (low, high) = values.split_at(2 * m);
        (m > 0 && high.len() == m).then(|| Self {
            m: m as u32,
            s1: low.iter().sum(),
            s2: high.iter().sum(),
            smallest: low[0],
            last_low: low[2 * m - 1],
            first_high: high[0],
            largest: high[m - 1],
        })
    }
}
