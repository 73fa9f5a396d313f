//! The sets of the page's map, each shaded by the rule that gets the credit for it.

use std::ops::Range;

use itertools::Itertools;

use super::{Mapping, Shade, Span};
use crate::page::map::MapNode;
use crate::search::{Fate, Visit, equation};
use crate::subset::{Index, Subset};

/// A subtree with so few triples is quicker to walk than to look up.
const LARGEST_WALKED_M: usize = 4;

#[derive(Clone, Copy)]
pub struct ShadedNode {
    pub node: MapNode,
    /// The numbers of the triple that leads to it.
    placed: Subset,
    /// What the search does here. For a set that it skips, what the baseline does.
    pub visit: Visit,
    /// Nothing if the set is searched, since its shade then depends on what lies below.
    pub spared: Option<Shade>,
}

impl ShadedNode {
    pub fn is_visited(&self) -> bool {
        !matches!(self.spared, Some(Shade::Skipped(_)))
    }

    /// Its shade, given whether the search finds a partition from here.
    pub fn shade(&self, finds: bool) -> Shade {
        (self.spared).unwrap_or(if finds { Shade::Fruitful } else { Shade::Vain })
    }
}

/// What a set's parent needs to know of it.
#[derive(Clone, Copy)]
pub struct Subtree {
    pub span: Span,
    /// Whether the search finds a partition in it.
    pub finds: bool,
    /// Whether it has one, which the extra cut may lose.
    pub has_partition: bool,
}

impl Mapping {
    /// The whole set, and each set on the way along a path that the baseline searches.
    pub(super) fn follow(&self, path: &[u32]) -> Vec<ShadedNode> {
        let mut sets = vec![self.shaded(self.map.tree().root(), Subset::EMPTY, None)];
        for &partner in path {
            sets.extend(self.child(&sets[sets.len() - 1], Index(partner)));
        }
        sets
    }

    /// The set that a partner leaves, unless the baseline cuts it.
    #[inline(always)]
    pub(super) fn child(&self, parent: &ShadedNode, partner: Index) -> Option<ShadedNode> {
        let node = self.map.tree().child(&parent.node, partner)?;
        let skipped = match parent.spared {
            Some(Shade::Cut(rule) | Shade::Skipped(rule)) => Some(rule),
            _ if parent.visit.partners.contains(partner) => None,
            _ => Some(parent.visit.firing.map(|firing| firing.rule())),
        };
        let placed = parent.node.node.left() - node.node.left();
        Some(self.shaded(node, placed, skipped.map(Shade::Skipped)))
    }

    pub(super) fn children(&self, set: &ShadedNode) -> impl Iterator<Item = (Index, ShadedNode)> {
        (set.node.partners.members()).filter_map(move |y| Some((y, self.child(set, y)?)))
    }

    #[inline(always)]
    fn shaded(&self, node: MapNode, placed: Subset, mut spared: Option<Shade>) -> ShadedNode {
        let mut visit = Visit {
            node: node.node,
            firing: None,
            partners: node.partners,
        };
        if spared.is_none() {
            visit = self.map.tree().visit(node.node, self.rules);
            if Fate::of(&visit) == Fate::Cut {
                spared = Some(Shade::Cut(visit.firing.map(|firing| firing.rule())));
            } else if self.map.tree().spared(&node).is_some() {
                (spared, visit.partners) = (Some(Shade::Cut(None)), Subset::EMPTY);
            }
        }
        ShadedNode {
            node,
            placed,
            visit,
            spared,
        }
    }

    /// The triple that leads to a set, as an equation. The whole set has none.
    pub(super) fn label(&self, set: &ShadedNode) -> Option<String> {
        let triple = set.placed.indices().collect_array()?;
        Some(equation(&self.map.tree().numbers, triple))
    }

    /// Hands on each set of a subtree that starts at this leaf, after the sets below it. Large
    /// subtrees outside the window are passed over.
    pub(super) fn walk(
        &self,
        set: &ShadedNode,
        start: u32,
        window: &Range<u32>,
        each: &mut impl FnMut(&ShadedNode, Subtree),
    ) -> Subtree {
        let is_solution = set.node.node.is_solution();
        let mut subtree = Subtree {
            span: Span { start, leaves: 0 },
            finds: is_solution && set.is_visited(),
            has_partition: is_solution,
        };
        if set.node.m() > LARGEST_WALKED_M
            && let Some(totals) = self.map.counted.get(&set.node)
            && let leaves = totals.leaves() as u32
            && !(Span { start, leaves }).overlaps(window)
        {
            (subtree.span.leaves, subtree.finds) = (leaves, totals.partitions() > 0.0);
            return subtree;
        }
        for (_, child) in self.children(set) {
            let below = self.walk(&child, start + subtree.span.leaves, window, each);
            subtree.span.leaves += below.span.leaves;
            subtree.finds |= below.finds;
            subtree.has_partition |= below.has_partition;
        }
        subtree.span.leaves = subtree.span.leaves.max(1);
        each(set, subtree);
        subtree
    }
}
