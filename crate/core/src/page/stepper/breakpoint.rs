//! Running to a line of the search's code.

use super::leading;
use crate::rules::{Effect, Rules};
use crate::search::{Fate, Run, Stepper};

/// A line of the code, as the steps at which it acts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Breakpoint {
    /// No number is left, and the call returns 1.
    Partition,
    /// The leading rule is one of these, and has this effect.
    Rule(Rules, Effect),
    /// A loop begins that has a partner to try.
    Loop,
    /// A call is made.
    Call,
    /// A loop has ended, and the call returns its total.
    Return,
}

impl Breakpoint {
    /// Runs to the next time that the line acts, for at most that many steps.
    pub fn run(self, stepper: &mut Stepper, most_steps: u32) -> Run {
        stepper.run_until(most_steps, |stepper| self.acts(stepper))
    }

    fn acts(self, stepper: &Stepper) -> bool {
        if stepper.position().is_return {
            return self == Self::Return;
        }
        let visit = stepper.cursor.current();
        match self {
            Self::Partition => Fate::of(&visit) == Fate::Solution,
            Self::Rule(rules, effect) => leading(stepper, &visit)
                .is_some_and(|firing| firing.effect() == effect && rules.contains(firing.rule())),
            Self::Loop => Fate::of(&visit) == Fate::Open,
            Self::Call => true,
            Self::Return => Fate::of(&visit) == Fate::DeadEnd,
        }
    }
}
