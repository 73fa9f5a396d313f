//! One thread's share of a search. It knows the way to each visit that is left, which a [`Walk`]
//! has no time to keep.

use super::Position;
use super::node::Visit;
use super::walk::Walk;
use crate::numbers::MAX_N;

/// A visit whose partners are still to be tried.
#[derive(Clone, Copy)]
pub struct Pending {
    pub visit: Visit,
    pub path: Path,
}

/// The index of each partner taken, from the root down, and then zeros. No partner has index 0.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Path([u8; MAX_N as usize]);

impl Path {
    pub fn partners(&self) -> &[u8] {
        &self.0[..self.0.partition_point(|&partner| partner > 0)]
    }

    pub fn position(&self) -> Position {
        Position {
            partners: self.partners().iter().map(|&y| y.into()).collect(),
            is_return: false,
        }
    }

    pub fn then(mut self, partner: u32) -> Self {
        self.0[self.partners().len()] = partner as u8;
        self
    }
}

pub struct Hand {
    dealt: Vec<Pending>,
    pub walk: Walk,
    pub thread: usize,
}

impl Hand {
    /// The last visit is searched first.
    pub fn new(dealt: Vec<Pending>) -> Self {
        Self {
            walk: Walk::new(dealt.iter().map(|pending| pending.visit).collect()),
            dealt,
            thread: 0,
        }
    }

    /// What the walk has left, the next one last: the visits that it has not begun, and then some from
    /// below the last one that it has.
    pub fn rest(&self) -> impl Iterator<Item = Pending> {
        let left = self.walk.pending();
        let is_untouched = |(dealt, left): &(&Pending, &Visit)| dealt.visit.node == left.node;
        let untouched = self.dealt.iter().zip(left).take_while(is_untouched).count();
        let below = left[untouched..].iter().map(move |&visit| {
            let begun = self.dealt[untouched];
            let partners = self.walk.partners_between(begun.visit.node, visit.node);
            let path = partners.fold(begun.path, |path, partner| path.then(partner.0));
            Pending { visit, path }
        });
        self.dealt[..untouched].iter().copied().chain(below)
    }
}
