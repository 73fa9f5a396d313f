//! The whole search at a glance.

use serde::Serialize;

use crate::rules::{Firing, Rule};
use crate::search::{Stepper, Tally};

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
