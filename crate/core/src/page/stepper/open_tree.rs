//! The tree with every branch open, for a search that is small enough.

use super::tree::Naming;
use super::{Branch, BranchState, Stepper, Tree};
use crate::search::Position;
use crate::search::Visit;

/// The most sets of a tree that opens whole. That covers n = 5 under any rules.
pub const MOST_OPEN_SETS: u32 = 1000;

#[doc(hidden)]
impl Stepper {
    /// Every set that the search enters, each with its mark, if there are at most
    /// [`MOST_OPEN_SETS`].
    pub fn open_tree(&self) -> Option<Tree> {
        self.open_tree_by(|_, visit| visit.firing)
    }

    pub(super) fn open_tree_by(&self, naming: Naming) -> Option<Tree> {
        if self.sizes.whole?.nodes() > MOST_OPEN_SETS.into() {
            return None;
        }
        let root = self.cursor.visits()[0];
        let mut tree = Tree {
            root: self.mark(root, naming),
            rows: Vec::new(),
            saving: None,
        };
        self.open_below(root, 0, &[], naming, &mut tree.rows);
        Some(tree)
    }

    fn open_below(
        &self,
        visit: Visit,
        parent: u32,
        path: &[u32],
        naming: Naming,
        rows: &mut Vec<Vec<Branch>>,
    ) {
        let (values, depth) = (self.numbers.values(), path.len());
        for (y, child) in visit.children(values, self.cursor.rules()) {
            if rows.len() == depth {
                rows.push(Vec::new());
            }
            let position = Position::entering([path, &[y.0]].concat());
            let place = rows[depth].len() as u32;
            rows[depth].push(Branch {
                triple: visit.node.triple(values, y),
                parent,
                position: position.to_string(),
                state: self.state_of(&position.partners),
                mark: Some(self.mark(child, naming)),
                solutions: None,
            });
            self.open_below(child, place, &position.partners, naming, rows);
        }
    }

    fn state_of(&self, path: &[u32]) -> BranchState {
        let now = self.position();
        if now.partners.starts_with(path) {
            BranchState::Path
        } else if now.is_past(path) {
            BranchState::Done
        } else {
            BranchState::Ahead
        }
    }
}
