//! The map's figures for only what a search has done so far.

use super::SearchMap;
use super::estimate::{MapFigures, SubtreeEstimate};
use super::totals::SubtreeTotals;
use super::tree::{MapNode, MapShade};
use crate::search::Position;
use crate::subset::Index;

/// The fewest batches of dives that give an estimate an error of its own.
const LEAST_BATCHES: u32 = 2;

impl SearchMap {
    /// The figures of all that comes before a position, of the whole search.
    ///
    /// The set at the position counts only if the reader has been told its verdict. The sets on
    /// the way to it are unsettled.
    pub fn figures_so_far(&mut self, position: &Position, is_told: bool) -> MapFigures {
        let mut node = self.tree().root();
        let mut totals = SubtreeTotals::empty(&node);
        let mut finished = Vec::new();
        for &taken in &position.partners {
            totals.add(&node, MapShade::Unsettled, 1.0, 0.0);
            let earlier = (self.tree().children(node)).take_while(|(partner, _)| partner.0 < taken);
            finished.extend(earlier.map(|(_, child)| child));
            // A set that the baseline cuts is not on the map.
            match self.tree().child(&node, Index(taken)) {
                Some(child) => node = child,
                None => return self.figures_with(totals, &finished),
            }
        }
        let is_cut = self.tree().spared(&node).is_some();
        if position.is_return || (is_told && is_cut) {
            finished.push(node);
        } else if is_told {
            totals.add(&node, MapShade::Unsettled, 1.0, 0.0);
        }
        self.figures_with(totals, &finished)
    }

    fn figures_with(&mut self, mut totals: SubtreeTotals, subtrees: &[MapNode]) -> MapFigures {
        let is_counted = self.is_counted(&self.tree().root());
        let parts = Vec::from_iter(
            subtrees
                .iter()
                .map(|it| self.at_least_rough(it, is_counted)),
        );
        for part in &parts {
            totals += &part.totals();
        }
        MapFigures::new(&totals, parts.iter())
    }

    fn at_least_rough(&mut self, node: &MapNode, is_counted: bool) -> SubtreeEstimate {
        loop {
            let known = self
                .known(node, is_counted)
                .or_else(|| self.known(node, false));
            match known.filter(|it| it.is_exact || it.batches >= LEAST_BATCHES) {
                Some(estimate) => return estimate,
                None => self.sharpen(node),
            }
        }
    }
}
