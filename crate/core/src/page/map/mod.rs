//! The whole search in one picture.
//!
//! The map is an icicle chart of a *baseline* tree, the search under weaker rules or none. A row
//! is a depth, and a set is as wide as the leaves below it. The rules that are on only give each
//! set its [`MapShade`].
//!
//! It shows one *branch* at a time, at first the whole search. A branch that is small enough is
//! counted. Of a larger one the sets that are drawn are real, and their subtrees are estimated.
//!
//! | file | its job |
//! | --- | --- |
//! | `tree.rs` | which theorem a set belongs to |
//! | `totals.rs` | counting a subtree |
//! | `dives.rs` | sampling one |
//! | `estimate.rs` | the figures and their errors |
//! | `layout.rs` | which sets are wide enough to draw, and where |
//! | `picture.rs` | the plain data for the page |
//! | `so_far.rs` | the figures up to a step |

mod dives;
mod estimate;
mod layout;
mod picture;
mod so_far;
mod totals;
mod tree;

pub use estimate::{MapFigure, MapFigures, MapRow};
pub use layout::{MapTrail, MapView};
pub use picture::{MapBox, MapPicture, MapStack};
pub use tree::MapShade;

pub(crate) use tree::MapNode;

use std::collections::HashMap;

use crate::numbers::Numbers;
use crate::rounds::KeepGoing;
use crate::rules::Rules;
use crate::search::{
    Position, Stepper, StepperError, SubtreeCache, SubtreeKey, asked_once, check_rules, equation,
    is_countable,
};
use crate::subset::{Index, Subset};
use dives::Sampler;
use estimate::SubtreeEstimate;
use totals::SubtreeTotals;
use tree::{BaselineTree, OwnRule};

/// The batches of dives that a subtree with up to [`USUAL_M`] triples gets. A deeper one gets
/// fewer, as its dives take longer.
const BATCHES: u32 = 400;
const USUAL_M: u32 = 12;
/// Keeps a map that is zoomed and panned for long to some megabytes.
const MOST_ESTIMATES: usize = 5000;
/// A branch with so many triples left is counted in about the time that drawing an estimate takes.
const QUICKLY_COUNTED_M: u32 = 8;

/// The map of a search. It gets sharper round by round, and always ends as the same picture.
pub struct SearchMap {
    pub(crate) counted: SubtreeCache<BaselineTree>,
    sampler: Sampler,
    estimates: HashMap<SubtreeKey, SubtreeEstimate>,
    /// The last branch that was worked on, and whether it is small enough to count.
    countable: Option<(SubtreeKey, bool)>,
    batches: u32,
    is_sampling_forced: bool,
}

impl SearchMap {
    /// Only the rules of the baseline that are on count.
    pub fn new(numbers: &Numbers, rules: Rules, baseline: Rules) -> Result<Self, StepperError> {
        Self::of(numbers, rules, baseline, None)
    }

    /// With one more rule, which comes after the theorems. It sees the rising values of each set
    /// that they leave, but for the empty one. It may be slow, as it is asked once about a set.
    pub fn with_own_rule(
        numbers: &Numbers,
        rules: Rules,
        baseline: Rules,
        cuts: impl Fn(&[u64]) -> bool + 'static,
    ) -> Result<Self, StepperError> {
        let cuts = asked_once(numbers, cuts);
        Self::of(numbers, rules, baseline, Some(Box::new(cuts)))
    }

    fn of(
        numbers: &Numbers,
        rules: Rules,
        baseline: Rules,
        own_rule: Option<OwnRule>,
    ) -> Result<Self, StepperError> {
        Stepper::check_size(numbers)?;
        check_rules(numbers, rules)?;
        let tree = BaselineTree::new(numbers, rules, baseline, own_rule);
        Ok(Self {
            sampler: Sampler::new(&tree),
            counted: SubtreeCache::new(tree),
            estimates: HashMap::new(),
            countable: None,
            batches: BATCHES,
            is_sampling_forced: false,
        })
    }

    /// With a quarter of the dives, to leave the processor to a count.
    #[must_use]
    pub fn rough(mut self) -> Self {
        self.batches = BATCHES / 4;
        self
    }

    /// Estimates even what could be counted, with other dives for each seed.
    #[must_use]
    pub fn sampled(mut self, seed: u64) -> Self {
        (self.is_sampling_forced, self.sampler.seed) = (true, seed);
        self
    }

