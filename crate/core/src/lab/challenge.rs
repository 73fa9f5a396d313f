//! The challenges, and the paper's cuts in the Lab's language. For the page: no promise.

use super::Conjecture;
use crate::rules::{Rule, Rules};

/// A theorem to find. Any rule meets it that is not refuted and searches no more sets than the
/// model answer does at [`JUDGED_N`](super::JUDGED_N).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Challenge {
    /// Its name in links and in the browser's storage, which never changes.
    pub id: &'static str,
    /// The paper's rules that are on.
    pub rules: Rules,
    /// The text that the reader starts from.
    pub start: &'static str,
    /// The model answer.
    pub answer: &'static str,
    /// A set without a partition, which the answer cuts and the paper's rules do not.
    pub example: &'static [u64],
}

/// In the order in which they are best tried.
pub const CHALLENGES: [Challenge; 6] = [
    Challenge {
        id: "weigh",
        rules: Rules::NAIVE,
        start: "",
        answer: "S1 > S2",
        example: &[3, 4, 5, 6, 7, 9],
    },
    Challenge {
        id: "mend",
        rules: Rules::BASIC,
        start: "b(1) + b(2m+1) > b(3m)",
        answer: PART_4,
        example: &[4, 5, 6, 7, 11, 13],
    },
    Challenge {
        id: "odds",
        rules: Rules::BASIC,
        start: "",
        answer: "odds > 2m",
        example: &[1, 3, 5, 7, 9, 11, 12, 13, 15],
    },
    Challenge {
        id: "sharpen",
        rules: Rules::BASIC,
        start: "b(1) + b(2m) > b(3m)",
        answer: "some i: b(i) + b(2m+1-i) > b(3m)",
        example: &[1, 7, 8, 9, 13, 14],
    },
    Challenge {
        id: "gap",
        rules: Rules::BASIC,
        start: "",
        answer: "0 < (S2 - S1)/2 < b(2m+1) - b(2m)",
        example: &[3, 4, 5, 9, 11, 12],
    },
    Challenge {
        id: "open",
        rules: Rules::THEOREM3,
        start: "",
        answer: "some i: ways(i) = 0",
        example: &[3, 4, 6, 7, 8, 12],
    },
];

const PART_4: &str = "m > 1 and b(1) + b(2m+1) > b(3m) and S1 != S2";

/// Each rule of the paper that cuts, as text. The search does not ask Theorem 2 about the last
/// three numbers, hence `m > 1`.
pub const PAPER_CUTS: [(Rule, &str); 5] = [
    (Rule::Theorem1, "S1 > S2"),
    (Rule::Theorem2Part2, "m > 1 and b(1) + b(2m) > b(3m)"),
    (Rule::Theorem2Part3, "b(1) + b(2m) = b(3m) and S1 != S2"),
    (Rule::Theorem2Part4, PART_4),
    (Rule::Theorem3, "m = 2 and S1 != S2"),
];

impl Challenge {
    /// The challenge with this id.
    pub fn named(id: &str) -> Option<Self> {
        CHALLENGES.into_iter().find(|challenge| challenge.id == id)
    }

    pub(super) fn model(&self) -> Conjecture {
        self.answer.parse().expect("the answers are rules")
    }
}
