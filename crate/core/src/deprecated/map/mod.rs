//! The whole search in one picture, shaded by the firings of its rules.
//!
//! The map is an icicle chart of a *baseline* tree, the search under weaker rules or none. A row
//! is a depth, and a set is as wide as the leaves below it. The rules in force only give each set
//! its [`Shade`], so switching one moves nothing. As in a [`Tally`], a set goes to the rule that
//! got the credit, although others may hold too. The page draws a map of its own.
//!
//! ```
//! use sumtriples_core::{numbers::Numbers, rules::Rules, search::map::Mapping};
//!
//! let map = Mapping::new(&Numbers::classic(4)?, Rules::BASIC, Rules::NAIVE)?.finish();
//! let totals = map.totals();
//! assert_eq!((totals.opened, totals.needed, totals.partitions), (45, 31, 8));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod picture;
mod places;
mod shade;
mod totals;
mod tree;

pub use picture::{Block, Picture};
pub use places::{Site, Span, Trail};
pub use shade::Shade;

use serde::Serialize;

use crate::numbers::Numbers;
use crate::rounds::KeepGoing;
use crate::rules::{Rule, Rules};
use crate::search::{Position, Stepper, StepperError, Tally, asked_once, check_rules, equation};
use crate::subset::Index;
use totals::{CountsCache, ShadeCounts};
use tree::{ShadedNode, ShadedTree};

/// A map in the making.
pub struct Mapping {
    path: Vec<u32>,
    cache: CountsCache,
}

/// A finished map. Its memory grows with the large subtrees only: some megabytes at most.
pub struct Map {
    /// The partners that lead to the top of the map.
    path: Vec<u32>,
    top: ShadedNode,
    cache: CountsCache,
    whole: ShadeCounts,
}

/// What a map shows, in numbers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MapTotals {
    /// The n of the whole set, if that is 1, …, 3n.
    pub n: Option<u32>,
    /// How many numbers the whole set has.
    pub numbers: usize,
    /// The triples that lead to the top of the map, as equations. A whole search has none.
    pub placed: Vec<String>,
    /// The rules in force.
    pub rules: Vec<Rule>,
    /// Those of them that lay the map out.
    pub baseline: Vec<Rule>,
    /// The map's width.
    pub leaves: u32,
    /// [`Shade::all`].
    pub shades: Vec<Shade>,
    /// For each row, how many sets have each shade.
    pub rows: Vec<Vec<u32>>,
    /// The sets on the map, which are those that the baseline searches.
    pub sets: u32,
    /// The sets that the search reaches and no rule cuts.
    pub opened: u32,
    /// The sets that lead to a partition, even one that the extra cut loses.
    pub needed: u32,
    /// The partitions that the search finds.
    pub partitions: u32,
}

impl Mapping {
    /// Plans the map of a search. Only the rules of the baseline that are in force count.
    pub fn new(numbers: &Numbers, rules: Rules, baseline: Rules) -> Result<Self, StepperError> {
        Self::around(numbers, rules, baseline, &Position::default())
    }

    /// Like [`new`](Self::new), but where the baseline's tree is larger than any that the
    /// stepper measures, this maps the largest subtree around a position, not the first.
    pub fn around(
        numbers: &Numbers,
        rules: Rules,
        baseline: Rules,
        position: &Position,
    ) -> Result<Self, StepperError> {
        Stepper::check_size(numbers)?;
        check_rules(numbers, rules)?;
        let tree = ShadedTree::new(numbers, rules, baseline);
        Ok(Self {
            path: tree.path_around(position),
            cache: CountsCache::new(tree),
        })
    }

    /// Adds a cut, which sees the rising values of each set that no rule cuts, but for the empty
    /// one. It may be slow, since it is asked only once about a set.
    #[must_use]
    pub fn with_cut(mut self, cuts: impl Fn(&[u64]) -> bool + 'static) -> Self {
        let cuts = asked_once(&self.cache.counter.numbers, cuts);
        self.cache.counter.extra = Some(Box::new(cuts));
        self.cache.large.clear();
        self
    }

    /// The position of the set at the top of the map.
    pub fn top(&self) -> Position {
        Position {
            partners: self.path.clone(),
            is_return: false,
        }
    }

    /// Works for a round, and returns the share that is done, roughly. It is 1 only at the end.
    pub fn advance(&mut self, keep_going: KeepGoing) -> f64 {
        let done = self.cache.count(&self.top_spot(), keep_going);
        done.map_or_else(|share| share.min(0.999), |_| 1.0)
    }

    /// Does whatever work is left.
    pub fn finish(mut self) -> Map {
        let top = self.top_spot();
        let whole = self.cache.count(&top, &|| true);
        Map {
            whole: whole.expect("nothing ends the round"),
            top,
            path: self.path,
            cache: self.cache,
        }
    }

    fn top_spot(&self) -> ShadedNode {
        let root = self.cache.counter.root();
        (self.path.iter()).fold(root, |node, &y| self.cache.counter.child(&node, Index(y)))
    }
}

impl Map {
    /// The counters of the search, from the top of the map down.
    pub fn tally(&self) -> Tally {
        self.whole.tally
    }

    /// What the map shows, in numbers.
    pub fn totals(&self) -> MapTotals {
        let (tree, size) = (&self.cache.counter, self.whole.size);
        let cells = self.whole.cells.iter().rev();
        let rows = Vec::from_iter(cells.map(|row| row.map(|[sets, _]| sets).to_vec()));

        let opened = |row: &Vec<u32>| row[Shade::Fruitful.index()] + row[Shade::Vain.index()];
        MapTotals {
            n: tree.numbers.classic_n(),
            numbers: tree.numbers.values().len(),
            placed: self.placed(),
            rules: tree.rules.iter().collect(),
            baseline: tree.baseline.iter().collect(),
            leaves: size.leaves,
            shades: Shade::all().collect(),
            sets: size.sets,
            opened: rows.iter().map(opened).sum(),
            needed: size.needed,
            partitions: size.found,
            rows,
        }
    }

    fn rows(&self) -> usize {
        self.top.m() as usize + 1
    }

    fn placed(&self) -> Vec<String> {
        self.follow(&self.path).map(|(_, text)| text).collect()
    }

    /// The sets along a path from the whole set, each with the triple that leads to it.
    fn follow(&self, path: &[u32]) -> impl Iterator<Item = (ShadedNode, String)> {
        let mut node = self.cache.counter.root();
        path.iter().map(move |&y| {
            let triple = self.equation(&node, Index(y));
            node = self.cache.counter.child(&node, Index(y));
            (node, triple)
        })
    }

    fn equation(&self, parent: &ShadedNode, y: Index) -> String {
        let numbers = &self.cache.counter.numbers;
        equation(numbers, parent.visit.node.triple(numbers.values(), y))
    }
}