    /// Works for a round on what is in view, and tells whether its picture is final.
    pub fn advance(&mut self, view: &MapView, keep_going: KeepGoing) -> bool {
        let branch = self.branch(&view.branch);
        if self.estimates.len() > MOST_ESTIMATES {
            self.estimates.clear();
        }
        while !self.is_counted(&branch.node) {
            let wanted = self.layout(&branch, view).estimated;
            let behind = wanted.iter().filter_map(|node| self.batches_if_rough(node));
            let Some(least) = behind.min() else { break };
            // A large picture starts as an estimate, which comes sooner than a count.
            let is_quick = branch.node.node.m <= QUICKLY_COUNTED_M;
            if (is_quick || least > 0) && self.is_countable(&branch.node) {
                return self.counted.count(&branch.node, keep_going).is_ok();
            }
            for node in &wanted {
                if self.batches_if_rough(node) == Some(least) {
                    self.sharpen(node);
                    if !keep_going() {
                        return false;
                    }
                }
            }
        }
        true
    }

    pub(crate) fn tree(&self) -> &BaselineTree {
        &self.counted.counter
    }

    /// The batches that a subtree has had, if it is to get more.
    fn batches_if_rough(&self, node: &MapNode) -> Option<u32> {
        let Some(estimate) = self.estimates.get(&node.key()) else {
            return Some(0);
        };
        let wanted = self.batches * USUAL_M.pow(3) / node.node.m.max(USUAL_M).pow(3);
        (!estimate.is_exact && estimate.batches < wanted).then_some(estimate.batches)
    }

    fn sharpen(&mut self, node: &MapNode) {
        let tree = &self.counted.counter;
        let estimate = self.estimates.entry(node.key()).or_insert_with(|| {
            let small = tree.small_totals(node).filter(|_| !self.is_sampling_forced);
            small.map(SubtreeEstimate::exact).unwrap_or_default()
        });
        if !estimate.is_exact {
            estimate.add_batch(&self.sampler.batch(tree, node, estimate.batches));
        }
    }

    fn is_countable(&mut self, node: &MapNode) -> bool {
        if self.countable.is_none_or(|(key, _)| key != node.key()) {
            let tree = self.tree();
            let visit = tree.visit(node.node, tree.baseline);
            let answer = is_countable(visit, &tree.numbers, tree.baseline);
            self.countable = Some((node.key(), answer && !self.is_sampling_forced));
        }
        self.countable.is_some_and(|(_, answer)| answer)
    }

    fn is_counted(&self, node: &MapNode) -> bool {
        !self.is_sampling_forced && self.exact(node).is_some()
    }

    /// The totals of a subtree that has been counted, or is small.
    pub(crate) fn exact(&self, node: &MapNode) -> Option<SubtreeTotals> {
        let large = self.counted.get(node).cloned();
        large.or_else(|| self.tree().small_totals(node))
    }

    /// What is known of a subtree in a branch that is counted, or in one that is estimated.
    fn known(&self, node: &MapNode, is_counted: bool) -> Option<SubtreeEstimate> {
        match is_counted {
            true => self.exact(node).map(SubtreeEstimate::exact),
            false => self.estimates.get(&node.key()).cloned(),
        }
    }

    /// The set at a position, or the last on the way there that the baseline searches.
    fn branch(&self, position: &str) -> PathEnd {
        let tree = self.tree();
        let mut place = PathEnd::root(tree);
        for partner in Position::read(position).0.partners {
            let partner = Index(partner.min(63));
            let is_tried = place.node.partners.includes(Subset::only(partner));
            match is_tried.then(|| tree.child(&place.node, partner)).flatten() {
                Some(child) => place = place.then(tree, partner, child),
                None => break,
            }
        }
        place
    }
}

/// A set of the map, with the way to it.
#[derive(Clone)]
struct PathEnd {
    node: MapNode,
    path: Vec<u32>,
    /// How much of the path the search with every rule goes.
    reached: usize,
    /// The triple that leads to it, as an equation.
    label: Option<String>,
}

impl PathEnd {
    fn root(tree: &BaselineTree) -> Self {
        Self {
            node: tree.root(),
            path: Vec::new(),
            reached: 0,
            label: None,
        }
    }

    fn then(&self, tree: &BaselineTree, partner: Index, child: MapNode) -> Self {
        let triple = self.node.node.triple(tree.numbers.values(), partner);
        Self {
            node: child,
            path: [&self.path[..], &[partner.0]].concat(),
            reached: self.reached + usize::from(tree.reaches(&self.node, partner)),
            label: Some(equation(&tree.numbers, triple)),
        }
    }
}

fn position_text(path: &[u32]) -> String {
    Position::entering(path.to_vec()).to_string()
}
