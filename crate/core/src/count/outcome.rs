//! A finished count, as plain data.

use serde::Serialize;

use super::{Method, Problem, Published};
use crate::Decimal;
use crate::search::{RuleTally, Tally};

/// A finished count, with what is known about it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Outcome {
    /// The computed count.
    pub count: Decimal,
    /// See [`Problem::key`].
    pub problem: String,
    /// The method that ran, which is never `auto`.
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub method: Method,
    /// For the paper's search, its calls.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calls: Option<Decimal>,
    /// For the paper's search, the firings of each rule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rules: Option<Vec<RuleTally>>,
    /// Why the count is 0, where that needed no work.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The term to compare with.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub published: Option<Published>,
}

/// Why a job has no count to give.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NoOutcome {
    /// Work is left.
    #[error("The count is not finished.")]
    Unfinished,
    /// The job is one of several shards.
    #[error("A shard has no count of its own: merge it with the others.")]
    Shard,
    /// The check that ends every sign sum has failed.
    #[error(
        "The total does not divide exactly, so a checkpoint, a shard or this machine's arithmetic is wrong."
    )]
    Inexact,
}

impl Outcome {
    pub(super) fn new(
        problem: &Problem,
        method: Method,
        count: u128,
        tally: Option<Tally>,
    ) -> Self {
        Self {
            count: Decimal(count),
            problem: problem.key(),
            method,
            calls: tally.map(|tally| tally.calls().into()),
            rules: tally.map(|tally| tally.by_rule().into()),
            reason: problem.obstacle().map(|obstacle| obstacle.to_string()),
            published: Published::of(problem),
        }
    }
}
