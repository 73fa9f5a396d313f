//! One set of numbers left, and the move from it to the next.
//!
//! Which way a comparison goes here is close to random, so hardly anything branches on one.

use super::lookup::NumberLookup;
use crate::numbers::Triple;
use crate::rules::{Choices, Firing, Outline, Remainder, Rules};
use crate::subset::{Index, Subset, Value};

/// The numbers left, split into the low 2m and the high m, with their sums.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Node {
    pub low: Subset,
    pub high: Subset,
    pub s1: Value,
    pub s2: Value,
    pub m: u32,
}

/// A node that the rules have looked at.
#[derive(Clone, Copy, Debug, Default)]
pub struct Visit {
    pub node: Node,
    pub firing: Option<Firing>,
    /// The partners of the smallest number that the search tries.
    pub partners: Subset,
}

impl Visit {
    /// Whether the search goes down from here.
    #[inline(always)]
    pub fn has_branches(&self) -> bool {
        !self.partners.is_empty()
    }

    /// The visit that follows from choosing this partner.
    pub fn child(&self, values: &[u64], rules: Rules, y: Index) -> Self {
        self.node.place(values, y).visit(values, rules)
    }

    /// The visits that follow, in the order of the search, each with its partner.
    pub fn children(self, values: &[u64], rules: Rules) -> impl Iterator<Item = (Index, Self)> {
        self.partners
            .members()
            .map(move |y| (y, self.child(values, rules, y)))
    }
}

impl Node {
    /// The whole set, if its size is a multiple of 3.
    pub fn root(values: &[u64]) -> Option<Self> {
        let whole = Subset::first(values.len() as u32);
        (values.len().is_multiple_of(3)).then(|| Self::of(values, whole))
    }

    /// Some 3m numbers of the whole set.
    pub fn of(values: &[u64], left: Subset) -> Self {
        let m = left.len() / 3;
        let low: Subset = left.members().take(2 * m as usize).collect();
        let high = left - low;
        let total = |part: Subset| part.members().map(|index| values.value(index)).sum();
        Self {
            low,
            high,
            s1: total(low),
            s2: total(high),
            m,
        }
    }

    /// The numbers left.
    #[inline(always)]
    pub fn left(&self) -> Subset {
        self.low | self.high
    }

    #[inline(always)]
    pub fn is_solution(&self) -> bool {
        self.m == 0
    }

    /// The index of b₁, which is placed next.
    #[inline(always)]
    pub fn smallest(&self) -> Index {
        self.low.lowest()
    }

    #[inline(always)]
    pub fn remainder<'a>(&self, lookup: impl NumberLookup + 'a) -> Remainder<'a> {
        let value = |index| lookup.value(index).0;
        Remainder {
            outline: Outline {
                m: self.m,
                s1: self.s1.0,
                s2: self.s2.0,
                smallest: value(self.smallest()),
                last_low: value(self.low.highest()),
                first_high: value(self.high.lowest()),
                largest: value(self.high.highest()),
            },
            whole: lookup.values(),
            low: self.low,
            high: self.high,
        }
    }

    /// Asks the rules, and finds the partners that they leave.
    #[inline(always)]
    pub fn visit(self, lookup: impl NumberLookup, rules: Rules) -> Visit {
        // This branch pays: among the children of one set, those that Theorem 1 cuts are neighbours.
        if rules.cuts_before_the_call(self.s1.0, self.s2.0) {
            return Visit {
                node: self,
                firing: Some(Firing::Theorem1Cut),
                partners: Subset::EMPTY,
            };
        }
        let set = self.remainder(lookup);
        let holding = rules.holding_bits(&set);
        let Choices { summands, sums } = holding.choices(&set);
        let x = self.smallest();
        Visit {
            node: self,
            firing: holding.credited(),
            partners: lookup.partners(x, summands - Subset::only(x), sums),
        }
    }

    /// The indices of the smallest number, its partner `y` and their sum.
    pub fn triple(&self, lookup: impl NumberLookup, y: Index) -> Triple {
        [self.smallest(), y, lookup.index_of_sum(self.smallest(), y)].map(|index| index.0)
    }

    /// What is left once the smallest number, its partner `y` and their sum are placed.
    ///
    /// The low part must lose two numbers and the high part one, which gives the three cases of
    /// the paper's Algorithm 2. If y is high, b₂ₘ moves up. If the sum is low, b₂ₘ₊₁ moves down.
    /// Otherwise nothing moves.
    #[inline(always)]
    pub fn place(&self, lookup: impl NumberLookup, y: Index) -> Self {
        let x = self.smallest();
        let z = lookup.index_of_sum(x, y);
        let (last_low, first_high) = (self.low.highest(), self.high.lowest());
        // The numbers that each part loses, whether to the triple or to the other part.
        let from_low = y.min(last_low);
        let from_high = z.max(first_high);
        let only = Subset::only;
        // These cancel unless a number moves across: it takes the place of y or of the sum.
        let low = self.low ^ only(x) ^ only(from_low) ^ only(z) ^ only(from_high);
        let high = self.high ^ only(from_high) ^ only(y) ^ only(from_low);
        let value = |index| lookup.value(index);
        Self {
            low,
            high,
            s1: self.s1 + value(from_high) - value(z) - value(x) - value(from_low),
            s2: self.s2 + value(from_low) - value(y) - value(from_high),
            m: self.m - 1,
        }
    }
}
