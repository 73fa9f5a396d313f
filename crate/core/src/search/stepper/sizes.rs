//! The exact totals of subtrees, which turn a path into a step number and back.

use crate::numbers::Numbers;
use crate::rounds::KeepGoing;
use crate::rules::Rules;
use crate::search::counting::CountingSearch;
use crate::search::node::Visit;
use crate::search::{SubtreeCache, SubtreeCounter, SubtreeKey, Tally, estimate, is_countable};
use crate::subset::{Index, Subset};

/// A subtree with no more loops than this is quicker to search again than worth keeping.
const SMALL_LOOPS: u64 = 256;
/// A smaller subtree is not worth estimating.
const LARGE_M: u32 = 11;
/// The sets in one loop over partners, set several times too high to allow for the estimate's error.
const SETS_A_LOOP: f64 = 25.0;

/// The counters of any subtree. Once the tree is measured, stepping takes no more memory.
pub struct SubtreeTallies {
    cache: SubtreeCache<TallyCounter>,
    /// The totals of the whole tree, if it was measured.
    pub whole: Option<Tally>,
}

impl SubtreeTallies {
    pub fn unmeasured(numbers: &Numbers, rules: Rules) -> Self {
        let numbers = numbers.clone();
        Self {
            cache: SubtreeCache::new(TallyCounter { numbers, rules }),
            whole: None,
        }
    }

    /// Measures for a round, and tells whether that is over. It gives up on a tree that is too large.
    pub fn measure(&mut self, root: Visit, keep_going: KeepGoing) -> bool {
        let TallyCounter { numbers, rules } = &self.cache.counter;
        if self.cache.large.is_empty() && !is_countable(root, numbers, *rules) {
            return true;
        }
        self.whole = self.cache.count(&root, keep_going).ok();
        self.whole.is_some()
    }

    /// The totals of a subtree, unless it needs more loops than the budget has left.
    pub fn of(&self, visit: &Visit, budget: &mut u64) -> Option<Tally> {
        let known = self.cache.get(visit).copied();
        let counter = &self.cache.counter;
        known.or_else(|| {
            (!counter.is_far_beyond(visit, *budget)).then(|| counter.search(visit, budget))?
        })
    }

    /// The totals of a subtree if they cost next to nothing, as all do in a measured tree.
    pub fn at_hand(&self, visit: &Visit) -> Option<Tally> {
        let is_worth_trying = self.whole.is_some() || visit.node.m <= 6 || !visit.has_branches();
        is_worth_trying.then(|| self.of(visit, &mut { SMALL_LOOPS }))?
    }
}

struct TallyCounter {
    numbers: Numbers,
    rules: Rules,
}

impl TallyCounter {
    /// Whether the subtree is plainly too large for the budget, so that a jump need not try it.
    fn is_far_beyond(&self, visit: &Visit, budget: u64) -> bool {
        let sets = || estimate(*visit, &self.numbers, self.rules, 16);
        visit.node.m >= LARGE_M && budget > SMALL_LOOPS && sets() > SETS_A_LOOP * budget as f64
    }

    fn search(&self, visit: &Visit, budget: &mut u64) -> Option<Tally> {
        if !visit.has_branches() {
            return Some(Tally::of_visit(visit));
        }
        let mut walk = CountingSearch::starting_at(visit.node, &self.numbers, self.rules);
        walk.run(&self.numbers, self.rules, *budget as u32);
        *budget -= walk.tally.returns();
        walk.pending().is_empty().then_some(walk.tally)
    }
}

impl SubtreeCounter for TallyCounter {
    type Node = Visit;
    type Totals = Tally;

    fn key(&self, visit: &Visit) -> Option<SubtreeKey> {
        visit.has_branches().then(|| (visit.node.left(), 0))
    }

    fn partners(&self, visit: &Visit) -> Subset {
        visit.partners
    }

    fn child(&self, visit: &Visit, partner: Index) -> Option<Visit> {
        Some(visit.child(self.numbers.values(), self.rules, partner))
    }

    fn count_small(&mut self, visit: &Visit, _: &[u32]) -> Option<Tally> {
        self.search(visit, &mut { SMALL_LOOPS })
    }

    fn add_top(&mut self, visit: &Visit, below: Tally, _: &[u32]) -> Tally {
        below + Tally::of_visit(visit) + Tally::of_return()
    }
}
