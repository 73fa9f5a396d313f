//! One count, by any method, behind one interface.

use super::search_sequence::SearchSequence;
use super::slices::SliceJob;
use super::{
    KeepGoing, Method, NoOutcome, Outcome, Problem, Shard, Subtotal, SubtotalError, TooLarge,
};
use crate::search::{SearchJob, Tally, Theorem3Refused, check_rules};

/// If the sign sum is this quick, it is taken without an estimate of the memoised search.
const INSTANT_SECONDS: f64 = 0.02;

/// A count in progress. It runs on rayon's threads, in rounds that the caller ends.
///
/// ```
/// use sumtriples_core::count::{Job, Method, Problem};
///
/// let mut job = Job::new(&Problem::classic("8")?, Method::SignSum)?;
/// while !job.is_finished() {
///     job.advance(&|| false);
///     println!("{:.0}%", 100.0 * job.progress());
/// }
/// assert_eq!(job.outcome()?.count.0, 3040);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Job {
    problem: Problem,
    method: Method,
    work: Work,
}

enum Work {
    Slices(Box<SliceJob>),
    Searches(Box<SearchSequence>),
}

/// Why a method cannot count a problem.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum JobError {
    /// The sign sum was asked for.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// Theorem 3 was asked for.
    #[error(transparent)]
    Theorem3(#[from] Theorem3Refused),
}

impl Job {
    /// A count that has not begun.
    pub fn new(problem: &Problem, method: Method) -> Result<Self, JobError> {
        let rules = match method {
            Method::Auto => return Ok(Self::quickest(problem)),
            Method::SignSum => return Ok(Self::shard(problem, Shard::WHOLE)?),
            Method::Memo => None,
            Method::Search(rules) => Some(rules),
        };
        let sets = problem.sets();
        if let Some(rules) = rules {
            match problem {
                Problem::Partitions(numbers) => check_rules(numbers, rules)?,
                _ => sets.iter().try_for_each(|set| check_rules(set, rules))?,
            }
        }
        Ok(Self {
            problem: problem.clone(),
            method,
            work: Work::Searches(Box::new(SearchSequence::new(sets, rules))),
        })
    }

    /// One share of the sign sum. Its result is a [`Subtotal`], which [`merge`](super::merge) adds up.
    pub fn shard(problem: &Problem, shard: Shard) -> Result<Self, TooLarge> {
        let work = Work::Slices(Box::new(SliceJob::new(problem, problem.sign_sum()?, shard)));
        Ok(Self {
            problem: problem.clone(),
            method: Method::SignSum,
            work,
        })
    }

    /// The choice ignores the number of threads, so that a checkpoint finds its method again.
    fn quickest(problem: &Problem) -> Self {
        let memo = || Self::new(problem, Method::Memo).expect("the memoised search takes any set");
        let Ok(sign_sum) = Self::shard(problem, Shard::WHOLE) else {
            return memo();
        };
        let seconds = sign_sum.estimated_seconds(1);
        if seconds < INSTANT_SECONDS || problem.is_consecutive() {
            return sign_sum;
        }
        Some(memo())
            .filter(|memo| memo.estimated_seconds(1) < seconds)
            .unwrap_or(sign_sum)
    }

    /// The method that runs, which is never [`Method::Auto`].
    pub fn method(&self) -> Method {
        self.method
    }

    /// A rough estimate, before the start, of the time needed on that many threads.
    pub fn estimated_seconds(&self, threads: usize) -> f64 {
        match &self.work {
            Work::Slices(job) => job.estimated_seconds(threads),
            Work::Searches(searches) => searches.estimated_seconds(threads),
        }
    }

    /// How many of so many threads the count has the memory for. The others stay idle.
    pub fn threads_that_fit(&self, threads: usize) -> usize {
        self.slices()
            .map_or(threads, |job| job.threads_that_fit(threads))
    }

    /// The multiply-adds that a sign sum still has to do.
    pub fn multiply_adds_left(&self) -> Option<f64> {
        self.slices().map(SliceJob::multiply_adds_left)
    }

    /// Works until the job ends or `keep_going` says no.
    pub fn advance(&mut self, keep_going: KeepGoing) {
        match &mut self.work {
            Work::Slices(job) => job.advance(keep_going),
            Work::Searches(searches) => searches.advance(keep_going),
        }
    }

    /// Works to the end, and returns the count.
    ///
    /// # Panics
    /// If the job has [`NoOutcome`], as one of several shards has.
    pub fn finish(mut self) -> u128 {
        self.advance(&|| true);
        self.outcome().expect("the job is whole and sound").count.0
    }

    /// The share that is done, from 0 to 1: exact for the sign sum, and an estimate for a search.
    pub fn progress(&self) -> f64 {
        match &self.work {
            Work::Slices(job) => job.subtotal.progress(),
            Work::Searches(searches) => searches.progress(),
        }
    }

    /// How much each thread has done, in slices or in sets looked at.
    pub fn work_by_thread(&self) -> Vec<u64> {
        match &self.work {
            Work::Slices(job) => job.work.clone(),
            Work::Searches(searches) => searches.work_by_thread(),
        }
    }

    /// Whether no work is left.
    pub fn is_finished(&self) -> bool {
        match &self.work {
            Work::Slices(job) => job.subtotal.is_finished(),
            Work::Searches(searches) => searches.result().is_some(),
        }
    }

    /// The result, once the job is finished, unless it is one of several shards.
    pub fn outcome(&self) -> Result<Outcome, NoOutcome> {
        let (count, tally) = match &self.work {
            Work::Slices(job) => (job.result()?, None),
            Work::Searches(searches) => searches.result().ok_or(NoOutcome::Unfinished)?,
        };
        Ok(Outcome::new(&self.problem, self.method, count, tally))
    }

    /// How far a sign sum has got: a checkpoint, or at the end a shard's result.
    pub fn subtotal(&self) -> Option<&Subtotal> {
        self.slices().map(|job| &job.subtotal)
    }

    /// Goes on from a checkpoint of the same problem and shard.
    pub fn resume(&mut self, checkpoint: &str) -> Result<(), SubtotalError> {
        let subtotal: Subtotal = checkpoint.parse()?;
        match &mut self.work {
            Work::Slices(job) => job.resume(subtotal),
            Work::Searches(_) => Err(SubtotalError::Mismatch(
                subtotal.subject(),
                "a search".to_owned(),
            )),
        }
    }

    pub(crate) fn paper_search(&self) -> Option<(Tally, Option<&SearchJob>)> {
        match &self.work {
            Work::Slices(_) => None,
            Work::Searches(searches) => searches.paper_search(),
        }
    }

    fn slices(&self) -> Option<&SliceJob> {
        match &self.work {
            Work::Slices(job) => Some(job),
            Work::Searches(_) => None,
        }
    }
}
