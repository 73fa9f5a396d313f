//! What a rule is asked about.

use std::ops::Deref;

use super::Outline;
use crate::subset::Subset;

/// The numbers left. It stands for its [`Outline`], which the search keeps up to date as it goes
/// and which is all that the paper's rules need. Another rule may go through its values.
#[derive(Clone, Copy)]
pub(crate) struct Remainder<'a> {
    pub outline: Outline,
    /// The values of the whole set, rising. A caller with only an outline has none.
    pub whole: Option<&'a [u64]>,
    pub low: Subset,
    pub high: Subset,
}

/// The triples that a firing leaves: the smallest number and one of `summands` make one of `sums`.
#[derive(Clone, Copy)]
pub(crate) struct Choices {
    pub summands: Subset,
    pub sums: Subset,
}

impl<'a> Remainder<'a> {
    /// `None` unless the numbers left fall into one or more threes.
    pub fn of(whole: &'a [u64], left: Subset) -> Option<Self> {
        let outline = Outline::of(&Vec::from_iter(values(whole, left)))?;
        let low = left.members().take(2 * outline.m as usize).collect();
        Some(Self {
            outline,
            whole: Some(whole),
            low,
            high: left - low,
        })
    }

    /// For the public functions that take an outline.
    pub fn of_outline(&outline: &Outline) -> Self {
        Self {
            outline,
            whole: None,
            low: Subset::EMPTY,
            high: Subset::EMPTY,
        }
    }

    #[inline(always)]
    pub fn left(&self) -> Subset {
        self.low | self.high
    }

    /// b₁, …, b₃ₘ.
    ///
    /// # Panics
    /// If there is only an outline, about which a rule that reads the values has no true answer.
    #[inline(always)]
    pub fn values(&self) -> impl Iterator<Item = u64> {
        let whole = self
            .whole
            .expect("this rule needs more than an Outline: use Verdict::of");
        values(whole, self.left())
    }

    #[inline(always)]
    pub fn every_triple(&self) -> Choices {
        Choices {
            summands: self.left(),
            sums: self.left(),
        }
    }
}

#[inline(always)]
fn values(whole: &[u64], left: Subset) -> impl Iterator<Item = u64> {
    left.indices().map(|index| whole[index as usize])
}

impl Deref for Remainder<'_> {
    type Target = Outline;

    #[inline(always)]
    fn deref(&self) -> &Outline {
        &self.outline
    }
}
