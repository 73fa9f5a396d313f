//! The trial of a rule: first the searches, from the smallest up, and then the sample sets.

use super::counter::{RuleCounter, RuleCounts, values};
use super::report::{Counterexample, RuleVerdict, Savings, TrialReport};
use super::samples::{Triples, members, samples};
use super::{Challenge, Conjecture};
use crate::numbers::{Obstacle, Size, SizeError};
use crate::rounds::KeepGoing;
use crate::rules::Rules;
use crate::search::SubtreeCache;

/// Every rule is tried in the searches up to this n, and a challenge is judged at it.
pub const JUDGED_N: u32 = 9;
/// The largest n that a trial can be asked to count as well.
pub const MAX_TRIAL_N: u32 = 12;

/// About how many times longer each n takes than the one before, for the share that is done.
const GROWTH: f64 = 4.0;
/// The samples take about as long as the search of this n.
const SAMPLES_LIKE_N: u32 = 8;

/// A trial in progress.
pub struct Trial {
    subtrees: SubtreeCache<RuleCounter>,
    /// Each n to count, rising, and the counts of those that are done.
    sizes: Vec<u32>,
    counted: Vec<RuleCounts>,
    /// The sample sets, once their turn has come, and how many of them are done.
    samples: Option<Vec<Triples>>,
    sampled: usize,
    /// Those that no search had met.
    tried_samples: u64,
    lost_sample: Option<Triples>,
    /// The share that is done of the search or the samples in hand.
    part: f64,
    is_over: bool,
}

impl Trial {
    /// Plans the trial of a rule that is added to some of the paper's.
    pub fn new(rule: &Conjecture, rules: Rules) -> Self {
        // Where 1, …, 3n has no partition, no rule can lose one.
        let has_partitions = |&n: &u32| Obstacle::for_classic(n).is_none();
        Self {
            subtrees: SubtreeCache::new(RuleCounter::new(rule.clone(), rules)),
            sizes: (1..=JUDGED_N).filter(has_partitions).collect(),
            counted: Vec::new(),
            samples: None,
            sampled: 0,
            tried_samples: 0,
            lost_sample: None,
            part: 0.0,
            is_over: false,
        }
    }

    /// Plans the trial of an attempt at a challenge. For the page: no promise.
    #[doc(hidden)]
    pub fn of_attempt(rule: &Conjecture, challenge: &Challenge) -> Self {
        let mut trial = Self::new(rule, challenge.rules);
        trial.subtrees.counter.model = Some(challenge.model());
        trial
    }

    /// Plans a trial that also counts the search of this n, and returns the n as read.
    pub fn including(rule: &Conjecture, rules: Rules, n: &str) -> Result<(Self, u32), SizeError> {
        let n = Size::read(n, MAX_TRIAL_N)?.value()?;
        let mut trial = Self::new(rule, rules);
        if let Err(place) = trial.sizes.binary_search(&n) {
            trial.sizes.insert(place, n);
        }
        Ok((trial, n))
    }

    /// Works for a round, and returns the share that is done, roughly. It is 1 only at the end.
    pub fn advance(&mut self, keep_going: KeepGoing) -> f64 {
        if !self.is_over {
            let done = (self.search(keep_going)).and_then(|()| self.sample(keep_going));
            (self.is_over, self.part) = (done.is_ok(), done.err().unwrap_or(1.0));
        }
        self.share()
    }

    /// Does whatever work is left.
    pub fn finish(mut self) -> TrialReport {
        self.advance(&|| true);
        self.report()
    }

    /// What is known so far.
    pub fn report(&self) -> TrialReport {
        let RuleCounter {
            rule, model, lost, ..
        } = &self.subtrees.counter;
        let (verdict, counterexample) = match (lost, &self.lost_sample) {
            (Some(lost), _) => (
                Some(RuleVerdict::Refuted),
                Some(Counterexample::in_search(rule, lost)),
            ),
            (None, Some(triples)) => (
                Some(RuleVerdict::SearchOnly),
                Some(Counterexample::checked(rule, triples.clone())),
            ),
            (None, None) => (self.is_over.then_some(RuleVerdict::Unrefuted), None),
        };
        let counted = self.sizes.iter().zip(&self.counted);
        let savings = Vec::from_iter(
            counted.map(|(&n, &counts)| Savings::of(n, counts, model.is_some(), lost.is_some())),
        );
        let reaches_goal = |at: &Savings| at.n == JUDGED_N && Some(at.opened) <= at.goal;
        let missed = self.subtrees.counter.missed.filter(|_| self.is_over);
        TrialReport {
            share: self.share(),
            verdict,
            tried: self.subtrees.counter.tried.len() as u64 + self.tried_samples,
            counterexample,
            missed: missed.map(|set| rule.working(&values(set))),
            is_met: self.is_over && lost.is_none() && savings.iter().any(reaches_goal),
            savings,
        }
    }

    fn search(&mut self, keep_going: KeepGoing) -> Result<(), f64> {
        while let Some(&n) = self.sizes.get(self.counted.len()) {
            self.counted
                .push(self.subtrees.count_search(n, keep_going)?);
        }
        Ok(())
    }

    /// The samples come smallest first, so the first that is cut ends the trial.
    fn sample(&mut self, keep_going: KeepGoing) -> Result<(), f64> {
        if self.subtrees.counter.lost.is_some() {
            return Ok(());
        }
        let samples = self.samples.get_or_insert_with(samples);
        for triples in &samples[self.sampled..] {
            let set = members(triples);
            self.sampled += 1;
            self.tried_samples += u64::from(!self.subtrees.counter.has_tried(&set));
            if self.subtrees.counter.rule.cuts(&set) {
                self.lost_sample = Some(triples.clone());
                break;
            }
            if !keep_going() {
                return Err(self.sampled as f64 / samples.len() as f64);
            }
        }
        Ok(())
    }

    fn share(&self) -> f64 {
        if self.is_over {
            return 1.0;
        }
        let stages = self.sizes.iter().chain(&[SAMPLES_LIKE_N]);
        let costs = Vec::from_iter(stages.map(|&n| GROWTH.powi(n as i32)));
        let stage = self.counted.len();
        let done = costs[..stage].iter().sum::<f64>() + self.part * costs[stage];
        (done / costs.iter().sum::<f64>()).min(0.999)
    }
}
