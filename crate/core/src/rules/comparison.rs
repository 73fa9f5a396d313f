//! What a rule compared, in the user's notation. Its sentences and the page's drawings come from this.

use std::cmp::Ordering;

use serde::Serialize;

use super::{Evidence, Remainder};
use crate::numbers::Numbers;

/// One piece of [`Evidence`], in the user's notation and with the members that it used.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Comparison {
    /// What is compared.
    pub kind: ComparisonKind,
    /// The terms of the comparison, from left to right.
    pub terms: Vec<ComparedValue>,
    /// The comparison in this set's numbers, such as `S₁ = 22 > 17 = S₂`.
    pub text: String,
    /// The sum of a reach, if it is more than the largest number.
    pub overshoot: Option<String>,
}

/// The kinds of [`Evidence`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ComparisonKind {
    /// The terms are S₁ and S₂.
    Sums,
    /// The terms are b₁, its partner and b₃ₘ, with one member each.
    Reach,
}

/// A quantity that a rule used.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ComparedValue {
    /// Its name in the rule's statement, such as `b₂ₘ` or `S₁`.
    pub name: String,
    /// The indices of the numbers that make it up.
    pub members: Vec<u32>,
    /// Its value, in the user's notation.
    pub value: String,
}

impl Comparison {
    pub(super) fn of(evidence: Evidence, numbers: &Numbers, set: &Remainder) -> Self {
        let left = Vec::from_iter(set.left().indices());
        let (low, high) = left.split_at(left.len() / 3 * 2);
        let total = |name: &str, members: &[u32], value| ComparedValue {
            name: name.to_owned(),
            members: members.to_vec(),
            value: numbers.show(value),
        };
        let member = |name: &str, value| {
            let index = numbers.values().partition_point(|&other| other < value) as u32;
            ComparedValue {
                name: name.to_owned(),
                members: vec![index],
                value: numbers.label(index).to_owned(),
            }
        };
        let order = evidence.order();
        match evidence {
            Evidence::Sums { s1, s2 } => {
                let terms = [total("S₁", low, s1), total("S₂", high, s2)];
                let [s1, s2] = terms.each_ref().map(|term| &term.value);
                Self {
                    kind: ComparisonKind::Sums,
                    text: match order {
                        Ordering::Less => format!("S₁ = {s1} < {s2} = S₂"),
                        Ordering::Equal => format!("S₁ = S₂ = {s1}"),
                        Ordering::Greater => format!("S₁ = {s1} > {s2} = S₂"),
                    },
                    terms: terms.into(),
                    overshoot: None,
                }
            }
            Evidence::Reach {
                smallest,
                partner,
                largest,
            } => {
                let is_low = set.values().take(low.len()).any(|value| value == partner);
                let terms = [
                    member("b₁", smallest),
                    member(if is_low { "b₂ₘ" } else { "b₂ₘ₊₁" }, partner),
                    member("b₃ₘ", largest),
                ];
                let [x, y, z] = terms.each_ref().map(|term| &term.value);
                let sum = numbers.show(smallest + partner);
                Self {
                    kind: ComparisonKind::Reach,
                    text: match order {
                        Ordering::Less => format!("{x} + {y} = {sum} < {z}"),
                        Ordering::Equal => format!("{x} + {y} = {z}"),
                        Ordering::Greater => format!("{x} + {y} = {sum} > {z}"),
                    },
                    terms: terms.into(),
                    overshoot: order.is_gt().then_some(sum),
                }
            }
        }
    }
}

/// What a rule's sentences are made from: the set, and what the rule compared in it.
pub(super) struct SentenceFacts<'a> {
    pub set: Remainder<'a>,
    pub evidence: Vec<Comparison>,
}

impl SentenceFacts<'_> {
    /// What any partition of the set must do, which is where every theorem starts.
    pub fn need(&self) -> String {
        let m = self.set.m;
        format!(
            "The {} numbers left must make {m} triples x + y = z, so the {} summands must have the \
             same total as the {m} sums.",
            3 * m,
            2 * m
        )
    }

    /// S₁ and S₂.
    pub fn sums(&self) -> [&str; 2] {
        self.terms(ComparisonKind::Sums)
    }

    /// b₁, its partner and b₃ₘ.
    pub fn reach(&self) -> [&str; 3] {
        self.terms(ComparisonKind::Reach)
    }

    /// The comparison that the rule starts from, written out.
    pub fn opening(&self) -> &str {
        &self.evidence[0].text
    }

    fn terms<const N: usize>(&self, kind: ComparisonKind) -> [&str; N] {
        let comparison = self
            .evidence
            .iter()
            .find(|comparison| comparison.kind == kind);
        let terms = &comparison
            .expect("the rule's row lists this comparison")
            .terms;
        std::array::from_fn(|at| terms[at].value.as_str())
    }
}
