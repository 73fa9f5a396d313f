//! Estimates the totals of a subtree by random dives, after Knuth.
//!
//! A dive takes one branch at random at each set, and lets it stand for them all. It counts the
//! last few triples in full. Dives in the baseline's tree give the widths. Few of them reach a set
//! that Theorem 1 leaves, so a second kind of dive keeps to those sets and counts them.
//!
//! The way that a dive takes depends on no rule but the baseline's. So a switched rule moves
//! nothing on the map, and a later theorem changes no earlier one's figure.

use fastrand::Rng;

use super::totals::{FullCount, SubtreeSummary, SubtreeTotals};
use super::tree::{BaselineTree, MapNode, MapShade};
use crate::count::LargestFirst;
use crate::rules::{Rule, Rules};
use crate::search::Node;
use crate::subset::Subset;

/// The dives of a batch that give the widths, and those that count the sets.
const WIDTH_DIVES: u32 = 2;
const COUNTING_DIVES: u32 = 4;
/// A dive counts all below a set with so many triples left. Theorem 1 makes subtrees far smaller.
const COUNTED_M: usize = 5;
const COUNTED_M_WITH_THEOREM1: usize = 7;
/// The promise of a set whose low and high numbers balance. This gave the least error at n = 13.
const LEAST_PROMISE: f64 = 0.02;
/// The sets that a dive may try, to settle whether a set on its way has a partition.
const SETTLING_SETS: u32 = 300;

pub struct Sampler {
    largest_first: LargestFirst,
    /// An odd total leaves no partition anywhere.
    is_hopeless: bool,
    pub seed: u64,
}

impl Sampler {
    pub fn new(tree: &BaselineTree) -> Self {
        Self {
            largest_first: LargestFirst::new(&tree.numbers),
            is_hopeless: tree.numbers.obstacle().is_some(),
            seed: 0,
        }
    }

    /// One estimate of a subtree. The same batch of the same set always gives the same.
    pub fn batch(&self, tree: &BaselineTree, top: &MapNode, number: u32) -> SubtreeTotals {
        let seed = [top.node.left().bits(), number.into()]
            .into_iter()
            .fold(self.seed, |seed, part| Rng::with_seed(seed).u64(..) ^ part);
        let mut random = Rng::with_seed(seed);
        let mut mean_of = |within: Rules, dives| {
            let has_theorem1 = within.contains(Rule::Theorem1);
            let counted_m = match has_theorem1 {
                true => COUNTED_M_WITH_THEOREM1,
                false => COUNTED_M,
            };
            let mut dive = Dive {
                sampler: self,
                tree,
                within,
                has_theorem1,
                counted_m: counted_m.min(top.m().saturating_sub(2)),
                random: random.fork(),
                totals: SubtreeTotals::empty(top),
            };
            for _ in 0..dives {
                dive.add(top, 1.0 / f64::from(dives));
            }
            dive.totals
        };
        let mut totals = mean_of(tree.baseline, WIDTH_DIVES);
        let (within, outer) = match tree.chain.first() {
            Some(&(MapShade::Theorem1, rules)) => (rules, Some(MapShade::Theorem1)),
            _ => (tree.baseline, None),
        };
        if outer.is_none() || tree.spared(top) != outer {
            let inner = mean_of(within, COUNTING_DIVES);
            for (row, inner) in totals.0.iter_mut().zip(inner.0) {
                for shade in MapShade::ALL.into_iter().filter(|&it| Some(it) != outer) {
                    row.sets[shade as usize] = inner.sets[shade as usize];
                }
            }
        }
        totals
    }

    /// The shade of a searched set, as far as trying so many sets can tell.
    pub fn settle(&self, node: &MapNode, mut budget: u32) -> MapShade {
        match self.has_partition(node.node.left(), &mut budget) {
            Some(true) => MapShade::Leads,
            Some(false) => MapShade::Vain,
            None => MapShade::Unsettled,
        }
    }

    fn has_partition(&self, left: Subset, budget: &mut u32) -> Option<bool> {
        if self.is_hopeless || left.is_empty() {
            return Some(!self.is_hopeless);
        }
        for rest in self.largest_first.children(left) {
            *budget = budget.checked_sub(1)?;
            if self.has_partition(rest, budget)? {
                return Some(true);
            }
        }
        Some(false)
    }
}

struct Dive<'a> {
    sampler: &'a Sampler,
    tree: &'a BaselineTree,
    /// Sets that these rules cut are left out.
    within: Rules,
    has_theorem1: bool,
    counted_m: usize,
    random: Rng,
    totals: SubtreeTotals,
}

impl Dive<'_> {
    /// Dives from a set that stands for `weight` sets.
    fn add(&mut self, node: &MapNode, weight: f64) -> SubtreeSummary {
        if node.m() <= self.counted_m {
            let mut count = FullCount {
                tree: self.tree,
                within: self.within,
                weight,
                budget: u32::MAX,
                totals: &mut self.totals,
            };
            return count.add(node).expect("it has no limit");
        }
        let (mut leaves, mut leads) = (1.0, false);
        if let Some((child, odds)) = self.choose(node) {
            let below = self.add(&child, weight * odds);
            (leaves, leads) = (odds * below.leaves, below.leads);
        }
        let shade = match self.tree.spared(node) {
            Some(shade) => shade,
            None if leads => MapShade::Leads,
            None => self.sampler.settle(node, SETTLING_SETS),
        };
        self.totals.add(node, shade, weight, leaves);
        let leads = shade == MapShade::Leads;
        SubtreeSummary { leaves, leads }
    }

    /// A branch at random, and one over the chance that it had.
    fn choose(&mut self, node: &MapNode) -> Option<(MapNode, f64)> {
        let (mut chosen, mut all) = (None, 0.0);
        for partner in node.partners.members() {
            if let Some(visit) = self.tree.place(node, partner, self.within) {
                let promise = self.promise(&visit.node);
                all += promise;
                if self.random.f64() * all <= promise {
                    chosen = Some((partner, visit, promise));
                }
            }
        }
        let (partner, visit, promise) = chosen?;
        Some((self.tree.adopt(node, partner, visit), all / promise))
    }

    /// A guess at the size of a subtree, in any one unit. Theorem 1 cuts sooner where the low
    /// numbers weigh nearly as much as the high. A poor guess adds noise, but no bias.
    fn promise(&self, node: &Node) -> f64 {
        match self.has_theorem1 {
            true => LEAST_PROMISE + (node.s2.0 - node.s1.0) as f64 / node.s2.0.max(1) as f64,
            false => 1.0,
        }
    }
}
