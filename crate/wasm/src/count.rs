//! A count, in rounds that the browser's clock ends.

use serde::Serialize;
use sumtriples_core::count::{Job, Method, Outcome, Problem, Published, Subtotal};
use sumtriples_core::page::SearchStatus;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::choice::Choice;
use crate::clock::lasting;

/// What is known before a count starts.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Plan {
    /// The problem's name in checkpoints.
    problem: String,
    method: String,
    /// The same for all methods whose speed depends on a machine in the same way.
    family: String,
    /// As many of the threads as fit in memory.
    threads: usize,
    /// A rough estimate.
    seconds: f64,
    /// Why the count is 0, if that needs no work.
    reason: Option<String>,
    /// Whether it can be saved and resumed. Then its progress is exact too, and else an estimate.
    has_checkpoints: bool,
}

/// Where a count stands after a round.
#[derive(Serialize, Tsify)]
pub struct Round {
    progress: f64,
    /// What each thread has done, in any one unit.
    work: Vec<f64>,
    checkpoint: Option<String>,
    outcome: Option<Outcome>,
    search: Option<SearchStatus>,
}

#[wasm_bindgen]
pub struct Count {
    job: Job,
    problem: Problem,
}

#[wasm_bindgen]
impl Count {
    #[wasm_bindgen(constructor)]
    pub fn new(choice: Ts<Choice>, method: &str) -> Result<Count> {
        let problem = choice.to_rust()?.problem()?;
        Ok(Self {
            job: Job::new(&problem, method.parse()?)?,
            problem,
        })
    }

    /// More threads than `cores` gain no time.
    pub fn plan(&self, threads: usize, cores: usize) -> Result<Ts<Plan>> {
        let plan = Plan {
            problem: self.problem.key(),
            method: self.job.method().to_string(),
            family: match self.job.method() {
                Method::Search(_) => "search".to_owned(),
                method => method.to_string(),
            },
            threads: self.job.threads_that_fit(threads),
            seconds: self.job.estimated_seconds(threads.min(cores)),
            reason: self.problem.obstacle().map(|obstacle| obstacle.to_string()),
            has_checkpoints: self.job.subtotal().is_some(),
        };
        Ok(plan.into_ts()?)
    }

    /// Goes on from a checkpoint, and returns the share that is done.
    pub fn resume(&mut self, checkpoint: &str) -> Result<f64> {
        self.job.resume(checkpoint)?;
        Ok(self.job.progress())
    }

    pub fn advance(&mut self, milliseconds: f64) -> Result<Ts<Round>> {
        let job = &mut self.job;
        job.advance(&lasting(milliseconds));
        let round = Round {
            progress: job.progress(),
            work: job
                .work_by_thread()
                .into_iter()
                .map(|work| work as f64)
                .collect(),
            checkpoint: job.subtotal().map(Subtotal::to_string),
            outcome: job.is_finished().then(|| job.outcome()).transpose()?,
            search: SearchStatus::of(job),
        };
        Ok(round.into_ts()?)
    }
}

/// The term with which to compare a count, if one is published.
#[wasm_bindgen(js_name = publishedTerm)]
pub fn published_term(choice: Ts<Choice>) -> Result<Option<String>> {
    let published = Published::of(&choice.to_rust()?.problem()?);
    Ok(published.map(|term| term.count.0.to_string()))
}

/// The method that goes on from a checkpoint.
#[wasm_bindgen(js_name = checkpointMethod)]
pub fn checkpoint_method() -> String {
    Method::SignSum.to_string()
}

/// The share that a checkpoint has done, if it is sound.
#[wasm_bindgen(js_name = checkpointProgress)]
pub fn checkpoint_progress(checkpoint: &str) -> Option<f64> {
    checkpoint.parse().ok().as_ref().map(Subtotal::progress)
}

#[wasm_bindgen(js_name = roughDuration)]
pub fn rough_duration(seconds: f64) -> String {
    sumtriples_core::rough_duration(seconds)
}
