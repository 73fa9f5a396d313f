//! From a position of the search to its place on the map, and back.

use std::ops::Range;

use serde::Serialize;

use super::totals::SubtreeSize;
use super::tree::ShadedNode;
use super::{Map, Shade};
use crate::search::Position;
use crate::subset::Index;

/// The leaves below a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Span {
    /// The first of them.
    pub start: u32,
    /// How many they are. A set that the baseline cuts has none.
    pub leaves: u32,
}

/// Where a step of the search is on the map.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Trail {
    /// A span for each row, down to the step's set. There is none if that is off the map.
    pub spans: Vec<Span>,
    /// In the rows below those, the search is done with this many leaves.
    pub done: u32,
}

/// One set of the map.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Site {
    /// Where it lies in its row.
    pub span: Span,
    /// What the search makes of it.
    pub shade: Shade,
    /// The triples that lead to it, as equations.
    pub placed: Vec<String>,
    /// Its numbers.
    pub left: Vec<String>,
    /// How many sets the map has below it.
    pub below: u32,
    /// The partitions that the search finds from it.
    pub partitions: u32,
    /// The [`Position`] that enters it, or else the last set above it that is visited, as text.
    pub position: String,
}

impl Map {
    /// Where a position is on the map.
    pub fn trail(&self, position: &Position) -> Trail {
        let mut spans = Vec::new();
        let Some(path) = position.partners.strip_prefix(&self.path[..]) else {
            // Either all of this subtree is still to come, or all of it is done.
            let is_above = self.path.starts_with(&position.partners);
            let is_past = position.partners > self.path || (is_above && position.is_return);
            let done = if is_past { self.whole.size.leaves } else { 0 };
            return Trail { spans, done };
        };
        let (mut node, mut span) = (self.top, self.span());
        spans.push(span);
        for &taken in path {
            let Some(next) = self
                .laid_out(node, span)
                .find(|next| next.0 == Index(taken))
            else {
                break;
            };
            (_, node, span, _) = next;
            spans.push(span);
        }
        let is_over = position.is_return || !node.visit.has_branches();
        let done = span.start + if is_over { span.leaves } else { 0 };
        Trail { spans, done }
    }

    /// The first set of this row and shade that lies over one of these leaves.
    pub fn site(&self, row: u32, leaves: Range<u32>, shade: Shade) -> Option<Site> {
        let wanted = (self.top.m().checked_sub(row)?, leaves, shade);
        let mut path = self.path.clone();
        let (span, size) = self.find(self.top, self.span(), self.whole.size, &wanted, &mut path)?;

        let (spots, placed): (Vec<ShadedNode>, _) = self.follow(&path).unzip();
        let node = spots.last().unwrap_or(&self.top);
        path.truncate(spots.iter().filter(|node| node.is_visited()).count());
        let position = Position {
            partners: path,
            is_return: false,
        };
        let label = |index| self.cache.counter.numbers.label(index).to_owned();
        Some(Site {
            span,
            shade,
            placed,
            left: node.visit.node.left().indices().map(label).collect(),
            below: size.sets - 1,
            partitions: size.found,
            position: position.to_string(),
        })
    }

    fn find(
        &self,
        node: ShadedNode,
        span: Span,
        size: SubtreeSize,
        wanted @ (m, leaves, shade): &(u32, Range<u32>, Shade),
        path: &mut Vec<u32>,
    ) -> Option<(Span, SubtreeSize)> {
        if span.start.max(leaves.start) >= leaves.end.min(span.start + span.leaves) {
            return None;
        }
        if node.m() == *m {
            return (size.shade(&node) == *shade).then_some((span, size));
        }
        for (y, child, span, size) in self.laid_out(node, span) {
            path.push(y.0);
            if let Some(found) = self.find(child, span, size, wanted, path) {
                return Some(found);
            }
            path.pop();
        }
        None
    }

    fn span(&self) -> Span {
        let leaves = self.whole.size.leaves;
        Span { start: 0, leaves }
    }

    /// The sets below one that has this span, each with its partner, span and size.
    fn laid_out(
        &self,
        node: ShadedNode,
        span: Span,
    ) -> impl Iterator<Item = (Index, ShadedNode, Span, SubtreeSize)> {
        let mut end = span.start;
        self.cache.counter.children(node).map(move |(y, child)| {
            let size = self.cache.size(child);
            let (start, leaves) = (end, size.leaves);
            end += leaves;
            (y, child, Span { start, leaves }, size)
        })
    }
}
