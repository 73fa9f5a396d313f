//! From a position of the search to its place on the map, and back.

use std::ops::Range;

use itertools::Itertools;
use serde::Serialize;

use super::credit::ShadedNode;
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

impl Span {
    pub(super) fn overlaps(self, leaves: &Range<u32>) -> bool {
        self.start.max(leaves.start) < leaves.end.min(self.start + self.leaves)
    }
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
        let (mapping, whole) = (&self.mapping, self.totals.leaves);
        let top = mapping.top().to_string();
        let on_page = mapping.map.trail(&top, &position.to_string());
        let leaf = |share: f64| (share * f64::from(whole)).round() as u32;
        let span = |[from, to]: [f64; 2]| Span {
            start: leaf(from),
            leaves: leaf(to) - leaf(from),
        };
        let mut spans = Vec::from_iter(on_page.spans.into_iter().map(span));
        let Some(path) = position.partners.strip_prefix(&mapping.path[..]) else {
            let done = leaf(on_page.done);
            return Trail { spans, done };
        };
        let mut set = Some(self.top);
        for (depth, &taken) in path.iter().enumerate() {
            let Some(parent) = set.filter(|it| it.node.partners.indices().contains(&taken)) else {
                spans.truncate(depth + 1);
                break;
            };
            set = mapping.child(&parent, Index(taken));
        }
        let is_over = position.is_return || set.is_none_or(|set| !set.visit.has_branches());
        let Span { start, leaves } = spans[spans.len() - 1];
        let done = start + if is_over { leaves } else { 0 };
        Trail { spans, done }
    }

    /// The first set of this row and shade that lies over one of these leaves.
    pub fn site(&self, row: u32, leaves: Range<u32>, shade: Shade) -> Option<Site> {
        let mut path = self.mapping.path.clone();
        let m = self.top.node.m().checked_sub(row as usize)?;
        let span = self
            .find(self.top, 0, &(m, leaves, shade), &mut path)
            .ok()?;
        let sets = self.mapping.follow(&path);
        let node = &sets[path.len()].node;
        let totals = self.mapping.map.exact(node)?;
        path.truncate(sets[1..].iter().filter(|set| set.is_visited()).count());
        let label = |index| self.mapping.map.tree().numbers.label(index).to_owned();
        Some(Site {
            span,
            shade,
            placed: self.mapping.labels(&sets),
            left: node.node.left().indices().map(label).collect(),
            below: totals.sets().iter().sum::<f64>() as u32 - 1,
            partitions: totals.partitions() as u32,
            position: Position::entering(path).to_string(),
        })
    }

    /// Extends the path to the wanted set and gives its span, or else gives the leaves passed.
    fn find(
        &self,
        set: ShadedNode,
        mut start: u32,
        wanted @ (m, window, shade): &(usize, Range<u32>, Shade),
        path: &mut Vec<u32>,
    ) -> Result<Span, u32> {
        let totals = (self.mapping.map.exact(&set.node)).expect("the map is counted");
        let leaves = totals.leaves() as u32;
        let span = Span { start, leaves };
        if !span.overlaps(window) {
            return Err(leaves);
        }
        if set.node.m() == *m {
            let is_wanted = set.shade(totals.partitions() > 0.0) == *shade;
            return is_wanted.then_some(span).ok_or(leaves);
        }
        for (partner, child) in self.mapping.children(&set) {
            path.push(partner.0);
            match self.find(child, start, wanted, path) {
                Err(passed) => start += passed,
                found => return found,
            }
            path.pop();
        }
        Err(leaves)
    }
}
