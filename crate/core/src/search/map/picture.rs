//! A stretch of the map, as fine as it can be drawn.

use std::ops::Range;

use serde::Serialize;

use super::survey::Size;
use super::terrain::Spot;
use super::{Map, Shade};

/// A block has its triple written out if it is as wide as this many columns.
const LABELLED_COLUMNS: u32 = 4;

/// A set that is wide enough to be drawn by itself.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Block {
    /// Its row, from 0 at the top of the map.
    pub row: u32,
    /// Its first leaf.
    pub start: u32,
    /// Its width.
    pub leaves: u32,
    /// The [index](Shade::index) of its shade.
    pub shade: usize,
    /// The triple that led to it, unless the block is narrow or the whole set.
    pub label: Option<String>,
}

/// Blocks for the wide sets, and columns that add up the narrow ones.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Picture {
    /// The sets that are at least as wide as a column.
    pub blocks: Vec<Block>,
    /// For each column, row and [shade](Shade::index), in that order of nesting: how many of the
    /// column's leaves lie below narrower sets of that row and shade.
    pub shares: Vec<u32>,
}

impl Map {
    /// The picture of these columns, where column c holds the `grain` leaves from c × `grain` on.
    ///
    /// Columns are whole numbers of leaves and do not depend on the window, so the shares are
    /// exact, and they do not shimmer when the window moves.
    pub fn picture(&self, columns: Range<u32>, grain: u32) -> Picture {
        let grain = grain.max(1);
        let end = columns.end.min(self.whole.size.leaves.div_ceil(grain));
        let columns = columns.start.min(end)..end;
        let mut painter = Painter {
            map: self,
            grain,
            leaves: columns.start * grain..columns.end * grain,
            picture: Picture {
                blocks: Vec::new(),
                shares: vec![0; columns.len() * self.rows() * Shade::COUNT],
            },
        };
        let size = painter.paint_below(self.top, 0);
        painter.paint(&self.top, size, 0, || self.placed().pop());
        painter.picture
    }
}

struct Painter<'a> {
    map: &'a Map,
    grain: u32,
    leaves: Range<u32>,
    picture: Picture,
}

impl Painter<'_> {
    /// Paints all below a set, and returns the size of its subtree.
    fn paint_below(&mut self, spot: Spot, start: u32) -> Size {
        let map = self.map;
        let mut below = Size::default();
        for (y, child) in map.survey.counter.children(spot) {
            let start = start + below.leaves;
            below += self.paint_whole(&child, start).unwrap_or_else(|| {
                let size = self.paint_below(child, start);
                self.paint(&child, size, start, || Some(map.equation(&spot, y)));
                size
            });
        }
        below.under(&spot)
    }

    /// Deals with a large subtree at once, if it lies out of sight or inside one column.
    fn paint_whole(&mut self, spot: &Spot, start: u32) -> Option<Size> {
        let sheet = self.map.survey.get(spot)?;
        let leaves = sheet.size.leaves;
        if self.shows(start, leaves) {
            if leaves >= self.grain || start % self.grain + leaves > self.grain {
                return None;
            }
            for (m, row) in (0..).zip(&sheet.cells) {
                for (shade, &[_, leaves]) in row.iter().enumerate() {
                    self.add(start, m, shade, leaves);
                }
            }
        }
        Some(sheet.size)
    }

    fn paint(&mut self, spot: &Spot, size: Size, start: u32, label: impl Fn() -> Option<String>) {
        let (leaves, shade) = (size.leaves, size.shade(spot).index());
        if !self.shows(start, leaves) {
            return;
        }
        if leaves >= self.grain {
            let is_wide = self.grain == 1 || leaves / self.grain >= LABELLED_COLUMNS;
            return self.picture.blocks.push(Block {
                row: self.map.top.m() - spot.m(),
                start,
                leaves,
                shade,
                label: is_wide.then(label).flatten(),
            });
        }
        let first = leaves.min(self.grain - start % self.grain);
        self.add(start, spot.m(), shade, first);
        self.add(start + first, spot.m(), shade, leaves - first);
    }

    fn shows(&self, start: u32, leaves: u32) -> bool {
        start.max(self.leaves.start) < (start + leaves).min(self.leaves.end)
    }

    /// Adds to a share of the column that holds this leaf.
    fn add(&mut self, leaf: u32, m: u32, shade: usize, leaves: u32) {
        if self.leaves.contains(&leaf) {
            let column = ((leaf - self.leaves.start) / self.grain) as usize;
            let cell = column * self.map.rows() + (self.map.top.m() - m) as usize;
            self.picture.shares[cell * Shade::COUNT + shade] += leaves;
        }
    }
}
