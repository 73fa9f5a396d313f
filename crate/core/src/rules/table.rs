//! The table of rules and firings. The search, its explanations and the page all follow it.

use super::evidence::{reach_of_first_high, reach_of_last_low, sums};
use super::row::{Asked, Effect, FiringRow, RuleRow, Scope, table};
use super::{theorem1, theorem2, theorem3};

table! {
    // In the paper's order. An id stands in links and saved results, so it never changes.
    rules {
        /// S₁ ≤ S₂.
        Theorem1 = "1" => RuleRow {
            name: "Theorem 1",
            short_name: "1",
            statement: "A set with a partition has S₁ ≤ S₂.",
            in_words: "Give up if the low numbers add up to more than the high ones.",
            condition: "S₁ > S₂",
            scope: Scope::AnySet,
            asked: Asked::Always,
            compares: &[sums],
            why_not: theorem1::why_not,
        },
        /// With S₁ = S₂ the summands are the low numbers.
        Theorem2Part1 = "2.1" => RuleRow {
            name: "Theorem 2(1)",
            short_name: "2(1)",
            statement: "If S₁ = S₂, then every triple of a partition is low + low = high.",
            in_words: "If the low and the high numbers have equal totals, try only \
                       triples low + low = high.",
            condition: "S₁ = S₂",
            scope: Scope::AnySet,
            asked: Asked::FromSixNumbers,
            compares: &[sums],
            why_not: theorem2::part1::why_not,
        },
        /// b₁ + b₂ₘ ≤ b₃ₘ.
        Theorem2Part2 = "2.2" => RuleRow {
            name: "Theorem 2(2)",
            short_name: "2(2)",
            statement: "A set with a partition has b₁ + b₂ₘ ≤ b₃ₘ.",
            in_words: "Give up if the smallest number plus the largest low one is more \
                       than the largest number.",
            condition: "b₁ + b₂ₘ > b₃ₘ",
            scope: Scope::AnySet,
            asked: Asked::FromSixNumbers,
            compares: &[reach_of_last_low],
            why_not: theorem2::part2::why_not,
        },
        /// b₁ + b₂ₘ = b₃ₘ forces that triple, and S₁ = S₂.
        Theorem2Part3 = "2.3" => RuleRow {
            name: "Theorem 2(3)",
            short_name: "2(3)",
            statement: "If b₁ + b₂ₘ = b₃ₘ, then a partition has that triple and needs S₁ = S₂.",
            in_words: "If the smallest number plus the largest low one is exactly the largest \
                       number, try only that triple, and only if low and high have equal totals.",
            condition: "b₁ + b₂ₘ = b₃ₘ",
            scope: Scope::AnySet,
            asked: Asked::FromSixNumbers,
            compares: &[reach_of_last_low, sums],
            why_not: theorem2::part3::why_not,
        },
        /// b₁ + b₂ₘ₊₁ > b₃ₘ forces S₁ = S₂.
        Theorem2Part4 = "2.4" => RuleRow {
            name: "Theorem 2(4)",
            short_name: "2(4)",
            statement: "If b₁ + b₂ₘ₊₁ > b₃ₘ, then a partition needs S₁ = S₂.",
            in_words: "If every high number is too large to be added to another, give up \
                       unless low and high have equal totals.",
            condition: "b₁ + b₂ₘ₊₁ > b₃ₘ and S₁ ≠ S₂",
            scope: Scope::AnySet,
            asked: Asked::FromSixNumbers,
            compares: &[reach_of_first_high, sums],
            why_not: theorem2::part4::why_not,
        },
        /// The last six numbers of {1, …, 3n} have S₁ = S₂.
        Theorem3 = "3" => RuleRow {
            name: "Theorem 3",
            short_name: "3",
            statement: "In the search of 1, …, 3n, the last six numbers need S₁ = S₂.",
            in_words: "With six numbers left, give up unless low and high have equal totals.",
            condition: "six numbers are left",
            scope: Scope::ClassicSearch,
            asked: Asked::AtSixNumbers,
            compares: &[sums],
            why_not: theorem3::why_not,
        },
    }

    // In order of credit: where several hold, the search acts on the first.
    // One that does not cut names the triples to keep.
    firings {
        /// S₁ > S₂.
        Theorem1Cut if theorem1::holds => FiringRow {
            rule: Rule::Theorem1,
            effect: Effect::Cut,
            line: "if S₁ > S₂: cut",
            premise: theorem1::premise,
            why: theorem1::why,
            hidden_by: None,
        },
        /// m = 2 and S₁ ≠ S₂.
        Theorem3Cut if theorem3::cuts => FiringRow {
            rule: Rule::Theorem3,
            effect: Effect::Cut,
            line: "if m = 2 and S₁ ≠ S₂: cut",
            premise: theorem3::premise,
            why: theorem3::why_it_cuts,
            hidden_by: None,
        },
        /// b₁ + b₂ₘ > b₃ₘ.
        Part2Cut if theorem2::part2::cuts => FiringRow {
            rule: Rule::Theorem2Part2,
            effect: Effect::Cut,
            line: "if b₁ + b₂ₘ > b₃ₘ: cut",
            premise: theorem2::too_few_below,
            why: theorem2::part2::why,
            hidden_by: None,
        },
        /// b₁ + b₂ₘ = b₃ₘ and S₁ ≠ S₂.
        Part3Cut if theorem2::part3::cuts => FiringRow {
            rule: Rule::Theorem2Part3,
            effect: Effect::Cut,
            line: "if b₁ + b₂ₘ = b₃ₘ and S₁ ≠ S₂: cut",
            premise: theorem2::low_and_high,
            why: theorem2::part3::why_it_cuts,
            hidden_by: None,
        },
        /// b₁ + b₂ₘ = b₃ₘ and S₁ = S₂.
        Part3Force if theorem2::part3::forces, keep theorem2::part3::last_low_triple => FiringRow {
            rule: Rule::Theorem2Part3,
            effect: Effect::Force,
            line: "if b₁ + b₂ₘ = b₃ₘ: keep only that triple",
            premise: theorem2::too_few_below,
            why: theorem2::part3::why_it_forces,
            hidden_by: None,
        },
        /// b₁ + b₂ₘ₊₁ > b₃ₘ and S₁ ≠ S₂.
        Part4Cut if theorem2::part4::cuts => FiringRow {
            rule: Rule::Theorem2Part4,
            effect: Effect::Cut,
            line: "if b₁ + b₂ₘ₊₁ > b₃ₘ and S₁ ≠ S₂: cut",
            premise: theorem2::low_and_high,
            why: theorem2::part4::why,
            hidden_by: None,
        },
        /// S₁ = S₂.
        Part1Narrow if theorem2::part1::narrows, keep theorem2::part1::low_low_high => FiringRow {
            rule: Rule::Theorem2Part1,
            effect: Effect::Narrow,
            line: "if S₁ = S₂: keep only low + low = high",
            premise: theorem2::part1::premise,
            why: theorem2::part1::why,
            hidden_by: None,
        },
        /// m = 2 and S₁ = S₂.
        Theorem3Narrow if theorem3::narrows, keep theorem2::part1::low_low_high => FiringRow {
            rule: Rule::Theorem3,
            effect: Effect::Narrow,
            line: "if m = 2: keep only the four cases",
            premise: theorem3::premise,
            why: theorem3::why_it_narrows,
            hidden_by: Some(Rule::Theorem2Part1),
        },
    }
}
