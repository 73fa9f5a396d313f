//! Going far: to a breakpoint, to a step by its number, or to a share of the way.

use serde::Serialize;

use super::Stepper;
use crate::rules::Rule;
use crate::search::{Cursor, Tally};

/// Where a run stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// The next partition.
    Solution,
    /// The next set where this rule gets the credit.
    Rule(Rule),
    /// The step with this number, counted from 1.
    Step(u64),
}

/// How a stretch of a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Run {
    /// At the target.
    Reached,
    /// At the last step, with no target on the way.
    Ended,
    /// Out of steps; call again to go on.
    Paused,
}

impl Stepper {
    /// Runs towards a target for at most that many steps.
    pub fn run(&mut self, target: Target, most_steps: u32) -> Run {
        if let Target::Step(number) = target {
            self.approach(number);
            if self.is_at(target) {
                return Run::Reached;
            }
        }
        self.run_until(most_steps, |stepper| stepper.is_at(target))
    }

    pub(crate) fn run_until(&mut self, most_steps: u32, stops: impl Fn(&Self) -> bool) -> Run {
        for _ in 0..most_steps {
            if !self.forward() {
                return Run::Ended;
            }
            if stops(self) {
                return Run::Reached;
            }
        }
        Run::Paused
    }

    fn is_at(&self, target: Target) -> bool {
        match target {
            Target::Solution => self.cursor.is_solution(),
            Target::Rule(rule) => {
                let firing = self.cursor.current().firing;
                !self.position().is_return && firing.is_some_and(|firing| firing.rule() == rule)
            }
            Target::Step(number) => self
                .tally
                .is_some_and(|tally| tally.steps() == number.max(1)),
        }
    }

    /// Jumps to a step in a measured tree. In a larger one, restarts unless the step is ahead.
    fn approach(&mut self, number: u64) {
        if self.sizes.whole.is_some() {
            let (cursor, tally) = self.find_step(number);
            (self.cursor, self.tally) = (cursor, Some(tally));
        } else if self.tally.is_none_or(|tally| tally.steps() > number) {
            self.jump(Cursor::restart);
        }
    }

    /// The step with this number in a measured tree, or the last, with its counters.
    pub(crate) fn find_step(&self, number: u64) -> (Cursor, Tally) {
        let mut cursor = self.cursor.clone();
        cursor.restart();
        let mut tally = cursor.tally();
        while tally.steps() < number && cursor.forward() {
            let whole = self
                .sizes
                .at_hand(&cursor.current())
                .filter(|_| !cursor.position().is_return);
            match whole.filter(|whole| tally.steps() + whole.steps() <= number) {
                Some(whole) => {
                    cursor.finish();
                    tally = tally + whole;
                }
                None => tally = tally + cursor.tally(),
            }
        }
        (cursor, tally)
    }

    /// How far the search has got, from 0 to 1. In a measured tree that is by steps. In a larger
    /// one every branch of a set counts the same.
    pub fn share(&self) -> f64 {
        if let (Some(tally), Some(total)) = (self.tally, self.total_steps()) {
            return (tally.steps() - 1) as f64 / (total - 1).max(1) as f64;
        }
        let within = f64::from(self.position().is_return);
        self.cursor.path().rev().fold(within, |share, (visit, y)| {
            let earlier = visit.partners.below(y);
            (f64::from(earlier.len()) + share) / f64::from(visit.partners.len())
        })
    }

    /// Goes to where [`share`](Self::share) is about this much.
    pub fn go_to_share(&mut self, share: f64) {
        let mut share = share.clamp(0.0, 1.0);
        if let Some(total) = self.total_steps() {
            return self.approach(1 + (share * (total - 1) as f64).round() as u64);
        }
        self.jump(|cursor| {
            cursor.restart();
            if share == 1.0 {
                return cursor.finish();
            }
            while share > 0.0 {
                share *= cursor.partners().count() as f64;
                let Some(y) = cursor.partners().nth(share as usize) else {
                    break;
                };
                cursor.enter(y);
                share = share.fract();
            }
        });
    }
}
