//! The part of the tree worth drawing: the path, the branches beside it, and what a cut saved.

use serde::Serialize;

use super::Stepper;
use crate::numbers::Triple;
use crate::rules::{Effect, Firing, Rule, Rules};
use crate::search::SubtreeTallies;
use crate::search::Visit;
use crate::search::estimate;
use crate::search::{Fate, Position};
use crate::subset::Index;

/// The most sets of a saved subtree that are listed, beyond its first row.
const MOST_SAVED: usize = 48;
/// The most search spent on the exact size of a saved subtree: about a millisecond.
const SAVING_LOOPS: u64 = 16_000;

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
    /// The rule that got the credit, and what it did.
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
    /// What was saved, if the current set is cut.
    pub saving: Option<Saving>,
}

/// Chooses the firing that a mark names, where several hold.
pub(super) type Naming = fn(&Stepper, &Visit) -> Option<Firing>;

#[doc(hidden)]
impl Stepper {
    pub(super) fn mark(&self, visit: Visit, naming: Naming) -> Mark {
        Mark {
            fate: Fate::of(&visit),
            firing: naming(self, &visit).map(|firing| (firing.rule(), firing.effect())),
        }
    }

    /// The tree around the current step.
    pub fn tree(&self) -> Tree {
        self.tree_by(|_, visit| visit.firing)
    }

    pub(super) fn tree_by(&self, naming: Naming) -> Tree {
        let mut rows: Vec<Vec<Branch>> = Vec::new();
        for depth in 0..=self.cursor.depth() {
            let is_path = |branch: &Branch| branch.state == BranchState::Path;
            let parent = rows.last().and_then(|row| row.iter().position(is_path));
            rows.push(self.row(depth, parent.unwrap_or(0) as u32, naming));
        }
        let is_cut = Fate::of(&self.cursor.current()) == Fate::Cut;
        if is_cut {
            rows.extend(self.saved_rows());
        }
        rows.retain(|row| !row.is_empty());
        Tree {
            root: self.mark(self.cursor.visits()[0], naming),
            rows,
            saving: is_cut.then(|| self.saving()),
        }
    }

    /// The branches of the path's set at this depth.
    pub(super) fn row(&self, depth: usize, parent: u32, naming: Naming) -> Vec<Branch> {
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
                    .then(|| self.mark(child, naming)),
                solutions: found.flatten(),
            }
        };
        visit
            .node
            .visit(values, Rules::NAIVE)
            .children(values, rules)
            .map(branch)
            .collect()
    }

    fn unpruned(&self) -> Visit {
        self.cursor
            .current()
            .node
            .visit(self.numbers.values(), Rules::NAIVE)
    }

    /// The rows below the cut set's own branches, for as long as whole rows are few enough.
    fn saved_rows(&self) -> Vec<Vec<Branch>> {
        let values = self.numbers.values();
        let mut above: Vec<Visit> = self
            .unpruned()
            .children(values, Rules::NAIVE)
            .map(|(_, child)| child)
            .collect();
        let (mut rows, mut room) = (Vec::new(), MOST_SAVED);
        loop {
            let size: usize = above
                .iter()
                .map(|visit| visit.partners.len() as usize)
                .sum();
            if size == 0 || size > room {
                return rows;
            }
            room -= size;
            let branches = above.iter().zip(0..).flat_map(|(visit, parent)| {
                visit.children(values, Rules::NAIVE).map(move |(y, child)| {
                    let triple = visit.node.triple(values, y);
                    let state = BranchState::Spared;
                    (
                        Branch {
                            triple,
                            parent,
                            position: String::new(),
                            state,
                            mark: None,
                            solutions: None,
                        },
                        child,
                    )
                })
            });
            let (row, below) = branches.unzip();
            rows.push(row);
            above = below;
        }
    }

    pub(crate) fn saving(&self) -> Saving {
        let visit = self.unpruned();
        let exact = SubtreeTallies::unmeasured(&self.numbers, Rules::NAIVE)
            .of(&visit, &mut { SAVING_LOOPS });
        let estimated = || estimate(visit, &self.numbers, Rules::NAIVE, 32);
        Saving {
            sets: exact.map_or_else(estimated, |tally| tally.nodes() as f64) - 1.0,
            solutions: exact.map(|tally| tally.solutions() as u32),
        }
    }
}
