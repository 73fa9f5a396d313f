//! The [page's map](crate::page::map) as version 0.1.0 gave it.
//!
//! That map does the counting and the layout. Here its sets get other [`Shade`]s: as in a
//! [`Tally`], a set goes to the rule that gets the credit, although others may hold too.
//!
//! ```
//! use sumtriples_core::{numbers::Numbers, rules::Rules, search::map::Mapping};
//!
//! let map = Mapping::new(&Numbers::classic(4)?, Rules::BASIC, Rules::NAIVE)?.finish();
//! let totals = map.totals();
//! assert_eq!((totals.opened, totals.needed, totals.partitions), (45, 31, 8));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod credit;
mod picture;
mod places;
mod shade;

pub use picture::{Block, Picture};
pub use places::{Site, Span, Trail};
pub use shade::Shade;

use serde::Serialize;

use crate::numbers::Numbers;
use crate::page::map::SearchMap;
use crate::rounds::KeepGoing;
use crate::rules::{Rule, Rules};
use crate::search::{Position, StepperError, Tally, is_countable};
use credit::ShadedNode;

/// Keeps the rounds as short as they were in version 0.1.0.
const SHORTEST_ROUND_SETS: u32 = 512;

/// A map in the making.
pub struct Mapping {
    map: SearchMap,
    rules: Rules,
    /// The partners that lead to the top of the map.
    path: Vec<u32>,
}

/// A finished map. Its memory grows with the large subtrees only: some megabytes at most.
pub struct Map {
    mapping: Mapping,
    top: ShadedNode,
    totals: MapTotals,
    tally: Tally,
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
        let mut mapping = Self {
            map: SearchMap::new(numbers, rules, baseline)?,
            rules,
            path: Vec::new(),
        };
        while let Some(partner) = mapping.step_towards(position) {
            mapping.path.push(partner);
        }
        Ok(mapping)
    }

    /// If the top is too large to map, its branch that holds the position or comes next.
    fn step_towards(&self, position: &Position) -> Option<u32> {
        let (tree, top) = (self.map.tree(), self.top_set());
        if is_countable(
            tree.visit(top.node.node, tree.baseline),
            &tree.numbers,
            tree.baseline,
        ) {
            return None;
        }
        let below = position.partners.strip_prefix(&self.path[..]);
        let next = match below.and_then(|partners| partners.first()) {
            Some(&taken) => self.children(&top).find(|(y, _)| y.0 >= taken),
            None if position.is_return => None,
            None => self.children(&top).find(|(_, set)| set.spared.is_none()),
        };
        next.or_else(|| self.children(&top).last())
            .map(|(y, _)| y.0)
    }

    /// Adds a cut, which sees the rising values of each set that no rule cuts, but for the empty
    /// one. It may be slow, since it is asked only once about a set.
    #[must_use]
    pub fn with_cut(mut self, cuts: impl Fn(&[u64]) -> bool + 'static) -> Self {
        let tree = self.map.tree();
        let map = SearchMap::with_own_rule(&tree.numbers, self.rules, tree.baseline, cuts);
        self.map = map.expect("the set and the rules have been checked");
        self
    }

    /// The position of the set at the top of the map.
    pub fn top(&self) -> Position {
        Position::entering(self.path.clone())
    }

    /// Works for a round, and returns the share that is done, roughly. It is 1 only at the end.
    pub fn advance(&mut self, keep_going: KeepGoing) -> f64 {
        self.map.counted.counter.small_sets = SHORTEST_ROUND_SETS;
        let done = self.map.counted.count(&self.top_set().node, keep_going);
        done.map_or_else(|share| share.min(0.999), |_| 1.0)
    }

    /// Does whatever work is left.
    pub fn finish(mut self) -> Map {
        self.advance(&|| true);
        let (tree, top) = (self.map.tree(), self.top_set());
        let mut rows = vec![vec![0; Shade::COUNT]; top.node.m() + 1];
        let (mut tally, mut needed) = (Tally::default(), 0);
        let whole = self.walk(&top, 0, &(0..u32::MAX), &mut |set, subtree| {
            rows[top.node.m() - set.node.m()][set.shade(subtree.finds).index()] += 1;
            needed += u32::from(subtree.has_partition);
            // From its parent, since a set that the baseline cuts is visited but is not on the map.
            if set.spared.is_none() && set.visit.has_branches() {
                for partner in set.visit.partners.members() {
                    tally.record_visit(&tree.visit(tree.left_by(&set.node, partner), self.rules));
                }
                tally.record_return();
            }
        });
        if top.is_visited() {
            tally.record_visit(&top.visit);
        }
        let sets_of = |shade: Shade| rows.iter().map(|row| row[shade.index()]).sum::<u32>();
        let totals = MapTotals {
            n: tree.numbers.classic_n(),
            numbers: tree.numbers.values().len(),
            placed: self.labels(&self.follow(&self.path)),
            rules: self.rules.iter().collect(),
            baseline: tree.baseline.iter().collect(),
            leaves: whole.span.leaves,
            shades: Shade::all().collect(),
            sets: Shade::all().map(sets_of).sum(),
            opened: sets_of(Shade::Fruitful) + sets_of(Shade::Vain),
            needed,
            partitions: tally.solutions() as u32,
            rows,
        };
        Map {
            mapping: self,
            top,
            totals,
            tally,
        }
    }

    fn top_set(&self) -> ShadedNode {
        self.follow(&self.path)[self.path.len()]
    }

    fn labels(&self, sets: &[ShadedNode]) -> Vec<String> {
        sets.iter().filter_map(|set| self.label(set)).collect()
    }
}

impl Map {
    /// The counters of the search, from the top of the map down.
    pub fn tally(&self) -> Tally {
        self.tally
    }

    /// What the map shows, in numbers.
    pub fn totals(&self) -> MapTotals {
        self.totals.clone()
    }
}
