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

use super::comparison::SentenceFacts;
use super::evidence::{reach_of_first_high, reach_of_last_low, sums};
use super::{Choices, Outline, Remainder};
use crate::subset::Subset;

/// The premise of the parts that bound the largest summand.
pub fn too_few_below(found: &SentenceFacts) -> String {
    let (m, [_, last_low, _]) = (found.set.m, found.reach());
    format!(
        "To finish a partition from here, the {} numbers left must make {m} triples with {} \
         summands, but only {} numbers are below {last_low}.",
        3 * m,
        2 * m,
        2 * m - 1
    )
}

/// The premise of the parts that find the summands to be the low numbers.
pub fn low_and_high(found: &SentenceFacts) -> String {
    let (need, m) = (found.need(), found.set.m);
    format!(
        "{need} Call the {} smallest low, and the {m} largest high.",
        2 * m
    )
}

/// How the reasons of parts 3 and 4 for a cut both end.
fn unbalanced(found: &SentenceFacts) -> String {
    let [s1, s2] = found.sums();
    format!(
        "so no high number has room to be a summand. \
         Then low and high must balance, but they make {s1} and {s2}."
    )
}

// The conditions are joined by `&`, because a branch on either would be mispredicted.

pub mod part1 {
    use super::*;

    #[inline(always)]
    pub fn narrows(set: &Outline) -> bool {
        sums(set).order().is_eq()
    }

    #[inline(always)]
    pub fn low_low_high(set: &Remainder) -> Choices {
        Choices {
            summands: set.low,
            sums: set.high,
        }
    }

    pub fn premise(found: &SentenceFacts) -> String {
        let (need, m) = (found.need(), found.set.m);
        format!(
            "{need} The {} smallest (low) already match the {m} largest (high), and any swap \
             would make the summands too heavy.",
            2 * m
        )
    }

    pub fn why(found: &SentenceFacts) -> String {
        let [s1, _] = found.sums();
        format!("Low and high balance at {s1}, so every triple must be low + low = high.")
    }

    pub fn why_not(found: &SentenceFacts) -> String {
        let [s1, s2] = found.sums();
        format!("It needs low and high to balance, but they make {s1} and {s2}.")
    }
}

pub mod part2 {
    use super::*;

    #[inline(always)]
    pub fn cuts(set: &Outline) -> bool {
        reach_of_last_low(set).order().is_gt()
    }

    pub fn why(found: &SentenceFacts) -> String {
        let [x, y, z] = found.reach();
        format!(
            "Some summand must be at least {y}, the largest low number. \
             But even {x} + {y} is more than {z}, so there is no room for its sum."
        )
    }

    pub fn why_not(found: &SentenceFacts) -> String {
        format!(
            "It needs the smallest and the last low number to add up to more than the largest, \
             but {}.",
            found.opening()
        )
    }
}

pub mod part3 {
    use super::*;

    #[inline(always)]
    pub fn cuts(set: &Outline) -> bool {
        reach_of_last_low(set).order().is_eq() & sums(set).order().is_ne()
    }

    #[inline(always)]
    pub fn forces(set: &Outline) -> bool {
        reach_of_last_low(set).order().is_eq() & sums(set).order().is_eq()
    }

    #[inline(always)]
    pub fn last_low_triple(set: &Remainder) -> Choices {
        Choices {
            summands: Subset::only(set.low.highest()),
            sums: set.high,
        }
    }

    pub fn why_it_cuts(found: &SentenceFacts) -> String {
        let [x, y, z] = found.reach();
        format!("{x} + {y} only just fits in {z}, {}", unbalanced(found))
    }

    pub fn why_it_forces(found: &SentenceFacts) -> String {
        let [x, y, z] = found.reach();
        format!(
            "Some summand must be at least {y}, the largest low number. \
             There is only just room to add the smallest to it, so {x} + {y} = {z} is forced."
        )
    }

    pub fn why_not(found: &SentenceFacts) -> String {
        format!(
            "It needs the smallest and the last low number to add up to exactly the largest, \
             but {}.",
            found.opening()
        )
    }
}

pub mod part4 {
    use super::*;

    #[inline(always)]
    pub fn cuts(set: &Outline) -> bool {
        reach_of_first_high(set).order().is_gt() & sums(set).order().is_ne()
    }

    pub fn why(found: &SentenceFacts) -> String {
        let [x, y, z] = found.reach();
        format!("Even {x} + {y} is more than {z}, {}", unbalanced(found))
    }

    pub fn why_not(found: &SentenceFacts) -> String {
        match found.sums() {
            [s1, s2] if s1 == s2 => {
                format!("It only cuts sets that do not balance, and both parts make {s1}.")
            }
            _ => format!(
                "It needs the smallest and the first high number to add up to more than the \
                 largest, but {}.",
                found.opening()
            ),
        }
    }
}
