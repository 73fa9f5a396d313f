//! The six switches, and a choice among them.

use std::{fmt, hint::select_unpredictable, str::FromStr};

use serde::Serialize;

use super::{Effect, Firing, Outline, theorem1};
use crate::numbers::shortened;

/// A theorem, or a part of one, that can be switched on or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Rule {
    /// S₁ ≤ S₂.
    #[serde(rename = "1")]
    Theorem1,
    /// With S₁ = S₂ the summands are the low numbers.
    #[serde(rename = "2.1")]
    Theorem2Part1,
    /// b₁ + b₂ₘ ≤ b₃ₘ.
    #[serde(rename = "2.2")]
    Theorem2Part2,
    /// b₁ + b₂ₘ = b₃ₘ forces that triple, and S₁ = S₂.
    #[serde(rename = "2.3")]
    Theorem2Part3,
    /// b₁ + b₂ₘ₊₁ > b₃ₘ forces S₁ = S₂.
    #[serde(rename = "2.4")]
    Theorem2Part4,
    /// The last six numbers of {1, …, 3n} have S₁ = S₂.
    #[serde(rename = "3")]
    Theorem3,
}

impl Rule {
    /// Every rule, in the paper's order.
    pub const ALL: [Self; 6] = [
        Self::Theorem1,
        Self::Theorem2Part1,
        Self::Theorem2Part2,
        Self::Theorem2Part3,
        Self::Theorem2Part4,
        Self::Theorem3,
    ];

    /// The spelling in links, JSON and on the command line, such as `2.3`.
    pub const fn id(self) -> &'static str {
        ["1", "2.1", "2.2", "2.3", "2.4", "3"][self as usize]
    }
}

/// The name in prose, such as "Theorem 2(3)".
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.id().split_once('.') {
            Some((theorem, part)) => write!(f, "Theorem {theorem}({part})"),
            None => write!(f, "Theorem {}", self.id()),
        }
    }
}

/// A text that names no rule and no preset.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "“{0}” is not a rule: give naive, basic, theorem2 or theorem3, \
     or some of 1, 2.1, 2.2, 2.3, 2.4 and 3 with commas between them."
)]
pub struct UnknownRule(String);

impl FromStr for Rule {
    type Err = UnknownRule;

    fn from_str(text: &str) -> Result<Self, UnknownRule> {
        let rule = Self::ALL.into_iter().find(|rule| rule.id() == text.trim());
        rule.ok_or_else(|| UnknownRule(shortened(text)))
    }
}

/// The rules that are switched on. As text it is a preset's name, or ids such as `1,2.3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    /// A bit for each [`Firing`] that is allowed.
    firings: u8,
}

impl Rules {
    /// The paper's Algorithm 1: no pruning.
    pub const NAIVE: Self = Self { firings: 0 };
    /// The paper's Algorithm 2: Theorem 1 alone.
    pub const BASIC: Self = Self::NAIVE.with(Rule::Theorem1);
    /// Theorems 1 and 2, which hold for any set.
    pub const THEOREM2: Self = Self::THEOREM3.without(Rule::Theorem3);
    /// Every rule. Only for {1, …, 3n}.
    pub const THEOREM3: Self = Self { firings: u8::MAX };
    /// The four algorithms of the paper's tables, by name.
    pub const PRESETS: [(&'static str, Self); 4] = [
        ("naive", Self::NAIVE),
        ("basic", Self::BASIC),
        ("theorem2", Self::THEOREM2),
        ("theorem3", Self::THEOREM3),
    ];

    /// These rules and one more.
    pub const fn with(mut self, rule: Rule) -> Self {
        let mut index = 0;
        while index < Firing::ALL.len() {
            if Firing::ALL[index].rule() as u8 == rule as u8 {
                self.firings |= Firing::ALL[index].bit();
            }
            index += 1;
        }
        self
    }

    /// These rules but one.
    pub const fn without(mut self, rule: Rule) -> Self {
        self.firings &= !Self::NAIVE.with(rule).firings;
        self
    }

    /// Whether the rule is on.
    pub fn contains(self, rule: Rule) -> bool {
        self.with(rule) == self
    }

    /// The rules that are on, in the paper's order.
    pub fn iter(self) -> impl Iterator<Item = Rule> {
        Rule::ALL.into_iter().filter(move |&r| self.contains(r))
    }

    /// All 64 combinations.
    pub fn combinations() -> impl Iterator<Item = Self> {
        (0..1 << Rule::ALL.len()).map(|bits| {
            let is_on = |&rule: &Rule| bits >> rule as u8 & 1 == 1;
            Rule::ALL.into_iter().filter(is_on).collect()
        })
    }

    /// The firing that the search acts on: the first that holds.
    #[inline(always)]
    pub fn credited(self, set: &Outline) -> Option<Firing> {
        self.credited_with_effect(set).0
    }

    /// Whether Theorem 1 gets the credit, which needs only the two sums.
    #[inline(always)]
    pub(crate) fn cuts_before_the_call(self, s1: u64, s2: u64) -> bool {
        self.contains(Rule::Theorem1) && theorem1::cuts(s1, s2).is_some()
    }

    /// Both come from one table, because the compiler turns a `match` into mispredicted branches.
    #[inline(always)]
    pub(crate) fn credited_with_effect(self, set: &Outline) -> (Option<Firing>, Option<Effect>) {
        const CREDITS: [(Option<Firing>, Option<Effect>); Firing::ALL.len() + 1] = {
            let mut credits = [(None, None); _];
            let mut index = 0;
            while index < Firing::ALL.len() {
                let firing = Firing::ALL[index];
                credits[index] = (Some(firing), Some(firing.effect()));
                index += 1;
            }
            credits
        };
        CREDITS[self.holding_bits(set).trailing_zeros() as usize]
    }

    /// Every firing that holds, in order of credit.
    pub fn holding(self, set: &Outline) -> impl Iterator<Item = Firing> + use<> {
        let bits = self.holding_bits(set);
        Firing::ALL.into_iter().filter(move |f| bits & f.bit() != 0)
    }

    /// Tests every rule and masks the answers, which is faster than branching on each.
    #[inline(always)]
    fn holding_bits(self, set: &Outline) -> u8 {
        let mut holding = 0;
        for firing in Firing::ALL {
            holding |= u8::from(firing.evidence(set).is_some()) * firing.bit();
        }
        // The paper's recursion ends at three numbers, before Theorem 2 is asked.
        holding & self.firings & select_unpredictable(set.m > 1, u8::MAX, Self::BASIC.firings)
    }
}

impl FromIterator<Rule> for Rules {
    fn from_iter<I: IntoIterator<Item = Rule>>(rules: I) -> Self {
        rules.into_iter().fold(Self::NAIVE, Self::with)
    }
}

impl FromStr for Rules {
    type Err = UnknownRule;

    fn from_str(text: &str) -> Result<Self, UnknownRule> {
        match Self::PRESETS.iter().find(|(name, _)| *name == text) {
            Some(&(_, preset)) => Ok(preset),
            None => text.split(',').map(Rule::from_str).collect(),
        }
    }
}

impl fmt::Display for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Self::PRESETS.iter().find(|(_, preset)| preset == self) {
            Some((name, _)) => f.write_str(name),
            None => f.write_str(&self.iter().map(Rule::id).collect::<Vec<_>>().join(",")),
        }
    }
}
