//! Counts by search: one set, or the subproblems of A002849 one after another.

use itertools::Itertools;

use super::{KeepGoing, MemoJob};
use crate::numbers::Numbers;
use crate::rules::Rules;
use crate::search::{SearchJob, Tally};

/// How many sets of a sequence are estimated. They stand for the others.
const SAMPLES: usize = 6;

enum Search {
    Paper(SearchJob),
    Memo(MemoJob),
}

impl Search {
    fn new(numbers: &Numbers, rules: Option<Rules>) -> Self {
        match rules {
            Some(rules) => {
                Self::Paper(SearchJob::new(numbers, rules).expect("the job checked the rules"))
            }
            None => Self::Memo(MemoJob::new(numbers, MemoJob::DEFAULT_BUDGET)),
        }
    }

    fn estimated_seconds(&self, threads: usize) -> f64 {
        match self {
            Self::Paper(job) => job.estimated_seconds() / threads as f64,
            Self::Memo(job) => job.estimated_seconds(),
        }
    }
}

pub struct SearchSequence {
    sets: Vec<Numbers>,
    /// `None` for the memoised search.
    rules: Option<Rules>,
    done: usize,
    current: Option<Search>,
    count: u128,
    tally: Tally,
    finished_work: Vec<u64>,
}

impl SearchSequence {
    pub fn new(sets: Vec<Numbers>, rules: Option<Rules>) -> Self {
        Self {
            sets,
            rules,
            done: 0,
            current: None,
            count: 0,
            tally: Tally::default(),
            finished_work: Vec::new(),
        }
    }

    pub fn estimated_seconds(&self, threads: usize) -> f64 {
        let sample = self
            .sets
            .iter()
            .step_by(self.sets.len().div_ceil(SAMPLES).max(1));
        let share = self.sets.len() as f64 / sample.len().max(1) as f64;
        sample
            .map(|set| share * Search::new(set, self.rules).estimated_seconds(threads))
            .sum()
    }

    pub fn advance(&mut self, keep_going: KeepGoing) {
        while let Some(set) = self.sets.get(self.done) {
            match self
                .current
                .get_or_insert_with(|| Search::new(set, self.rules))
            {
                Search::Paper(job) => {
                    job.advance(keep_going);
                    let Some(tally) = job.result() else { return };
                    self.count += u128::from(tally.solutions());
                    self.tally = self.tally + tally;
                }
                Search::Memo(job) => {
                    job.advance(keep_going);
                    let Some(count) = job.result() else { return };
                    self.count += count;
                }
            }
            self.finished_work = self.work_by_thread();
            self.current = None;
            self.done += 1;
            if !keep_going() {
                return;
            }
        }
    }

    pub fn progress(&self) -> f64 {
        let current = match &self.current {
            Some(Search::Paper(job)) => job.progress(),
            Some(Search::Memo(job)) => job.progress(),
            None if self.done == self.sets.len() => return 1.0,
            None => 0.0,
        };
        (self.done as f64 + current) / self.sets.len() as f64
    }

    pub fn work_by_thread(&self) -> Vec<u64> {
        let current = match &self.current {
            Some(Search::Paper(job)) => job.work_by_thread(),
            Some(Search::Memo(job)) => &[job.sets_seen()],
            None => &[],
        };
        let pairs = current
            .iter()
            .copied()
            .zip_longest(self.finished_work.iter().copied());
        pairs.map(|pair| pair.reduce(|a, b| a + b)).collect()
    }

    /// The totals so far and the search in hand, unless the method is another.
    pub fn paper_search(&self) -> Option<(Tally, Option<&SearchJob>)> {
        self.rules.map(|_| match &self.current {
            Some(Search::Paper(job)) => (self.tally + job.tally_so_far(), Some(job)),
            _ => (self.tally, None),
        })
    }

    pub fn result(&self) -> Option<(u128, Option<Tally>)> {
        (self.done == self.sets.len()).then_some((self.count, self.rules.map(|_| self.tally)))
    }
}
