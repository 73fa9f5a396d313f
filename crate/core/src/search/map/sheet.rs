//! The totals of a subtree, and how a walk adds them up.

use std::ops::AddAssign;

use super::Shade;
use super::terrain::Spot;
use crate::search::Tally;
use crate::search::ground::Consecutive;
use crate::subset::Subset;

/// The measures of a subtree.
#[derive(Clone, Copy, Default)]
pub struct Size {
    /// Its width on the map.
    pub leaves: u32,
    /// Its sets, drawn or not.
    pub walked: u32,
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
        self.walked += other.walked;
        self.sets += other.sets;
        self.needed += other.needed;
        self.found += other.found;
    }
}

impl Size {
    /// The size of a subtree, given that of all below its top.
    pub fn under(self, top: &Spot) -> Self {
        self.with_top(top.is_drawn, top.visit.node.is_solution(), top.is_visited())
    }

    #[inline(always)]
    fn with_top(self, is_drawn: bool, is_solution: bool, is_visited: bool) -> Self {
        Self {
            leaves: self.leaves.max(is_drawn.into()),
            walked: self.walked + 1,
            sets: self.sets + u32::from(is_drawn),
            needed: self.needed + u32::from(is_solution || self.needed > 0),
            found: self.found + u32::from(is_solution && is_visited),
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

/// The sets of a subtree that have one shade, and one number of triples still to place.
#[derive(Clone, Copy)]
pub struct Patch {
    pub m: u8,
    pub shade: u8,
    pub sets: u32,
    pub leaves: u32,
}

/// The totals of a subtree.
pub struct Sheet {
    pub size: Size,
    pub tally: Tally,
    pub patches: Vec<Patch>,
}

/// Running totals. Those of a subtree are what they gain while it is walked.
pub struct Ledger {
    tally: Tally,
    /// The sets and the leaves, for each m and shade.
    cells: Vec<[[u32; 2]; Shade::COUNT]>,
}

impl Ledger {
    pub fn new(top: &Spot) -> Self {
        Self {
            tally: Tally::default(),
            cells: vec![Default::default(); top.m() as usize + 1],
        }
    }

    /// A copy of the rows that a walk from this set can change.
    pub fn up_to(&self, top: &Spot) -> Self {
        Self {
            tally: self.tally,
            cells: self.cells[..=top.m() as usize].to_vec(),
        }
    }

    #[inline(always)]
    fn add(&mut self, m: usize, shade: usize, sets: u32, leaves: u32) {
        let cell = &mut self.cells[m][shade];
        *cell = [cell[0] + sets, cell[1] + leaves];
    }

    /// Enters a set, given the size of all below it, and returns the size of its subtree.
    #[inline(always)]
    pub fn add_set(&mut self, spot: &Spot, below: Size) -> Size {
        if spot.is_visited() {
            self.tally.record_visit(&spot.visit);
            if spot.visit.has_branches() {
                self.tally.record_return();
            }
        }
        let size = below.under(spot);
        let shade = size.shade(spot).index();
        self.add(spot.m() as usize, shade, spot.is_drawn.into(), size.leaves);
        size
    }

    /// Enters all below a set that is [bare](super::terrain::Terrain::is_bare_below), and returns
    /// its size. Nearly all sets of the usual map come this way, which is about twice as quick.
    pub fn add_bare(&mut self, top: &Spot) -> Size {
        let skipped = top.shade_below();
        let shades = skipped.map_or([Shade::Vain, Shade::Fruitful], |shade| [shade; 2]);
        let size = self.walk_bare(top.visit.node.left(), top.m(), &shades.map(Shade::index));
        if skipped.is_some() {
            return Size { found: 0, ..size };
        }
        self.tally = self.tally + Tally::without_rules(size.sets, size.leaves, size.found);
        size
    }

    /// The shades are those of a set that has no partition, and of one that has.
    fn walk_bare(&mut self, left: Subset, m: u32, shades: &[usize; 2]) -> Size {
        let mut below = Size::default();
        for rest in Consecutive::remainders(left) {
            let mut size = match Consecutive::remainders(rest).next() {
                Some(_) => self.walk_bare(rest, m - 1, shades),
                None => Size::default(),
            };
            size = size.with_top(true, rest.is_empty(), true);
            self.add(
                m as usize - 1,
                shades[usize::from(size.found > 0)],
                1,
                size.leaves,
            );
            below += size;
        }
        below
    }

    pub fn add_sheet(&mut self, sheet: &Sheet) {
        self.tally = self.tally + sheet.tally;
        for patch in &sheet.patches {
            self.add(patch.m.into(), patch.shade.into(), patch.sets, patch.leaves);
        }
    }

    pub fn sheet_since(&self, before: &Self, size: Size) -> Sheet {
        let mut patches = Vec::new();
        for (m, (row, row_before)) in (0..).zip(self.cells.iter().zip(&before.cells)) {
            for (shade, (now, before)) in (0..).zip(row.iter().zip(row_before)) {
                let [sets, leaves] = [now[0] - before[0], now[1] - before[1]];
                if sets > 0 {
                    patches.push(Patch {
                        m,
                        shade,
                        sets,
                        leaves,
                    });
                }
            }
        }
        patches.shrink_to_fit();
        Sheet {
            size,
            tally: self.tally - before.tally,
            patches,
        }
    }
}
