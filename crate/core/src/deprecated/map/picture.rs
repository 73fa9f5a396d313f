//! A stretch of the map, as fine as it can be drawn.

use std::ops::Range;

use serde::Serialize;

use super::{Map, Shade, Span};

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
        let end = columns.end.min(self.totals.leaves.div_ceil(grain));
        let columns = columns.start.min(end)..end;
        let (window, rows) = (columns.start * grain..end * grain, self.totals.rows.len());
        let mut blocks = Vec::new();
        let mut shares = vec![0; columns.len() * rows * Shade::COUNT];
        (self.mapping).walk(&self.top, 0, &window, &mut |set, subtree| {
            let Span { start, leaves } = subtree.span;
            let (row, shade) = (rows - 1 - set.node.m(), set.shade(subtree.finds).index());
            if leaves < grain {
                // It lies in one column or in two.
                let first = leaves.min(grain - start % grain);
                for (leaf, leaves) in [(start, first), (start + first, leaves - first)] {
                    if window.contains(&leaf) {
                        let column = ((leaf - window.start) / grain) as usize;
                        shares[(column * rows + row) * Shade::COUNT + shade] += leaves;
                    }
                }
            } else if subtree.span.overlaps(&window) {
                let is_wide = grain == 1 || leaves / grain >= LABELLED_COLUMNS;
                blocks.push(Block {
                    row: row as u32,
                    start,
                    leaves,
                    shade,
                    label: is_wide.then(|| self.mapping.label(set)).flatten(),
                });
            }
        });
        Picture { blocks, shares }
    }
}
