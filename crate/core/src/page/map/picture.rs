//! A view of the map, as plain data to draw.

use serde::Serialize;

use super::estimate::{MapFigure, MapFigures, MapRow, SubtreeEstimate};
use super::layout::{MapView, NarrowSets, PlacedBox};
use super::totals::SubtreeTotals;
use super::tree::MapShade;
use super::{PathEnd, SearchMap, position_text};
use crate::rules::Rule;

/// The sets that may be tried for a box in which no dive has met a partition.
const SETTLING_SETS: u32 = 2000;

/// Boxes for the wide sets, and stacks of shares for the narrow ones.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MapPicture {
    /// What is shown. Its branch is the nearest to the one asked for that is on the map.
    pub view: MapView,
    /// The n of the whole set, if that is 1, …, 3n.
    pub n: Option<u32>,
    /// The numbers of the whole set.
    pub labels: Vec<String>,
    /// The rules that are on.
    pub rules: Vec<Rule>,
    /// Those of them that lay the map out.
    pub baseline: Vec<Rule>,
    /// The shades of the theorems, and of the reader's rule, that can spare anything.
    pub sparing: Vec<MapShade>,
    /// The triples that lead to the branch, as equations.
    pub placed: Vec<String>,
    /// Where the branch lies in the one above it.
    pub span_above: [f64; 2],
    /// The branch's leaves.
    pub leaves: f64,
    /// The branch in numbers.
    pub figures: MapFigures,
    /// From the top down.
    pub rows: Vec<MapRow>,
    /// The top first, and each box before those below it.
    pub boxes: Vec<MapBox>,
    /// The rest.
    pub stacks: Vec<MapStack>,
}

/// A set that is wide enough to be drawn.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MapBox {
    /// Its row, from 0 at the top of the branch.
    pub row: usize,
    /// Its edges, as shares of the branch's width.
    pub span: [f64; 2],
    /// What becomes of it.
    pub shade: MapShade,
    /// Its position, as text.
    pub position: String,
    /// The position of the last set on the way to it that the search reaches, if it is not itself.
    pub stops_at: Option<String>,
    /// The triple that leads to it, as an equation.
    pub label: Option<String>,
    /// Its numbers, by their indices.
    pub left: Vec<u32>,
    /// The sets of its subtree, itself included.
    pub sets: MapFigure,
    /// The partitions that the search finds from it, if they are counted.
    pub partitions: Option<f64>,
}

/// All the sets of a stretch that are too narrow to draw.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct MapStack {
    /// The box above, by its place among the boxes.
    pub under: usize,
    /// Its edges, as shares of the branch's width.
    pub span: [f64; 2],
    /// For each row below that box, the share of the width that each shade has.
    pub shares: Vec<Vec<f64>>,
}

impl SearchMap {
    /// The picture so far, once there is one.
    pub fn picture(&self, view: &MapView) -> Option<MapPicture> {
        let (tree, top) = (self.tree(), self.branch(&view.branch));
        let layout = self.layout(&top, view);
        let parts = layout.parts?;
        let mut below = SubtreeTotals::default();
        for part in &parts {
            below += &part.totals();
        }
        let is_exact = parts.iter().all(|part| part.is_exact);
        let shade = self.shade_of(&top, &below, is_exact);
        let totals = below.with_top(&top.node, shade);
        let figures = MapFigures::new(&totals, parts.iter());

        let mut boxes = vec![box_of(&top, &top, [0.0, 1.0], shade, &figures)];
        boxes.extend(
            layout
                .boxes
                .iter()
                .map(|placed_box| self.draw(placed_box, &top)),
        );
        let ancestors = (1..=top.path.len()).map(|depth| position_text(&top.path[..depth]));
        Some(MapPicture {
            view: MapView {
                branch: position_text(&top.path),
                ..view.clone()
            },
            n: tree.numbers.classic_n(),
            labels: tree.numbers.labels().to_vec(),
            rules: (tree
                .chain
                .last()
                .map_or(tree.baseline, |last| last.1)
                .iter())
            .collect(),
            baseline: tree.baseline.iter().collect(),
            sparing: tree.chain.iter().map(|&(shade, _)| shade).collect(),
            placed: ancestors.filter_map(|it| self.branch(&it).label).collect(),
            span_above: self.span_above(&top),
            leaves: totals.leaves(),
            figures,
            rows: MapRow::all(&totals, &parts),
            boxes,
            stacks: layout.narrow.iter().map(stack_of).collect(),
        })
    }

    fn draw(&self, placed_box: &PlacedBox, top: &PathEnd) -> MapBox {
        let PlacedBox {
            place,
            span,
            estimate,
        } = placed_box;
        let totals = estimate.totals();
        let shade = self.shade_of(place, &totals, estimate.is_exact);
        let figures = MapFigures::new(&totals, std::iter::once::<&SubtreeEstimate>(estimate));
        box_of(place, top, *span, shade, &figures)
    }

    /// The shade of a set, given the totals of its subtree or of all below it.
    fn shade_of(&self, place: &PathEnd, totals: &SubtreeTotals, is_exact: bool) -> MapShade {
        let leads = place.node.node.is_solution() || totals.shade() == Some(MapShade::Leads);
        match self.tree().spared(&place.node) {
            Some(shade) => shade,
            None if leads => MapShade::Leads,
            None if is_exact => MapShade::Vain,
            None => self.sampler.settle(&place.node, SETTLING_SETS),
        }
    }

    fn span_above(&self, top: &PathEnd) -> [f64; 2] {
        let Some((&taken, above)) = top.path.split_last() else {
            return [0.0, 1.0];
        };
        let parent = self.branch(&position_text(above)).node;
        (self.span_of(&parent, [0.0, 1.0], taken, self.is_counted(&parent))).1
    }
}

fn box_of(
    place: &PathEnd,
    top: &PathEnd,
    span: [f64; 2],
    shade: MapShade,
    figures: &MapFigures,
) -> MapBox {
    let PathEnd { path, reached, .. } = place;
    MapBox {
        row: path.len() - top.path.len(),
        span,
        shade,
        position: position_text(path),
        stops_at: (*reached < path.len()).then(|| position_text(&path[..*reached])),
        label: place.label.clone(),
        left: place.node.node.left().indices().collect(),
        sets: figures.all,
        partitions: figures.partitions,
    }
}

fn stack_of(narrow: &NarrowSets) -> MapStack {
    let width = narrow.totals.leaves().max(1.0);
    let rows = narrow.totals.0.iter().rev();
    MapStack {
        under: narrow.under.map_or(0, |under| under + 1),
        span: narrow.span,
        shares: Vec::from_iter(rows.map(|row| row.leaves.map(|leaves| leaves / width).into())),
    }
}
