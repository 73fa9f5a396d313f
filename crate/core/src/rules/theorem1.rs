//! Theorem 1: a set with a partition has S₁ ≤ S₂.
//!
//! In a partition the 2m summands add up to exactly as much as the m sums. No 2m numbers add up
//! to less than the low ones, and no m numbers to more than the high ones, so
//! S₁ ≤ summands = sums ≤ S₂. Cutting a set with S₁ > S₂ therefore loses nothing, in whatever
//! order the triples are placed.
//!
//! For {4, 5, 6, 7, 8, 9}, any four summands make at least 4 + 5 + 6 + 7 = 22, while two sums
//! make at most 8 + 9 = 17.

use super::Evidence;

/// Cuts a set whose lowest two thirds add up to `s1` and whose highest third adds up to `s2`.
///
/// ```
/// use sumtriples_core::rules::theorem1;
///
/// assert!(theorem1::cuts(4 + 5 + 6 + 7, 8 + 9).is_some());
/// assert!(theorem1::cuts(1 + 2, 3).is_none());
/// ```
#[inline(always)]
pub fn cuts(s1: u64, s2: u64) -> Option<Evidence> {
    (s1 > s2).then_some(Evidence::Sums { s1, s2 })
}
