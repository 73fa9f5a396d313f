//! The totals of the map's subtrees.

use std::ops::AddAssign;

use super::Shade;
use super::terrain::{Spot, Terrain};
use crate::search::{SubtreeCache, SubtreeCounter, SubtreeKey, Tally};
use crate::subset::{Index, Subset};

/// A subtree of up to so many sets is walked again whenever it is needed.
const SMALL_SETS: u32 = 512;

pub type Survey = SubtreeCache<Terrain>;

/// The measures of a subtree.
#[derive(Clone, Copy, Default)]
pub struct Size {
    /// Its width on the map.
    pub leaves: u32,
    /// The sets that are drawn.
    pub sets: u32,
    /// The sets that lead to a partition, whether or not the search gets there.
    pub needed: u32,
    /// The partitions that the search finds.
    pub found: u32,
}

impl AddAssign for Size {
    fn add_assign(&mut self, other: Self) {
        self.leaves += other.leaves;
        self.sets += other.sets;
        self.needed += other.needed;
        self.found += other.found;
    }
}

impl Size {
    /// The size of a subtree, given that of all below its top.
    pub fn under(self, top: &Spot) -> Self {
        let is_solution = top.visit.node.is_solution();
        Self {
            leaves: self.leaves.max(top.is_drawn.into()),
            sets: self.sets + u32::from(top.is_drawn),
            needed: self.needed + u32::from(is_solution || self.needed > 0),
            found: self.found + u32::from(is_solution && top.is_visited()),
        }
    }

    /// The shade of the subtree's top.
    pub fn shade(&self, top: &Spot) -> Shade {
        top.closed.unwrap_or(match self.found {
            0 => Shade::Vain,
            _ => Shade::Fruitful,
        })
    }
}

/// The totals of a subtree.
#[derive(Clone, Default)]
pub struct Sheet {
    pub size: Size,
    pub tally: Tally,
    /// The sets and the leaves, for each m and shade.
    pub cells: Vec<[[u32; 2]; Shade::COUNT]>,
}

impl Sheet {
    /// Enters a set, given the size of all below it, and returns the size of its subtree.
    fn add_set(&mut self, spot: &Spot, below: Size) -> Size {
        if spot.is_visited() {
            self.tally.record_visit(&spot.visit);
            if spot.visit.has_branches() {
                self.tally.record_return();
            }
        }
        self.size = below.under(spot);
        self.reach(spot.m() as usize + 1);
        let [sets, leaves] = &mut self.cells[spot.m() as usize][self.size.shade(spot).index()];
        *sets += u32::from(spot.is_drawn);
        *leaves += self.size.leaves;
        self.size
    }

    fn add_subtree(&mut self, terrain: &Terrain, spot: &Spot, budget: &mut u32) -> Option<Size> {
        *budget = budget.checked_sub(1)?;
        let mut below = Size::default();
        for (_, child) in terrain.children(*spot) {
            below += self.add_subtree(terrain, &child, budget)?;
        }
        Some(self.add_set(spot, below))
    }

    fn reach(&mut self, rows: usize) {
        if self.cells.len() < rows {
            self.cells.resize(rows, Default::default());
        }
    }
}

impl AddAssign<&Self> for Sheet {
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

impl SubtreeCounter for Terrain {
    type Node = Spot;
    type Totals = Sheet;

    fn key(&self, spot: &Spot) -> Option<SubtreeKey> {
        let key = (spot.visit.node.left(), spot.closed.map_or(0, Shade::index));
        (!spot.branches.is_empty()).then_some(key)
    }

    fn partners(&self, spot: &Spot) -> Subset {
        spot.branches
    }

    fn child(&self, spot: &Spot, partner: Index) -> Option<Spot> {
        Some(self.child(spot, partner))
    }

    fn count_small(&mut self, spot: &Spot, _: &[u32]) -> Option<Sheet> {
        let mut sheet = Sheet::default();
        sheet.add_subtree(self, spot, &mut { SMALL_SETS })?;
        Some(sheet)
    }

    fn add_top(&mut self, spot: &Spot, mut below: Sheet, _: &[u32]) -> Sheet {
        below.add_set(spot, below.size);
        below
    }
}

impl Survey {
    /// The size of any subtree of a surveyed tree.
    pub fn size(&self, spot: Spot) -> Size {
        if let Some(sheet) = self.get(&spot) {
            return sheet.size;
        }
        let mut below = Size::default();
        for (_, child) in self.counter.children(spot) {
            below += self.size(child);
        }
        below.under(&spot)
    }
}
