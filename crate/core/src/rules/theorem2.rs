//! Theorem 2: what the numbers at the edges of the low and high parts reveal.
//!
//! **(1)** Theorem 1 rests on S₁ ≤ summands = sums ≤ S₂. The ends are equal exactly when the
//! summands are the low numbers and the sums are the high ones. So with S₁ = S₂ only triples
//! low + low = high need trying, and each takes as much from S₁ as from S₂, which keeps the
//! balance all the way down. In {2, 3, 5, 7, 8, 9} both sums are 17, so 2 + 3 = 5 is spared.
//!
//! **(2)** There are 2m summands, so the largest is at least b₂ₘ. Its partner is at least b₁ and
//! their sum is at most b₃ₘ. Hence b₁ + b₂ₘ > b₃ₘ leaves no partition. In {2, 3, 4, 12, 13, 14}
//! there is just room, as 2 + 12 = 14; in {3, 4, 5, 20, 21, 22} there is none.
//!
//! **(3)** If b₁ + b₂ₘ = b₃ₘ, that argument has no slack: the largest summand is b₂ₘ and its triple
//! is {b₁, b₂ₘ, b₃ₘ}. The summands are then the low numbers, so S₁ = S₂ by (1). The search cuts if
//! the sums differ, and otherwise tries that triple alone: 2 + 7 = 9 in {2, 3, 5, 7, 8, 9}.
//!
//! **(4)** If b₁ + b₂ₘ₊₁ > b₃ₘ, every high number is too large to be a summand. Again the summands
//! are the low numbers and S₁ = S₂, so the search cuts if the sums differ. In {3, 4, 5, 6, 11, 13},
//! 3 + 11 > 13 while S₁ = 18 and S₂ = 24.

use super::{Evidence, Outline};

// The conditions are joined by `&`, because a branch on either would be mispredicted.

#[inline(always)]
pub fn part1_narrows(set: &Outline) -> Option<Evidence> {
    (set.s1 == set.s2).then_some(Evidence::sums(set))
}

#[inline(always)]
pub fn part2_cuts(set: &Outline) -> Option<Evidence> {
    let overshoots = set.smallest + set.last_low > set.largest;
    overshoots.then_some(Evidence::reach(set, set.last_low))
}

#[inline(always)]
pub fn part3_cuts(set: &Outline) -> Option<Evidence> {
    (is_tight(set) & (set.s1 != set.s2)).then_some(Evidence::reach(set, set.last_low))
}

#[inline(always)]
pub fn part3_forces(set: &Outline) -> Option<Evidence> {
    (is_tight(set) & (set.s1 == set.s2)).then_some(Evidence::reach(set, set.last_low))
}

#[inline(always)]
pub fn part4_cuts(set: &Outline) -> Option<Evidence> {
    let overshoots = set.smallest + set.first_high > set.largest;
    (overshoots & (set.s1 != set.s2)).then_some(Evidence::reach(set, set.first_high))
}

#[inline(always)]
fn is_tight(set: &Outline) -> bool {
    set.smallest + set.last_low == set.largest
}
