//! Which sets are wide enough to be drawn as boxes, and where they lie.

use serde::{Deserialize, Serialize};

use super::estimate::SubtreeEstimate;
use super::totals::SubtreeTotals;
use super::tree::MapNode;
use super::{PathEnd, SearchMap};
use crate::search::Position;
use crate::subset::Index;

/// Where a leaf has this many pixels, every set is a box.
const LEAF_PIXELS: f64 = 2.2;
/// Elsewhere a box needs this many.
const BOX_PIXELS: f64 = 4.0;
/// The branches of a box are drawn if on average they have this many. The top's need fewer.
const BRANCH_PIXELS: f64 = 20.0;
const TOP_BRANCH_PIXELS: f64 = 7.0;

/// The part of the map that is on screen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MapView {
    /// The position of the set at the top, as text.
    pub branch: String,
    /// The left and right edge, as shares of that branch's width.
    pub window: [f64; 2],
    /// The width on screen.
    pub pixels: f64,
}

/// A left and a right edge, as shares of the branch's width.
pub type MapSpan = [f64; 2];

/// Where a step of the search is on the map.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MapTrail {
    /// A span for each row, down to the step's set. There is none if that is off the branch.
    pub spans: Vec<[f64; 2]>,
    /// In the rows below those, the search is done up to here.
    pub done: f64,
}

pub struct PlacedBox {
    pub place: PathEnd,
    pub span: MapSpan,
    pub estimate: SubtreeEstimate,
}

/// The sets of a stretch that are too narrow to draw.
pub struct NarrowSets {
    /// The box above them, by its place in [`Layout::boxes`]. The top of the branch has none.
    pub under: Option<usize>,
    pub span: MapSpan,
    pub totals: SubtreeTotals,
}

#[derive(Default)]
pub struct Layout {
    /// Each box below the top comes before those below it.
    pub boxes: Vec<PlacedBox>,
    pub narrow: Vec<NarrowSets>,
    /// The top's own branches, in view or not, once all have an estimate.
    pub parts: Option<Vec<SubtreeEstimate>>,
    /// The subtrees whose estimates the picture rests on.
    pub estimated: Vec<MapNode>,
}

impl SearchMap {
    pub(super) fn layout(&self, top: &PathEnd, view: &MapView) -> Layout {
        let is_counted = self.is_counted(&top.node);
        let scale = view.pixels / (view.window[1] - view.window[0]);
        let mut builder = LayoutBuilder {
            map: self,
            is_counted,
            window: view.window,
            scale,
            shows_all: false,
            layout: Layout::default(),
        };
        if let Some(children) = builder.children(top, [0.0, 1.0]) {
            let leaves: f64 = children.iter().map(|it| it.estimate.leaves()).sum();
            builder.shows_all = scale / leaves >= LEAF_PIXELS;
            builder.layout.parts = Some(children.iter().map(|it| it.estimate.clone()).collect());
            builder.add_row(children, None);
        }
        builder.layout
    }

    /// Where a position lies in a branch. Sets with no estimate share their parent's width evenly.
    pub fn trail(&self, branch: &str, position: &str) -> MapTrail {
        let (top, position) = (self.branch(branch), Position::read(position).0);
        let Some(path) = position.partners.strip_prefix(&top.path[..]) else {
            let (spans, done) = (Vec::new(), f64::from(position.is_past(&top.path)));
            return MapTrail { spans, done };
        };
        let is_counted = self.is_counted(&top.node);
        let (mut node, mut spans) = (Some(top.node), vec![[0.0, 1.0]]);
        for &taken in path {
            let Some(parent) = node else { break };
            let span;
            (node, span) = self.span_of(&parent, spans[spans.len() - 1], taken, is_counted);
            spans.push(span);
        }
        let ends_here =
            |node: MapNode| node.partners.is_empty() || self.tree().spared(&node).is_some();
        let is_over = position.is_return || node.is_none_or(ends_here);
        let done = spans[spans.len() - 1][usize::from(is_over)];
        MapTrail { spans, done }
    }

