//! A choice of rules, and which of them the search acts on in a set.

use std::{fmt, hint::select_unpredictable, str::FromStr};

use super::row::Asked;
use super::{Choices, Firing, Outline, Remainder, Rule, UnknownRule, theorem1};
use crate::subset::Subset;

/// A set of firings. The first in the order of credit has the lowest bit.
type FiringBits = u32;

const FIRINGS: usize = Firing::ALL.len();
/// One bit past the last firing, which stands for "none of them".
const NO_FIRING: FiringBits = 1 << FIRINGS;

const fn bit(firing: Firing) -> FiringBits {
    1 << firing as u32
}

/// The firings that hold for a set. The first of them gets the credit.
///
/// Which that is varies almost at random from one set to the next, so a processor would often
/// mispredict a `match` on it. So both methods work from the lowest bit, with no branch.
#[derive(Clone, Copy)]
pub(crate) struct Holding(FiringBits);

impl Holding {
    #[inline(always)]
    pub fn credited(self) -> Option<Firing> {
        const BY_PLACE: [Option<Firing>; FIRINGS + 1] = {
            let mut firings = [None; _];
            let mut index = 0;
            while index < FIRINGS {
                firings[index] = Some(Firing::ALL[index]);
                index += 1;
            }
            firings
        };
        BY_PLACE[(self.0 | NO_FIRING).trailing_zeros() as usize]
    }

    /// The triples that the search is left with.
    #[inline(always)]
    pub fn choices(self, set: &Remainder) -> Choices {
        let lowest = self.0 & self.0.wrapping_neg();
        let Choices { summands, mut sums } = set.every_triple();
        let mut summands = select_unpredictable(lowest == 0, summands, Subset::EMPTY);
        for firing in Firing::ALL {
            if let Some(kept) = firing.keeps(set) {
                summands = select_unpredictable(lowest == bit(firing), kept.summands, summands);
                sums = select_unpredictable(lowest == bit(firing), kept.sums, sums);
            }
        }
        Choices { summands, sums }
    }
}

/// The rules that are switched on. As text it is a preset's name, or ids such as `1,2.3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    firings: FiringBits,
}

impl Rules {
    /// The paper's Algorithm 1: no pruning.
    pub const NAIVE: Self = Self { firings: 0 };
    /// The paper's Algorithm 2: Theorem 1 alone.
    pub const BASIC: Self = Self::NAIVE.with(Rule::Theorem1);
    /// Theorems 1 and 2, which hold for any set.
    pub const THEOREM2: Self = Self::BASIC
        .with(Rule::Theorem2Part1)
        .with(Rule::Theorem2Part2)
        .with(Rule::Theorem2Part3)
        .with(Rule::Theorem2Part4);
    /// All three of the paper's theorems. Only for {1, …, 3n}.
    pub const THEOREM3: Self = Self::THEOREM2.with(Rule::Theorem3);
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
        while index < FIRINGS {
            if Firing::ALL[index].rule() as usize == rule as usize {
                self.firings |= bit(Firing::ALL[index]);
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

    /// Every way to switch the rules on and off.
    pub fn combinations() -> impl Iterator<Item = Self> {
        (0..1 << Rule::ALL.len()).map(|bits| {
            let is_on = |&rule: &Rule| bits >> rule as u8 & 1 == 1;
            Rule::ALL.into_iter().filter(is_on).collect()
        })
    }

    /// The firings that can get the credit under these rules, in order: the pseudocode's lines.
    pub fn firings(self) -> impl Iterator<Item = Firing> {
        let is_shown = move |&firing: &Firing| self.contains(firing.rule()) && !self.hides(firing);
        Firing::ALL.into_iter().filter(is_shown)
    }

    /// Whether one of these rules always takes the credit before this firing can.
    #[inline(always)]
    fn hides(self, firing: Firing) -> bool {
        firing.row().hidden_by.is_some_and(|by| self.contains(by))
    }

    /// The firing that the search acts on: the first that holds.
    pub fn credited(self, set: &Outline) -> Option<Firing> {
        self.holding(set).next()
    }

    /// Every firing that holds, in order of credit. A rule that needs more than an outline is not
    /// asked. None of the paper's does.
    pub fn holding(self, &set: &Outline) -> impl Iterator<Item = Firing> + use<> {
        (self.asked(set.m)).filter(move |firing| firing.holds_in_outline(&set))
    }

    /// Every firing that holds, with no rule left out.
    pub(crate) fn holding_in(self, set: &Remainder) -> impl Iterator<Item = Firing> {
        self.asked(set.m).filter(|firing| firing.holds(set))
    }

    /// Of the firings that hold and have the credited one's effect, the first in the paper's order.
    pub(crate) fn leading(self, set: &Remainder) -> Option<Firing> {
        let effect = self.holding_in(set).next()?.effect();
        let alike = self.holding_in(set).filter(|it| it.effect() == effect);
        alike.min_by_key(|firing| firing.rule() as usize)
    }

    /// The firings of the rules that are on, and that are asked about a set of 3m numbers.
    fn asked(self, m: u32) -> impl Iterator<Item = Firing> {
        let is_asked = move |rule: Rule| self.contains(rule) && rule.row().asked.includes(m);
        (Firing::ALL.into_iter()).filter(move |firing| is_asked(firing.rule()))
    }

    /// Whether Theorem 1 cuts a set with these sums.
    ///
    /// It comes first in the order of credit and needs nothing but the sums, so the search asks
    /// this before it works out the rest of an [`Outline`].
    #[inline(always)]
    pub(crate) fn cuts_before_the_call(self, s1: u64, s2: u64) -> bool {
        const { assert!(Firing::Theorem1Cut as usize == 0) };
        self.firings & bit(Firing::Theorem1Cut) != 0 && theorem1::cuts(s1, s2).is_some()
    }

    /// The firings that hold for the set, of those that are on, not hidden, and asked about it.
    ///
    /// Every test runs, and the unwanted answers are masked out afterwards. A test is a comparison
    /// or two, which costs less than the branch that would skip it.
    #[inline(always)]
    pub(crate) fn holding_bits(self, set: &Remainder) -> Holding {
        let (mut holding, mut always_asked) = (0, 0);
        for firing in Firing::ALL {
            holding |= FiringBits::from(firing.holds(set) & !self.hides(firing)) * bit(firing);
            always_asked |= match firing.rule().row().asked {
                Asked::Always | Asked::AtSixNumbers => bit(firing),
                Asked::FromSixNumbers => 0,
            };
        }
        let asked = select_unpredictable(set.m > 1, self.firings, self.firings & always_asked);
        Holding(holding & asked)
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
