//! The ways in which a rule can act on a set.

use serde::Serialize;

use super::{Outline, Rule, theorem1, theorem2, theorem3};

/// A rule together with its effect. Where several hold, the first in this order gets the credit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Firing {
    /// S₁ > S₂.
    Theorem1Cut,
    /// m = 2 and S₁ ≠ S₂.
    Theorem3Cut,
    /// b₁ + b₂ₘ > b₃ₘ.
    Part2Cut,
    /// b₁ + b₂ₘ = b₃ₘ and S₁ ≠ S₂.
    Part3Cut,
    /// b₁ + b₂ₘ = b₃ₘ and S₁ = S₂.
    Part3Force,
    /// b₁ + b₂ₘ₊₁ > b₃ₘ and S₁ ≠ S₂.
    Part4Cut,
    /// S₁ = S₂.
    Part1Narrow,
    /// m = 2 and S₁ = S₂.
    Theorem3Narrow,
}

/// What a firing does to the triples that the search would try.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Effect {
    /// None is tried.
    Cut,
    /// Only b₁ + b₂ₘ = b₃ₘ is tried.
    Force,
    /// Only those of the form low + low = high are tried.
    Narrow,
}

/// The numbers that a rule compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// S₁ against S₂.
    Sums {
        /// S₁.
        s1: u64,
        /// S₂.
        s2: u64,
    },
    /// b₁ plus a partner, against b₃ₘ.
    Reach {
        /// b₁.
        smallest: u64,
        /// b₂ₘ or b₂ₘ₊₁.
        partner: u64,
        /// b₃ₘ.
        largest: u64,
    },
}

impl Evidence {
    pub(super) fn sums(&Outline { s1, s2, .. }: &Outline) -> Self {
        Self::Sums { s1, s2 }
    }

    pub(super) fn reach(set: &Outline, partner: u64) -> Self {
        Self::Reach {
            smallest: set.smallest,
            partner,
            largest: set.largest,
        }
    }
}

impl Firing {
    /// Every firing, in order of credit.
    pub const ALL: [Self; 8] = [
        Self::Theorem1Cut,
        Self::Theorem3Cut,
        Self::Part2Cut,
        Self::Part3Cut,
        Self::Part3Force,
        Self::Part4Cut,
        Self::Part1Narrow,
        Self::Theorem3Narrow,
    ];

    /// Why this firing holds for the set, if it does.
    #[inline(always)]
    pub fn evidence(self, set: &Outline) -> Option<Evidence> {
        match self {
            Self::Theorem1Cut => theorem1::cuts(set.s1, set.s2),
            Self::Theorem3Cut => theorem3::cuts(set),
            Self::Part2Cut => theorem2::part2_cuts(set),
            Self::Part3Cut => theorem2::part3_cuts(set),
            Self::Part3Force => theorem2::part3_forces(set),
            Self::Part4Cut => theorem2::part4_cuts(set),
            Self::Part1Narrow => theorem2::part1_narrows(set),
            Self::Theorem3Narrow => theorem3::narrows(set),
        }
    }

    /// The rule that switches this firing on.
    pub const fn rule(self) -> Rule {
        match self {
            Self::Theorem1Cut => Rule::Theorem1,
            Self::Part1Narrow => Rule::Theorem2Part1,
            Self::Part2Cut => Rule::Theorem2Part2,
            Self::Part3Cut | Self::Part3Force => Rule::Theorem2Part3,
            Self::Part4Cut => Rule::Theorem2Part4,
            Self::Theorem3Cut | Self::Theorem3Narrow => Rule::Theorem3,
        }
    }

    /// What the search does about it.
    pub const fn effect(self) -> Effect {
        match self {
            Self::Part3Force => Effect::Force,
            Self::Part1Narrow | Self::Theorem3Narrow => Effect::Narrow,
            _ => Effect::Cut,
        }
    }

    pub(super) const fn bit(self) -> u8 {
        1 << self as u8
    }
}
