//! The counting search as a job: on all threads, in rounds.

use std::cmp::Reverse;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use rayon::prelude::*;

use super::counting::CountingSearch;
use super::estimate::estimate;
use super::lanes::Lanes;
use super::node::Node;
use super::thread_work::{PackedPath, PendingVisit, ThreadWork};
use super::{Position, Tally, Theorem3Refused, check_rules};
use crate::numbers::Numbers;
use crate::rounds::KeepGoing;
use crate::rules::Rules;

/// Loops over partners between two looks at the clock: about a millisecond at most.
const PIECE: u32 = 4096;
/// Far fewer with the lanes, since each loop then hands them whole subtrees.
const PIECE_ABOVE_LANES: u32 = 32;
/// Enough to estimate a tree to a few percent.
const SAMPLE_SIZE: usize = 1024;
/// Sets that one thread of a recent processor looks at in a second, to within a factor of three.
const NODES_PER_SECOND: f64 = 5e7;
const NODES_PER_SECOND_ON_LANES: f64 = if cfg!(target_family = "wasm") {
    3e8
} else {
    6e8
};

/// Counts partitions by the paper's search, with any choice of rules.
///
/// ```
/// use sumtriples_core::{numbers::Numbers, rules::Rules, search::SearchJob};
///
/// let mut job = SearchJob::new(&Numbers::classic(8)?, Rules::BASIC)?;
/// job.advance(&|| true);
/// let tally = job.result().expect("nothing stopped it");
/// assert_eq!((tally.solutions(), tally.calls()), (3040, 49059));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct SearchJob {
    numbers: Numbers,
    pub(crate) rules: Rules,
    pub(crate) pending: Vec<PendingVisit>,
    /// The way to the visit that each thread would have taken next, in the search's order.
    next: Vec<PackedPath>,
    tally: Tally,
    work: Vec<u64>,
    estimated_nodes: OnceLock<f64>,
}

impl SearchJob {
    /// A search that has not begun. It ignores parity, so that its calls can always be counted;
    /// a set whose size is no multiple of 3 has no calls.
    pub fn new(numbers: &Numbers, rules: Rules) -> Result<Self, Theorem3Refused> {
        check_rules(numbers, rules)?;
        let start = match Node::root(numbers.values()) {
            Some(root) => CountingSearch::starting_at(root, numbers, rules),
            None => CountingSearch::new(Vec::new()),
        };
        let path = PackedPath::default();
        Ok(Self {
            numbers: numbers.clone(),
            rules,
            pending: Vec::from_iter(
                start
                    .pending()
                    .iter()
                    .map(|&visit| PendingVisit { visit, path }),
            ),
            next: Vec::new(),
            tally: start.tally,
            work: Vec::new(),
            estimated_nodes: OnceLock::new(),
        })
    }

    /// Works on all of rayon's threads until the search ends or `keep_going` says no.
    pub fn advance(&mut self, keep_going: KeepGoing) {
        let stopped = AtomicBool::new(false);
        while !self.pending.is_empty() && !stopped.load(Relaxed) {
            // When one thread runs out of work all of them stop, and the rest is shared out again.
            let ran_out = AtomicBool::new(false);
            let mut shares = self.share_out();
            shares
                .par_iter_mut()
                .for_each(|ThreadWork { walk, thread, .. }| {
                    *thread = rayon::current_thread_index().unwrap_or(0);
                    let (numbers, rules) = (&self.numbers, self.rules);
                    let mut lanes = Lanes::new(numbers, rules);
                    loop {
                        match &mut lanes {
                            Some(lanes) => {
                                let take = |node| lanes.take(node);
                                walk.run_above(numbers, rules, PIECE_ABOVE_LANES, take);
                            }
                            None => walk.run(numbers, rules, PIECE),
                        }
                        if walk.pending().is_empty() {
                            ran_out.store(true, Relaxed);
                        }
                        if !keep_going() {
                            stopped.store(true, Relaxed);
                        }
                        if ran_out.load(Relaxed) || stopped.load(Relaxed) {
                            break;
                        }
                    }
                    // Only the walk knows where it stands, so nothing may be left in the lanes.
                    walk.tally += &lanes.map(Lanes::finish).unwrap_or_default();
                });
            self.work.resize(shares.len().max(self.work.len()), 0);
            self.next.clear();
            for share in shares {
                let rest = Vec::from_iter(share.rest());
                self.next.extend(rest.last().map(|pending| pending.path));
                self.pending.extend(rest);
                self.tally = self.tally + share.walk.tally;
                self.work[share.thread] += share.walk.tally.nodes();
            }
            self.next.sort_unstable();
        }
    }

    /// Shares the pending visits out in turn, so that the threads work side by side, and in
    /// the order of the search.
    fn share_out(&mut self) -> Vec<ThreadWork> {
        let mut pending = std::mem::take(&mut self.pending);
        pending.sort_unstable_by_key(|pending| Reverse(pending.path));
        let shares = rayon::current_num_threads();
        let share = |first| {
            pending
                .iter()
                .skip(first)
                .step_by(shares)
                .copied()
                .collect()
        };
        (0..shares)
            .map(|first| ThreadWork::new(share(first)))
            .collect()
    }

    /// An estimate of the share that is done, from 0 to 1. It is 1 only at the end.
    pub fn progress(&self) -> f64 {
        match self.result() {
            Some(_) => 1.0,
            None => (self.tally.nodes() as f64 / self.estimated_nodes()).min(0.99),
        }
    }

    /// An estimate of the sets that the whole search looks at, which takes some milliseconds.
    pub fn estimated_nodes(&self) -> f64 {
        *self.estimated_nodes.get_or_init(|| {
            let values = self.numbers.values();
            Node::root(values).map_or(0.0, |root| {
                estimate(
                    root.visit(values, self.rules),
                    &self.numbers,
                    self.rules,
                    SAMPLE_SIZE,
                )
            })
        })
    }

    /// A rough estimate of the whole search's time on one thread.
    pub(crate) fn estimated_seconds(&self) -> f64 {
        // Past n = 13 most sets do not fit the lanes.
        match Lanes::serve(&self.numbers, self.rules) && self.numbers.classic_n() <= Some(13) {
            true => self.estimated_nodes() / NODES_PER_SECOND_ON_LANES,
            false => self.estimated_nodes() / NODES_PER_SECOND,
        }
    }

    /// The totals, once the search has ended. They do not depend on threads or rounds.
    pub fn result(&self) -> Option<Tally> {
        self.pending.is_empty().then_some(self.tally)
    }

    pub(crate) fn numbers(&self) -> &Numbers {
        &self.numbers
    }

    pub(crate) fn tally_so_far(&self) -> Tally {
        self.tally
    }

    /// Where the threads stand, in the order of the search. All before the first is done.
    pub(crate) fn thread_positions(&self) -> impl Iterator<Item = Position> {
        self.next.iter().map(PackedPath::position)
    }

    /// How many sets each of rayon's threads has looked at.
    pub fn work_by_thread(&self) -> &[u64] {
        &self.work
    }
}
