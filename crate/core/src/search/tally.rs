//! What a search, or a part of one, has done.

use std::ops::{Add, AddAssign, Sub};

use serde::Serialize;

use super::node::Visit;
use crate::Decimal;
use crate::rules::{Effect, Firing, Rule};

const NO_FIRING: usize = Firing::ALL.len();

/// Counts of solutions, calls and firings.
///
/// Firings overlap. Several rules can hold for one set, and only the first in the [order of
/// credit](Firing) is counted, so a rule's firings do not say how much work it saves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Sets looked at, by the firing credited there; last, those with none.
    visits: [u64; NO_FIRING + 1],
    solutions: u64,
    /// Loops over partners that have ended.
    returns: u64,
}

/// How often one rule got the credit. Rules overlap, as [`Tally`] explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct RuleTally {
    /// The rule.
    pub rule: Rule,
    /// Branches that it ended.
    pub cuts: Decimal,
    /// Sets where it narrowed the choice of triples, or forced one.
    pub narrowings: Decimal,
}

/// A [`Tally`] as plain data.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Counters {
    /// See [`Tally::calls`].
    pub calls: Decimal,
    /// Partitions found.
    pub solutions: Decimal,
    /// The firings of each rule, in the paper's order.
    pub rules: Vec<RuleTally>,
}

impl From<Tally> for Counters {
    fn from(tally: Tally) -> Self {
        Self {
            calls: tally.calls().into(),
            solutions: tally.solutions.into(),
            rules: tally.by_rule().into(),
        }
    }
}

impl Tally {
    /// Partitions found.
    pub fn solutions(&self) -> u64 {
        self.solutions
    }

    /// Calls, as the paper's Table 2 counts them: every set looked at, down to the empty one,
    /// except that Theorem 1 is tested before the call. The root is always a call.
    pub fn calls(&self) -> u64 {
        let root = self.nodes().min(1);
        root.max(self.nodes() - self.firings(Firing::Theorem1Cut))
    }

    /// Sets looked at, whether or not they were calls.
    pub fn nodes(&self) -> u64 {
        self.visits.iter().sum()
    }

    /// Steps of the stepper: one for each set, and one for each return from a set with branches.
    pub fn steps(&self) -> u64 {
        self.nodes() + self.returns
    }

    /// How often this firing got the credit.
    pub fn firings(&self, firing: Firing) -> u64 {
        self.visits[firing as usize]
    }

    /// The firings of each rule, in the paper's order.
    pub fn by_rule(&self) -> [RuleTally; Rule::ALL.len()] {
        Rule::ALL.map(|rule| {
            let count = |cuts: bool| {
                let matches = |f: &Firing| f.rule() == rule && (f.effect() == Effect::Cut) == cuts;
                let firings = Firing::ALL.into_iter().filter(matches);
                firings
                    .map(|firing| self.firings(firing))
                    .sum::<u64>()
                    .into()
            };
            RuleTally {
                rule,
                cuts: count(true),
                narrowings: count(false),
            }
        })
    }

    /// Sets that the search reaches and no rule cuts.
    pub(crate) fn sets_searched(&self) -> u64 {
        let cuts = Firing::ALL
            .into_iter()
            .filter(|f| f.effect() == Effect::Cut);
        self.nodes() - cuts.map(|firing| self.firings(firing)).sum::<u64>()
    }

    pub(crate) fn returns(&self) -> u64 {
        self.returns
    }

    pub(crate) fn of_visit(visit: &Visit) -> Self {
        let mut tally = Self::default();
        tally.record_visit(visit);
        tally
    }

    pub(crate) fn of_return() -> Self {
        Self {
            returns: 1,
            ..Self::default()
        }
    }

    /// The totals of so many calls. `firings` has Theorem 1's cuts too, which are no calls.
    #[inline(always)]
    pub(super) fn of_calls(
        calls: u64,
        firings: [u64; NO_FIRING],
        solutions: u64,
        returns: u64,
    ) -> Self {
        let nodes = calls + firings[Firing::Theorem1Cut as usize];
        let mut visits = [nodes - firings.iter().sum::<u64>(); _];
        visits[..NO_FIRING].copy_from_slice(&firings);
        Self {
            visits,
            solutions,
            returns,
        }
    }

    #[inline(always)]
    pub(crate) fn record_visit(&mut self, visit: &Visit) {
        self.visits[visit.firing.map_or(NO_FIRING, |firing| firing as usize)] += 1;
        self.solutions += u64::from(visit.node.is_solution());
    }

    #[inline(always)]
    pub(crate) fn record_return(&mut self) {
        self.returns += 1;
    }

    fn zip(self, other: Self, combine: fn(u64, u64) -> u64) -> Self {
        Self {
            visits: std::array::from_fn(|i| combine(self.visits[i], other.visits[i])),
            solutions: combine(self.solutions, other.solutions),
            returns: combine(self.returns, other.returns),
        }
    }
}

impl Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.zip(other, u64::add)
    }
}

impl AddAssign<&Self> for Tally {
    fn add_assign(&mut self, other: &Self) {
        *self = *self + *other;
    }
}

impl Sub for Tally {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.zip(other, u64::sub)
    }
}
