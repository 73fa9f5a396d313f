//! A stretch of the map, as fine as it can be drawn.

use std::ops::Range;

use serde::Serialize;

use super::totals::SubtreeSize;
use super::tree::ShadedNode;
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
    fn paint_below(&mut self, node: ShadedNode, start: u32) -> SubtreeSize {
        let map = self.map;
        let mut below = SubtreeSize::default();
        for (y, child) in map.cache.counter.children(node) {
            let start = start + below.leaves;
            below += self.paint_whole(&child, start).unwrap_or_else(|| {
                let size = self.paint_below(child, start);
                self.paint(&child, size, start, || Some(map.equation(&node, y)));
                size
            });
        }
        below.under(&node)
    }

    /// Deals with a large subtree at once, if it lies out of sight or inside one column.
    fn paint_whole(&mut self, node: &ShadedNode, start: u32) -> Option<SubtreeSize> {
        let counts = self.map.cache.get(node)?;
        let leaves = counts.size.leaves;
        if self.shows(start, leaves) {
            if leaves >= self.grain || start % self.grain + leaves > self.grain {
                return None;
            }
            for (m, row) in (0..).zip(&counts.cells) {
                for (shade, &[_, leaves]) in row.iter().enumerate() {
                    self.add(start, m, shade, leaves);
                }
            }
        }
        Some(counts.size)
    }

    fn paint(
        &mut self,
        node: &ShadedNode,
        size: SubtreeSize,
        start: u32,
        label: impl Fn() -> Option<String>,
    ) {
        let (leaves, shade) = (size.leaves, size.shade(node).index());
        if !self.shows(start, leaves) {
            return;
        }
        if leaves >= self.grain {
            let is_wide = self.grain == 1 || leaves / self.grain >= LABELLED_COLUMNS;
            return self.picture.blocks.push(Block {
                row: self.map.top.m() - node.m(),
                start,
                leaves,
                shade,
                label: is_wide.then(label).flatten(),
            });
        }
        let first = leaves.min(self.grain - start % self.grain);
        self.add(start, node.m(), shade, first);
        self.add(start + first, node.m(), shade, leaves - first);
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