    /// One branch of a set, and its span. A branch that the baseline cuts has no width.
    pub(super) fn span_of(
        &self,
        parent: &MapNode,
        [from, to]: MapSpan,
        taken: u32,
        is_counted: bool,
    ) -> (Option<MapNode>, MapSpan) {
        let children = Vec::from_iter(self.tree().children(*parent));
        let leaves = |(_, child): &(Index, MapNode)| Some(self.known(child, is_counted)?.leaves());
        let widths: Option<Vec<f64>> = children.iter().map(leaves).collect();
        let widths = widths.unwrap_or_else(|| vec![1.0; children.len()]);
        let all = widths.iter().sum::<f64>().max(1.0);
        let edge = |count: usize| from + (to - from) * widths[..count].iter().sum::<f64>() / all;
        let before = children.partition_point(|(partner, _)| partner.0 < taken);
        let child = children.get(before).filter(|(it, _)| it.0 == taken);
        let span = [edge(before), edge(before + usize::from(child.is_some()))];
        (child.map(|&(_, child)| child), span)
    }
}

struct LayoutBuilder<'a> {
    map: &'a SearchMap,
    is_counted: bool,
    window: MapSpan,
    /// The pixels of the branch's whole width.
    scale: f64,
    shows_all: bool,
    layout: Layout,
}

impl LayoutBuilder<'_> {
    /// The branches of a set, side by side in its span, once all have an estimate.
    fn children(&mut self, parent: &PathEnd, [from, to]: MapSpan) -> Option<Vec<PlacedBox>> {
        let tree = self.map.tree();
        let children = Vec::from_iter(tree.children(parent.node));
        if !self.is_counted {
            (self.layout.estimated).extend(children.iter().map(|&(_, child)| child));
        }
        let known = |(_, child): &(Index, MapNode)| self.map.known(child, self.is_counted);
        let estimates: Vec<SubtreeEstimate> = children.iter().map(known).collect::<Option<_>>()?;
        let all: f64 = estimates.iter().map(SubtreeEstimate::leaves).sum();
        let (edge, mut leaves) = (|leaves| from + (to - from) * leaves / all, 0.0);
        let placed_box = children.into_iter().zip(estimates);
        let placed_box = placed_box.map(|((partner, child), estimate)| {
            let left = edge(leaves);
            leaves += estimate.leaves();
            PlacedBox {
                place: parent.then(tree, partner, child),
                span: [left, edge(leaves)],
                estimate,
            }
        });
        Some(placed_box.collect())
    }

    fn add_row(&mut self, row: Vec<PlacedBox>, under: Option<usize>) {
        let is_crowded = under.is_none() && self.scale < row.len() as f64 * TOP_BRANCH_PIXELS;
        let mut follows_narrow = false;
        for placed_box in row {
            let [from, to] = placed_box.span;
            if to <= self.window[0] || from >= self.window[1] {
                continue;
            }
            let is_narrow =
                !self.shows_all && (is_crowded || (to - from) * self.scale < BOX_PIXELS);
            match self.layout.narrow.last_mut() {
                _ if !is_narrow => self.add_box(placed_box),
                Some(run) if follows_narrow => {
                    run.span[1] = to;
                    run.totals += &placed_box.estimate.totals();
                }
                _ => self.layout.narrow.push(NarrowSets {
                    under,
                    span: placed_box.span,
                    totals: placed_box.estimate.totals(),
                }),
            }
            follows_narrow = is_narrow;
        }
    }

    fn add_box(&mut self, placed_box: PlacedBox) {
        let (span, under) = (placed_box.span, Some(self.layout.boxes.len()));
        let branches = self.map.tree().children(placed_box.place.node).count() as f64;
        let has_room =
            self.shows_all || (span[1] - span[0]) * self.scale >= branches * BRANCH_PIXELS;
        let row = has_room
            .then(|| self.children(&placed_box.place, span))
            .flatten();
        if row.is_none() {
            let mut totals = placed_box.estimate.totals();
            totals.0.pop();
            (self.layout.narrow).push(NarrowSets {
                under,
                span,
                totals,
            });
        }
        self.layout.boxes.push(placed_box);
        self.add_row(row.unwrap_or_default(), under);
    }
}
