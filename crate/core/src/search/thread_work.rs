//! One thread's share of a search. It knows the way to each visit that is left, which a
//! [`CountingSearch`] has no time to keep.

use super::Position;
use super::counting::CountingSearch;
use super::node::Visit;
use crate::numbers::MAX_N;

/// A visit whose partners are still to be tried.
#[derive(Clone, Copy)]
pub struct PendingVisit {
    pub visit: Visit,
    pub path: PackedPath,
}

/// The index of each partner taken, from the root down, and then zeros. No partner has index 0.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct PackedPath([u8; MAX_N as usize]);

impl PackedPath {
    pub fn partners(&self) -> &[u8] {
        &self.0[..self.0.partition_point(|&partner| partner > 0)]
    }

    pub fn position(&self) -> Position {
        Position::entering(self.partners().iter().map(|&y| y.into()))
    }

    pub fn then(mut self, partner: u32) -> Self {
        self.0[self.partners().len()] = partner as u8;
        self
    }
}

pub struct ThreadWork {
    given: Vec<PendingVisit>,
    pub walk: CountingSearch,
    pub thread: usize,
}

impl ThreadWork {
    /// The last visit is searched first.
    pub fn new(given: Vec<PendingVisit>) -> Self {
        Self {
            walk: CountingSearch::new(given.iter().map(|pending| pending.visit).collect()),
            given,
            thread: 0,
        }
    }

    /// The visits still to do, the next one last. First come the given ones that the walk has not
    /// begun, and then those below the one that it is in.
    pub fn rest(&self) -> impl Iterator<Item = PendingVisit> {
        let left = self.walk.pending();
        let is_untouched = |(given, left): &(&PendingVisit, &Visit)| given.visit.node == left.node;
        let untouched = self.given.iter().zip(left).take_while(is_untouched).count();
        let below = left[untouched..].iter().map(move |&visit| {
            let begun = self.given[untouched];
            let partners = self.walk.partners_between(begun.visit.node, visit.node);
            let path = partners.fold(begun.path, |path, partner| path.then(partner.0));
            PendingVisit { visit, path }
        });
        self.given[..untouched].iter().copied().chain(below)
    }
}
