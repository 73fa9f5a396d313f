//! Theorem 1: a set with a partition has S₁ ≤ S₂.
//!
//! In a partition the 2m summands add up to exactly as much as the m sums. No 2m numbers add up
//! to less than the low ones, and no m numbers to more than the high ones, so
//! S₁ ≤ summands = sums ≤ S₂. Cutting a set with S₁ > S₂ therefore loses nothing, in whatever
//! order the triples are placed.
//!
//! For {4, 5, 6, 7, 8, 9}, any four summands make at least 4 + 5 + 6 + 7 = 22, while two sums
//! make at most 8 + 9 = 17.

use super::comparison::SentenceFacts;
use super::{Evidence, Outline};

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
    let sums = Evidence::Sums { s1, s2 };
    sums.order().is_gt().then_some(sums)
}

#[inline(always)]
pub(super) fn holds(set: &Outline) -> bool {
    cuts(set.s1, set.s2).is_some()
}

pub(super) fn premise(found: &SentenceFacts) -> String {
    match found.set.m {
        1 => "The last three numbers must make one triple.".to_owned(),
        _ => found.need(),
    }
}

pub(super) fn why(found: &SentenceFacts) -> String {
    let [s1, s2] = found.sums();
    match found.set.m {
        1 => format!(
            "The two smaller numbers add up to {s1}, which is more than the last one, {s2}."
        ),
        m => format!(
            "The {} smallest numbers add up to {s1}, more than the {m} largest ({s2}). \
             However we choose, the summands outweigh the sums.",
            2 * m
        ),
    }
}

pub(super) fn why_not(found: &SentenceFacts) -> String {
    let [s1, s2] = found.sums();
    format!("It needs the low numbers to outweigh the high ones, but {s1} is not more than {s2}.")
}
