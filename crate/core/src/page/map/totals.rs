//! The totals of a subtree, row by row and shade by shade, and how they are counted exactly.

use std::ops::AddAssign;

use super::tree::{BaselineTree, MapNode, MapShade};
use crate::rules::Rules;
use crate::search::{SubtreeCounter, SubtreeKey};
use crate::subset::{Index, Subset};

/// One number for each [`MapShade`].
pub type ByShade = [f64; MapShade::ALL.len()];

#[derive(Clone, Copy, Default)]
pub struct RowTotals {
    pub sets: ByShade,
    /// The leaves below those sets, which is their width on the map.
    pub leaves: ByShade,
}

impl RowTotals {
    pub fn all_sets(&self) -> f64 {
        self.sets.iter().sum()
    }
}

/// The rows by m, the triples still to place, so the last is the subtree's top.
#[derive(Clone, Default)]
pub struct SubtreeTotals(pub Vec<RowTotals>);

/// What a set's parent needs to know of it.
#[derive(Clone, Copy, Default)]
pub struct SubtreeSummary {
    pub leaves: f64,
    pub leads: bool,
}

impl SubtreeTotals {
    pub fn empty(top: &MapNode) -> Self {
        Self(vec![RowTotals::default(); top.m() + 1])
    }

    /// The width of the top row.
    pub fn leaves(&self) -> f64 {
        self.0.last().map_or(0.0, |row| row.leaves.iter().sum())
    }

    /// The first shade in the top row.
    pub fn shade(&self) -> Option<MapShade> {
        let top = self.0.last()?;
        (MapShade::ALL.into_iter()).find(|&shade| top.sets[shade as usize] > 0.0)
    }

    /// The sets of all rows.
    pub fn sets(&self) -> ByShade {
        std::array::from_fn(|shade| self.0.iter().map(|row| row.sets[shade]).sum())
    }

    /// The partitions that the search finds.
    pub fn partitions(&self) -> f64 {
        self.0[0].sets[MapShade::Leads as usize]
    }

    pub fn scaled(mut self, factor: f64) -> Self {
        for row in &mut self.0 {
            row.sets = row.sets.map(|sets| factor * sets);
            row.leaves = row.leaves.map(|leaves| factor * leaves);
        }
        self
    }

    /// Enters a set that stands for `weight` sets.
    #[inline(always)]
    pub fn add(&mut self, node: &MapNode, shade: MapShade, weight: f64, leaves: f64) {
        let row = &mut self.0[node.m()];
        row.sets[shade as usize] += weight;
        row.leaves[shade as usize] += weight * leaves;
    }

    /// The totals of a subtree, given these of all below its top, and the top's shade if the sets
    /// below do not lead to a partition.
    pub fn with_top(mut self, top: &MapNode, otherwise: MapShade) -> Self {
        let leads = self.shade() == Some(MapShade::Leads) || top.node.is_solution();
        let shade = if leads { MapShade::Leads } else { otherwise };
        let leaves = self.leaves().max(1.0);
        self.0.resize(top.m() + 1, RowTotals::default());
        self.add(top, shade, 1.0, leaves);
        self
    }
}

impl AddAssign<&Self> for SubtreeTotals {
    fn add_assign(&mut self, other: &Self) {
        let rows = other.0.len().max(self.0.len());
        self.0.resize(rows, RowTotals::default());
        for (row, other) in self.0.iter_mut().zip(&other.0) {
            for shade in 0..MapShade::ALL.len() {
                row.sets[shade] += other.sets[shade];
                row.leaves[shade] += other.leaves[shade];
            }
        }
    }
}

/// Counts every set of a subtree.
pub struct FullCount<'a> {
    pub tree: &'a BaselineTree,
    /// Sets that these rules cut are left out: the baseline's, or more.
    pub within: Rules,
    /// How many sets each one stands for.
    pub weight: f64,
    /// It gives up after so many sets.
    pub budget: u32,
    pub totals: &'a mut SubtreeTotals,
}

impl FullCount<'_> {
    #[inline(always)]
    pub fn add(&mut self, node: &MapNode) -> Option<SubtreeSummary> {
        self.budget = self.budget.checked_sub(1)?;
        let below = match node.partners.is_empty() {
            true => SubtreeSummary::default(),
            false => self.add_below(node)?,
        };
        let spared = self.tree.spared(node);
        let leads = spared.is_none() && (below.leads || node.node.is_solution());
        let searched = if leads {
            MapShade::Leads
        } else {
            MapShade::Vain
        };
        let leaves = if below.leaves > 0.0 {
            below.leaves
        } else {
            1.0
        };
        (self.totals).add(node, spared.unwrap_or(searched), self.weight, leaves);
        Some(SubtreeSummary { leaves, leads })
    }

    #[inline(never)]
    fn add_below(&mut self, node: &MapNode) -> Option<SubtreeSummary> {
        let mut below = SubtreeSummary::default();
        for partner in node.partners.members() {
            if let Some(visit) = self.tree.place(node, partner, self.within) {
                let child = self.add(&self.tree.adopt(node, partner, visit))?;
                below.leaves += child.leaves;
                below.leads |= child.leads;
            }
        }
        Some(below)
    }
}

impl BaselineTree {
    /// The exact totals of a subtree, if it is small.
    pub fn small_totals(&self, node: &MapNode) -> Option<SubtreeTotals> {
        let mut totals = SubtreeTotals::empty(node);
        let mut count = FullCount {
            tree: self,
            within: self.baseline,
            weight: 1.0,
            budget: self.small_sets,
            totals: &mut totals,
        };
        count.add(node).map(|_| totals)
    }
}

impl SubtreeCounter for BaselineTree {
    type Node = MapNode;
    type Totals = SubtreeTotals;

    fn key(&self, node: &MapNode) -> Option<SubtreeKey> {
        Some(node.key())
    }

    fn partners(&self, node: &MapNode) -> Subset {
        node.partners
    }

    fn child(&self, node: &MapNode, partner: Index) -> Option<MapNode> {
        self.child(node, partner)
    }

    fn count_small(&mut self, node: &MapNode, _: &[u32]) -> Option<SubtreeTotals> {
        self.small_totals(node)
    }

    fn add_top(&mut self, node: &MapNode, below: SubtreeTotals, _: &[u32]) -> SubtreeTotals {
        below.with_top(node, self.spared(node).unwrap_or(MapShade::Vain))
    }
}
