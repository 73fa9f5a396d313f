//! Theorem 3: in the smallest-first search of {1, …, 3n}, the last six numbers need S₁ = S₂.
//!
//! Each of the n − 2 triples placed took the smallest number left, so b₁ ≥ n − 1, b₂ ≥ n and
//! b₃ ≥ n + 1, while b₆ ≤ 3n. Suppose one of the two last sums were low. It is at least
//! b₁ + b₂ ≥ 2n − 1, and then b₅ would have to be a summand of b₆. That leaves four ways:
//!
//! | the low sum | then b₅ ≥ | b₅'s partner | so b₆ ≥ |
//! | --- | --- | --- | --- |
//! | b₁ + b₂ = b₃ | 2n + 1 | b₄ ≥ 2n | 4n + 1 |
//! | b₁ + b₂ = b₄ | 2n | b₃ ≥ n + 1 | 3n + 1 |
//! | b₁ + b₃ = b₄ | 2n + 1 | b₂ ≥ n | 3n + 1 |
//! | b₂ + b₃ = b₄ | 2n + 2 | b₁ ≥ n − 1 | 3n + 1 |
//!
//! All overshoot 3n. So the sums are b₅ and b₆, which means S₁ = S₂ and leaves the paper's four
//! cases: b₁ + b₂, b₁ + b₃ or b₁ + b₄ = b₅, and b₁ + b₄ = b₆.
//!
//! At n = 4, placing 1 + 8 = 9 and 2 + 5 = 7 leaves {3, 4, 6, 10, 11, 12}, with S₁ = S₂ = 23, so
//! it passes; placing 1 + 6 = 7 and 2 + 8 = 10 leaves {3, 4, 5, 9, 11, 12}, with S₁ = 21 and
//! S₂ = 23, so it is cut. The bounds matter: {1, 2, 3, 10, 20, 30} has S₁ = 16 and S₂ = 50, yet
//! it has a partition. The search therefore refuses this rule for any other set.

use super::Outline;
use super::comparison::SentenceFacts;
use super::evidence::sums;

#[inline(always)]
pub fn cuts(set: &Outline) -> bool {
    (set.m == 2) & sums(set).order().is_ne()
}

/// The four cases are the triples low + low = high that six balanced numbers can have.
#[inline(always)]
pub fn narrows(set: &Outline) -> bool {
    (set.m == 2) & sums(set).order().is_eq()
}

pub fn premise(_: &SentenceFacts) -> String {
    "The small numbers are used up by now, so the last two sums can only be the 2 largest numbers \
     left (high). The other 4 (low) must have the same total."
        .to_owned()
}

pub fn why_it_cuts(found: &SentenceFacts) -> String {
    let [s1, s2] = found.sums();
    format!(
        "The last six numbers must balance, but the four low ones add up to {s1} \
         and the two high ones to {s2}."
    )
}

pub fn why_it_narrows(found: &SentenceFacts) -> String {
    let [s1, _] = found.sums();
    format!("The last six numbers balance at {s1}, so both triples must be low + low = high.")
}

pub fn why_not(found: &SentenceFacts) -> String {
    format!(
        "It needs exactly six numbers, and {} are left.",
        3 * found.set.m
    )
}
