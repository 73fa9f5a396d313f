//! Methods of the stepper that the page once called.

use serde::Serialize;

use crate::page::Answer;
use crate::page::stepper::{self, Saving, Tree};
use crate::rules::{Firing, Rule, Rules};
use crate::search::{Fate, Position, Stepper, SubtreeTallies, Tally, estimate};

/// The most search spent on the exact size of a saved subtree: about a millisecond.
const SAVING_LOOPS: u64 = 16_000;

/// What happens in one stretch of the steps.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Bin {
    /// How many steps the stretch has.
    pub steps: u32,
    /// Partitions found.
    pub solutions: u32,
    /// The rules that cut here, each with its number of cuts.
    pub cuts: Vec<(Rule, u32)>,
}

#[doc(hidden)]
impl Stepper {
    /// The answer of the credited rule, with its evidence.
    pub fn credited(&self) -> Option<Answer> {
        let visit = self.cursor.current();
        let firing = visit.firing.filter(|_| !self.position().is_return)?;
        Answer::of(firing.rule(), &self.numbers, visit.node.left())
    }

    /// The tree around the current step.
    #[deprecated(note = "only the page needed it")]
    pub fn tree(&self) -> Tree {
        let is_cut = Fate::of(&self.cursor.current()) == Fate::Cut;
        Tree {
            saving: is_cut.then(|| self.saving()),
            ..self.with_credited_rules(stepper::tree(self))
        }
    }

    /// Every set that the search enters, if they are few enough.
    #[deprecated(note = "only the page needed it")]
    pub fn open_tree(&self) -> Option<Tree> {
        Some(self.with_credited_rules(stepper::open_tree(self)?))
    }

    fn with_credited_rules(&self, mut tree: Tree) -> Tree {
        let mut cursor = self.cursor.clone();
        let branches = tree.rows.iter_mut().flatten();
        let marks = branches.filter_map(|it| Some((&*it.position, it.mark.as_mut()?)));
        for (position, mark) in marks.chain([("", &mut tree.root)]) {
            if let Some((rule, _)) = &mut mark.firing {
                cursor.follow(&Position::read(position).0);
                *rule = cursor.current().firing.map_or(*rule, Firing::rule);
            }
        }
        tree
    }

    pub(super) fn saving(&self) -> Saving {
        let (numbers, node) = (&self.numbers, self.cursor.current().node);
        let visit = node.visit(numbers.values(), Rules::NAIVE);
        let tallies = SubtreeTallies::unmeasured(numbers, Rules::NAIVE);
        let exact = tallies.of(&visit, &mut { SAVING_LOOPS });
        let estimated = || estimate(visit, numbers, Rules::NAIVE, 32);
        Saving {
            sets: exact.map_or_else(estimated, |tally| tally.nodes() as f64) - 1.0,
            solutions: exact.map(|tally| tally.solutions() as u32),
        }
    }

    /// Whether the current set counts among the [calls](Tally::calls).
    #[deprecated(note = "only the page needed it")]
    pub fn is_call(&self) -> bool {
        self.cursor.depth() == 0 || self.cursor.current().firing != Some(Firing::Theorem1Cut)
    }

    /// The steps in at most that many equal stretches. It is empty unless the tree was measured.
    #[deprecated(note = "only the page needed it")]
    pub fn timeline(&self, most_bins: u32) -> Vec<Bin> {
        let total = self.total_steps().unwrap_or(0);
        let bins = total.min(most_bins.into());
        let mut before = Tally::default();
        let bin = |index| {
            let (_, after) = self.find_step(total * index / bins);
            let tally = after - std::mem::replace(&mut before, after);
            let cuts = tally.by_rule().map(|each| (each.rule, each.cuts.0 as u32));
            Bin {
                steps: tally.steps() as u32,
                solutions: tally.solutions() as u32,
                cuts: cuts.into_iter().filter(|&(_, count)| count > 0).collect(),
            }
        };
        (1..=bins).map(bin).collect()
    }
}
