//! The part of the tree worth drawing: the path, the branches beside it, and what a cut saved.

use serde::Serialize;

use super::{Stepper, leading};
use crate::numbers::Triple;
use crate::rules::{Effect, Rule, Rules};
use crate::search::{Fate, Position, Visit};
use crate::subset::Index;

/// The most sets of a saved subtree that are listed, beyond its first row.
const MOST_SAVED: u32 = 48;

/// Where a branch stands in relation to the current step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum BranchState {
    /// It has been searched.
    Done,
    /// The search is in it.
    Path,
    /// It is still to come.
    Ahead,
    /// A rule spares the search this branch.
    Spared,
}

/// What the search found on entering a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Mark {
    /// What became of the set.
    pub fate: Fate,
    /// The leading rule and what it did. The deprecated `Stepper::tree` gives the credited one.
    pub firing: Option<(Rule, Effect)>,
}

/// One triple that the search could place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Branch {
    /// The triple.
    pub triple: Triple,
    /// The place of its parent in the row above; 0 in the first row.
    pub parent: u32,
    /// The [`Position`] that enters it, as text.
    pub position: String,
    /// Where it stands.
    pub state: BranchState,
    /// What the search found there, once it has been there.
    pub mark: Option<Mark>,
    /// The partitions in a finished branch, if that is known.
    pub solutions: Option<u32>,
}

/// The search that a cut avoided, were there no rules.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Saving {
    /// The sets below the cut.
    pub sets: f64,
    /// The partitions that searching them all turns up. Without it, `sets` is an estimate.
    pub solutions: Option<u32>,
}

/// The tree around the current step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Tree {
    /// What the search found at the whole set.
    pub root: Mark,
    /// The branches by depth, each row in the order of the search.
    pub rows: Vec<Vec<Branch>>,
    /// What was saved, if the current set is cut. Only the deprecated `Stepper::tree` works it out.
    pub saving: Option<Saving>,
}

/// The tree around the current step.
pub fn tree(stepper: &Stepper) -> Tree {
    let mut rows: Vec<Vec<Branch>> = Vec::new();
    for depth in 0..=stepper.cursor.depth() {
        let is_path = |branch: &Branch| branch.state == BranchState::Path;
        let parent = rows.last().and_then(|row| row.iter().position(is_path));
        rows.push(stepper.row(depth, parent.unwrap_or(0) as u32));
    }
    if Fate::of(&stepper.cursor.current()) == Fate::Cut {
        rows.extend(stepper.saved_rows());
    }
    rows.retain(|row| !row.is_empty());
    stepper.tree_of(rows)
}

impl Stepper {
    pub(super) fn tree_of(&self, rows: Vec<Vec<Branch>>) -> Tree {
        Tree {
            root: self.mark(self.cursor.visits()[0]),
            rows,
            saving: None,
        }
    }

    pub(super) fn mark(&self, visit: Visit) -> Mark {
        Mark {
            fate: Fate::of(&visit),
            firing: leading(self, &visit).map(|firing| (firing.rule(), firing.effect())),
        }
    }

    /// The branches of the path's set at this depth.
    pub(super) fn row(&self, depth: usize, parent: u32) -> Vec<Branch> {
        let (values, rules) = (self.numbers.values(), self.cursor.rules());
        let Position {
            partners,
            is_return,
        } = self.position();
        let visit = self.cursor.visits()[depth];
        let branch = |(y, child): (Index, Visit)| {
            let state = match partners.get(depth).copied().map(Index) {
                _ if !visit.partners.contains(y) => BranchState::Spared,
                Some(taken) if y == taken => BranchState::Path,
                Some(taken) if y < taken => BranchState::Done,
                None if *is_return => BranchState::Done,
                _ => BranchState::Ahead,
            };
            let found = (state == BranchState::Done).then(|| self.partitions_at_hand(&child));
            let position = Position::entering([&partners[..depth], &[y.0]].concat());
            Branch {
                triple: visit.node.triple(values, y),
                parent,
                position: position.to_string(),
                state,
                mark: matches!(state, BranchState::Done | BranchState::Path)
                    .then(|| self.mark(child)),
                solutions: found.flatten(),
            }
        };
        let fitting = visit.node.visit(values, Rules::NAIVE);
        fitting.children(values, rules).map(branch).collect()
    }

    /// The rows below the cut set's own branches, for as long as whole rows are few enough.
    fn saved_rows(&self) -> Vec<Vec<Branch>> {
        let values = self.numbers.values();
        let children = |visit: Visit| visit.children(values, Rules::NAIVE);
        let unpruned = self.cursor.current().node.visit(values, Rules::NAIVE);
        let mut above = Vec::from_iter(children(unpruned).map(|(_, child)| child));
        let (mut rows, mut room) = (Vec::new(), MOST_SAVED);
        loop {
            let size: u32 = above.iter().map(|visit| visit.partners.len()).sum();
            if size == 0 || size > room {
                return rows;
            }
            room -= size;
            let mut row = Vec::new();
            for (visit, parent) in std::mem::take(&mut above).into_iter().zip(0..) {
                for (y, child) in children(visit) {
                    above.push(child);
                    row.push(Branch {
                        triple: visit.node.triple(values, y),
                        parent,
                        position: String::new(),
                        state: BranchState::Spared,
                        mark: None,
                        solutions: None,
                    });
                }
            }
            rows.push(row);
        }
    }
}
