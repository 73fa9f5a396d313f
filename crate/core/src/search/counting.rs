//! The counting search on one thread.
//!
//! In place of recursion it keeps a stack of the visits whose partners are still to be tried.
//! That stack is all its state, so it can pause anywhere and its work can be shared out.
//! A count leaves the last levels to the [lanes](super::lanes).

use fearless_simd::{Level, dispatch};

use super::Tally;
use super::lookup::{Consecutive, NumberLookup};
use super::node::{Node, Visit};
use crate::numbers::Numbers;
use crate::rules::{Firing, Rules};
use crate::subset::{Index, Subset};

/// More than any m, and a power of two, so that an index into the trail needs no check.
const TRAIL: usize = 32;

/// A search in progress.
pub struct CountingSearch {
    /// The first `height` entries are pending, the next one last. The rest is room to grow.
    stack: Vec<Visit>,
    height: usize,
    /// For each m, the last set of 3m numbers whose partners were tried.
    trail: [Subset; TRAIL],
    pub tally: Tally,
}

impl CountingSearch {
    /// A walk of everything below these visits, of which the last comes first.
    pub fn new(mut pending: Vec<Visit>) -> Self {
        let height = pending.len();
        // A set of 3m numbers has fewer than 3m children, and only one family a level is pending.
        let m = pending.iter().map(|visit| visit.node.m).max().unwrap_or(0) as usize;
        pending.resize(height + 3 * m * (m + 1) / 2, Visit::default());
        Self {
            stack: pending,
            height,
            trail: [Subset::EMPTY; TRAIL],
            tally: Tally::default(),
        }
    }

    /// A walk of one node and everything below it.
    pub fn starting_at(node: Node, numbers: &Numbers, rules: Rules) -> Self {
        let visit = node.visit(numbers.values(), rules);
        let mut walk = Self::new(Vec::from_iter(visit.has_branches().then_some(visit)));
        walk.tally.record_visit(&visit);
        walk
    }

    pub fn pending(&self) -> &[Visit] {
        &self.stack[..self.height]
    }

    /// The partners taken on the way from a node that this walk has begun to a pending one below.
    pub fn partners_between(&self, above: Node, below: Node) -> impl Iterator<Item = Index> {
        let left = move |m: u32| match m == below.m {
            true => below.left(),
            false => self.trail[m as usize],
        };
        let placed = (below.m..above.m).rev().map(move |m| left(m + 1) - left(m));
        placed.filter_map(|triple| triple.members().nth(1))
    }

    /// Tries the partners of at most `loops` pending visits.
    pub fn run(&mut self, numbers: &Numbers, rules: Rules, loops: u32) {
        self.run_above(numbers, rules, loops, |_| false);
    }

    /// The same, but each call is first offered to `take`. One that it takes is its to count.
    pub fn run_above(
        &mut self,
        numbers: &Numbers,
        rules: Rules,
        loops: u32,
        take: impl FnMut(Node) -> bool,
    ) {
        if numbers.classic_n().is_none() {
            return self.run_on(numbers.values(), rules, loops, take);
        }
        // Not for the vectors, but for the bit instructions that come with them.
        dispatch!(Level::new(), _ => match rules {
            // The usual choice gets a loop of its own, compiled with no switch to test.
            Rules::THEOREM3 => self.run_on(Consecutive, Rules::THEOREM3, loops, take),
            _ => self.run_on(Consecutive, rules, loops, take),
        });
    }

    #[inline(always)]
    fn run_on(
        &mut self,
        lookup: impl NumberLookup,
        rules: Rules,
        loops: u32,
        mut take: impl FnMut(Node) -> bool,
    ) {
        let (stack, mut height, mut tally) = (&mut self.stack[..], self.height, self.tally);
        for _ in 0..loops {
            if height == 0 {
                break;
            }
            height -= 1;
            let parent = stack[height];
            self.trail[parent.node.m as usize % TRAIL] = parent.node.left();
            // The last to be pushed is searched next, so the walk goes in the search's order.
            for y in parent.partners.members_falling() {
                let node = parent.node.place(lookup, y);
                if !rules.cuts_before_the_call(node.s1.0, node.s2.0) && take(node) {
                    continue;
                }
                let child = node.visit(lookup, rules);
                tally.record_visit(&child);
                // The visit has just made this test, so the processor predicts it.
                if child.firing == Some(Firing::Theorem1Cut) {
                    continue;
                }
                // Any other is written even if it is not kept, to save a branch.
                stack[height] = child;
                height += usize::from(child.has_branches());
            }
            tally.record_return();
        }
        (self.height, self.tally) = (height, tally);
    }
}
