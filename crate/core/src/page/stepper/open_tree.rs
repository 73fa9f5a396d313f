//! The tree with every branch open, for a search that is small enough.

use super::{Branch, BranchState, Stepper, Tree};
use crate::search::{Position, Visit};

/// The most sets of a tree that opens whole. That covers n = 5 under any rules.
pub const MOST_OPEN_SETS: u32 = 1000;

/// Every set that the search enters, each with its mark, if there are at most [`MOST_OPEN_SETS`].
pub fn open_tree(stepper: &Stepper) -> Option<Tree> {
    if stepper.sizes.whole?.nodes() > MOST_OPEN_SETS.into() {
        return None;
    }
    let mut rows = Vec::new();
    stepper.open_below(stepper.cursor.visits()[0], 0, &[], &mut rows);
    Some(stepper.tree_of(rows))
}

impl Stepper {
    fn open_below(&self, visit: Visit, parent: u32, path: &[u32], rows: &mut Vec<Vec<Branch>>) {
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
                mark: Some(self.mark(child)),
                solutions: None,
            });
            self.open_below(child, place, &position.partners, rows);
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
