//! What a rule is asked about.

use std::ops::Deref;

use super::Outline;
use crate::subset::Subset;

/// The numbers left. It derefs to its [`Outline`], which is all that the paper's rules need.
/// Another rule may read its values.
#[derive(Clone, Copy)]
pub(crate) struct Remainder<'a> {
    pub outline: Outline,
    /// The values of the whole set, rising.
    pub whole: &'a [u64],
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
            whole,
            low,
            high: left - low,
        })
    }

    #[inline(always)]
    pub fn left(&self) -> Subset {
        self.low | self.high
    }

    /// b₁, …, b₃ₘ, scaled to whole numbers as in `Numbers::values`.
    #[inline(always)]
    pub fn values(&self) -> impl Iterator<Item = u64> {
        values(self.whole, self.left())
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

/// What a rule's test takes: an [`Outline`] or a [`Remainder`].
pub(super) trait TestInput {
    /// The test's answer for a caller who has only an outline. A test that needs more is not run.
    fn holds_in_outline(test: impl Fn(&Self) -> bool, outline: &Outline) -> bool;
}

impl TestInput for Outline {
    fn holds_in_outline(test: impl Fn(&Self) -> bool, outline: &Outline) -> bool {
        test(outline)
    }
}

impl TestInput for Remainder<'_> {
    fn holds_in_outline(_: impl Fn(&Self) -> bool, _: &Outline) -> bool {
        false
    }
}
