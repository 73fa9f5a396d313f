//! The search of 1, …, 3n, counted with a rule and without it.
//!
//! What lies below a set depends on that set alone, so each is counted once, however many paths
//! lead to it and from whichever n. The walk goes on below the rule's cuts, and so it meets every
//! set that has a partition. The paper's rules lose none of those.

use std::collections::HashSet;
use std::ops::AddAssign;

use super::Conjecture;
use crate::rounds::KeepGoing;
use crate::rules::Rules;
use crate::search::{
    Consecutive, Fate, Node, Position, SubtreeCache, SubtreeCounter, SubtreeKey, Visit,
};
use crate::subset::{Index, Subset};

/// The sets that are searched from one set down, itself included.
#[derive(Clone, Copy, Default)]
pub struct RuleCounts {
    pub without: u64,
    pub with_rule: u64,
    pub with_model: u64,
    /// Those that lead to a partition.
    pub needed: u64,
    /// The partitions that are found with the rule.
    pub found: u64,
}

/// A set that the search meets.
pub struct SetInSearch {
    pub set: Subset,
    pub n: u32,
    pub position: Position,
}

/// Counts a search with and without a proposed rule, and notes the sets that it gets wrong.
pub struct RuleCounter {
    pub rule: Conjecture,
    /// A challenge's answer.
    pub model: Option<Conjecture>,
    rules: Rules,
    n: u32,
    /// The sets with a partition that the rule has been asked about.
    pub tried: HashSet<Subset>,
    /// The smallest of them that it cuts.
    pub lost: Option<SetInSearch>,
    /// The smallest set of six numbers or more that has no partition and is not cut. In a
    /// challenge, it is one that the model cuts.
    pub missed: Option<Subset>,
}

/// The numbers of a subset of 1, …, 3n.
pub fn values(set: Subset) -> Vec<u64> {
    let mut values = Vec::with_capacity(set.len() as usize);
    values.extend(set.indices().map(|index| u64::from(index) + 1));
    values
}

/// By size, then by the largest number, then by the one before, and so on.
fn is_smaller(set: Subset, than: Option<Subset>) -> bool {
    than.is_none_or(|than| (set.len(), set) < (than.len(), than))
}

impl RuleCounter {
    pub fn new(rule: Conjecture, rules: Rules) -> Self {
        Self {
            rule,
            model: None,
            rules,
            n: 0,
            tried: HashSet::new(),
            lost: None,
            missed: None,
        }
    }

    /// Whether this set is one of those that have been [`tried`](Self::tried).
    pub fn has_tried(&self, set: &[u64]) -> bool {
        let index = |&value: &u64| (value <= 64).then(|| Index(value as u32 - 1));
        let subset: Option<Subset> = set.iter().map(index).collect();
        subset.is_some_and(|subset| self.tried.contains(&subset))
    }

    fn visit(&self, node: Node) -> Visit {
        node.visit(Consecutive, self.rules)
    }

    /// Tries the rule on a set that the paper's rules do not cut, given the counts below it.
    fn try_rule(&mut self, set: Subset, below: RuleCounts, path: &[u32]) -> RuleCounts {
        let values = values(set);
        let is_cut = self.rule.cuts(&values);
        let is_model_cut = self.model.as_ref().map(|model| model.cuts(&values));
        let has_partition = set.is_empty() || below.needed > 0;
        if below.needed > 0 {
            self.tried.insert(set);
        }
        if is_cut && has_partition && is_smaller(set, self.lost.as_ref().map(|lost| lost.set)) {
            let position = Position::entering(path.to_vec());
            let n = self.n;
            self.lost = Some(SetInSearch { set, n, position });
        }
        let is_missed = !is_cut && !has_partition && is_model_cut != Some(false);
        if is_missed && set.len() >= 6 && is_smaller(set, self.missed) {
            self.missed = Some(set);
        }
        let unless = |is_cut: bool, count: u64| if is_cut { 0 } else { count };
        RuleCounts {
            without: 1 + below.without,
            with_rule: unless(is_cut, 1 + below.with_rule),
            with_model: unless(is_model_cut == Some(true), 1 + below.with_model),
            needed: unless(!has_partition, 1 + below.needed),
            found: unless(is_cut, below.found + u64::from(set.is_empty())),
        }
    }
}

impl SubtreeCounter for RuleCounter {
    type Node = Visit;
    type Totals = RuleCounts;

    fn key(&self, visit: &Visit) -> Option<SubtreeKey> {
        visit.has_branches().then(|| (visit.node.left(), 0))
    }

    fn partners(&self, visit: &Visit) -> Subset {
        visit.partners
    }

    fn child(&self, visit: &Visit, partner: Index) -> Option<Visit> {
        Some(self.visit(visit.node.place(Consecutive, partner)))
    }

    /// A rule may be slow, so every set with branches is worth remembering.
    fn count_small(&mut self, visit: &Visit, path: &[u32]) -> Option<RuleCounts> {
        match Fate::of(visit) {
            Fate::Open => None,
            Fate::Cut => Some(RuleCounts::default()),
            _ => Some(self.try_rule(visit.node.left(), RuleCounts::default(), path)),
        }
    }

    fn add_top(&mut self, visit: &Visit, below: RuleCounts, path: &[u32]) -> RuleCounts {
        self.try_rule(visit.node.left(), below, path)
    }
}

impl SubtreeCache<RuleCounter> {
    /// The counts of the whole search, or the share that was done when the round ended.
    pub fn count_search(&mut self, n: u32, keep_going: KeepGoing) -> Result<RuleCounts, f64> {
        let root = Node::root(&values(Subset::first(3 * n))).expect("3n numbers fall into threes");
        self.counter.n = n;
        self.count(&self.counter.visit(root), keep_going)
    }
}

impl AddAssign<&Self> for RuleCounts {
    fn add_assign(&mut self, other: &Self) {
        self.without += other.without;
        self.with_rule += other.with_rule;
        self.with_model += other.with_model;
        self.needed += other.needed;
        self.found += other.found;
    }
}
