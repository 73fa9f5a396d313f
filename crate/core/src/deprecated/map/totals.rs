//! The totals of the map's subtrees.

use std::ops::AddAssign;

use super::Shade;
use super::tree::{ShadedNode, ShadedTree};
use crate::search::{SubtreeCache, SubtreeCounter, SubtreeKey, Tally};
use crate::subset::{Index, Subset};

/// A subtree of up to so many sets is walked again whenever it is needed.
const SMALL_SETS: u32 = 512;

pub type CountsCache = SubtreeCache<ShadedTree>;

/// The measures of a subtree.
#[derive(Clone, Copy, Default)]
pub struct SubtreeSize {
    /// Its width on the map.
    pub leaves: u32,
    /// The sets that are drawn.
    pub sets: u32,
    /// The sets that lead to a partition, whether or not the search gets there.
    pub needed: u32,
    /// The partitions that the search finds.
    pub found: u32,
}

impl AddAssign for SubtreeSize {
    fn add_assign(&mut self, other: Self) {
        self.leaves += other.leaves;
        self.sets += other.sets;
        self.needed += other.needed;
        self.found += other.found;
    }
}

impl SubtreeSize {
    /// The size of a subtree, given that of all below its top.
    pub fn under(self, top: &ShadedNode) -> Self {
        let is_solution = top.visit.node.is_solution();
        Self {
            leaves: self.leaves.max(top.is_drawn.into()),
            sets: self.sets + u32::from(top.is_drawn),
            needed: self.needed + u32::from(is_solution || self.needed > 0),
            found: self.found + u32::from(is_solution && top.is_visited()),
        }
    }

    /// The shade of the subtree's top.
    pub fn shade(&self, top: &ShadedNode) -> Shade {
        top.closed.unwrap_or(match self.found {
            0 => Shade::Vain,
            _ => Shade::Fruitful,
        })
    }
}

/// The totals of a subtree.
#[derive(Clone, Default)]
pub struct ShadeCounts {
    pub size: SubtreeSize,
    pub tally: Tally,
    /// The sets and the leaves, for each m and shade.
    pub cells: Vec<[[u32; 2]; Shade::COUNT]>,
}

impl ShadeCounts {
    /// Enters a set, given the size of all below it, and returns the size of its subtree.
    fn add_set(&mut self, node: &ShadedNode, below: SubtreeSize) -> SubtreeSize {
        if node.is_visited() {
            self.tally.record_visit(&node.visit);
            if node.visit.has_branches() {
                self.tally.record_return();
            }
        }
        self.size = below.under(node);
        self.reach(node.m() as usize + 1);
        let [sets, leaves] = &mut self.cells[node.m() as usize][self.size.shade(node).index()];
        *sets += u32::from(node.is_drawn);
        *leaves += self.size.leaves;
        self.size
    }

    fn add_subtree(
        &mut self,
        tree: &ShadedTree,
        node: &ShadedNode,
        budget: &mut u32,
    ) -> Option<SubtreeSize> {
        *budget = budget.checked_sub(1)?;
        let mut below = SubtreeSize::default();
        for (_, child) in tree.children(*node) {
            below += self.add_subtree(tree, &child, budget)?;
        }
        Some(self.add_set(node, below))
    }

    fn reach(&mut self, rows: usize) {
        if self.cells.len() < rows {
            self.cells.resize(rows, Default::default());
        }
    }
}

impl AddAssign<&Self> for ShadeCounts {
    fn add_assign(&mut self, other: &Self) {
        self.size += other.size;
        self.tally += &other.tally;
        self.reach(other.cells.len());
        let counts = self.cells.iter_mut().flatten().flatten();
        for (count, more) in counts.zip(other.cells.iter().flatten().flatten()) {
            *count += more;
        }
    }
}

impl SubtreeCounter for ShadedTree {
    type Node = ShadedNode;
    type Totals = ShadeCounts;

    fn key(&self, node: &ShadedNode) -> Option<SubtreeKey> {
        let key = (node.visit.node.left(), node.closed.map_or(0, Shade::index));
        (!node.branches.is_empty()).then_some(key)
    }

    fn partners(&self, node: &ShadedNode) -> Subset {
        node.branches
    }

    fn child(&self, node: &ShadedNode, partner: Index) -> Option<ShadedNode> {
        Some(self.child(node, partner))
    }

    fn count_small(&mut self, node: &ShadedNode, _: &[u32]) -> Option<ShadeCounts> {
        let mut counts = ShadeCounts::default();
        counts.add_subtree(self, node, &mut { SMALL_SETS })?;
        Some(counts)
    }

    fn add_top(&mut self, node: &ShadedNode, mut below: ShadeCounts, _: &[u32]) -> ShadeCounts {
        below.add_set(node, below.size);
        below
    }
}

impl CountsCache {
    /// The size of any subtree of a surveyed tree.
    pub fn size(&self, node: ShadedNode) -> SubtreeSize {
        if let Some(counts) = self.get(&node) {
            return counts.size;
        }
        let mut below = SubtreeSize::default();
        for (_, child) in self.counter.children(node) {
            below += self.size(child);
        }
        below.under(&node)
    }
}
