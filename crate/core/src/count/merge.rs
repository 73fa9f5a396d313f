//! Adding up the shards of a count.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::{Method, NoOutcome, Outcome, Problem, Subtotal, SubtotalError};

/// Everything that is wrong with a collection of shards, a sentence for each fault.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.join("\n"))]
pub struct MergeError(Vec<String>);

impl From<&str> for MergeError {
    fn from(fault: &str) -> Self {
        Self(vec![fault.to_owned()])
    }
}

/// Adds up shards, each given as a name for messages and its line of text.
///
/// ```
/// use sumtriples_core::count::{Job, Problem, merge};
///
/// let problem = Problem::classic("8")?;
/// let mut lines = Vec::new();
/// for shard in ["0/2", "1/2"] {
///     let mut job = Job::shard(&problem, shard.parse()?)?;
///     job.advance(&|| true);
///     lines.push((shard.to_owned(), job.subtotal().unwrap().to_string()));
/// }
/// assert_eq!(merge(&lines)?.count.0, 3040);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn merge(lines: &[(String, String)]) -> Result<Outcome, MergeError> {
    let mut faults = Vec::new();
    let mut subtotals = Vec::new();
    for (name, line) in lines {
        match line.parse::<Subtotal>() {
            Ok(subtotal) => subtotals.push((name, subtotal)),
            Err(error) => faults.push(format!("{name} {error}.")),
        }
    }
    let Some((key, of)) = commonest_kind(&subtotals) else {
        faults.push("There are no shards to merge.".to_owned());
        return Err(MergeError(faults));
    };
    let unknown = "The shards name a problem that this release cannot count.";
    let problem = Problem::from_key(key).ok_or(unknown)?;
    let sign_sum = problem.sign_sum().map_err(|_| unknown)?;

    let mut names = BTreeMap::new();
    let mut total = 0i128;
    for (name, subtotal) in &subtotals {
        let shard = subtotal.shard;
        let range = shard.range(sign_sum.slices());
        if (&subtotal.problem[..], shard.of) != (key, of) {
            let found = &subtotal.problem;
            faults.push(format!(
                "{name} is shard {shard} of {found}, not one of the {of} shards of {key}."
            ));
        } else if let Some(first) = names.insert(shard.index, name) {
            faults.push(format!(
                "Shard {shard} is repeated: it is in {first} and in {name}."
            ));
        } else if subtotal.slices != range.end - range.start {
            faults.push(format!("{name} {}.", SubtotalError::Damaged));
        } else if !subtotal.is_finished() {
            faults.push(format!(
                "{name} is unfinished: {} of the {} slices of shard {shard}.",
                subtotal.done, subtotal.slices
            ));
        }
        total = total.wrapping_add(subtotal.sum);
    }
    if names.len() < of as usize {
        let missing = (0..of).filter(|index| !names.contains_key(index));
        faults.push(format!(
            "Missing from the {of} shards of {key}: {}.",
            ranges(missing)
        ));
    }
    if !faults.is_empty() {
        return Err(MergeError(faults));
    }
    let count = sign_sum
        .count(total)
        .ok_or(NoOutcome::Inexact.to_string().as_str())?;
    Ok(Outcome::new(&problem, Method::SignSum, count, None))
}

/// The problem and number of shards that most agree on, so that a stray file takes the blame.
fn commonest_kind<'a>(subtotals: &'a [(&String, Subtotal)]) -> Option<(&'a str, u32)> {
    let kinds = subtotals
        .iter()
        .map(|(_, subtotal)| (&subtotal.problem[..], subtotal.shard.of));
    let counts = kinds.clone().counts();
    kinds.rev().max_by_key(|kind| counts[kind])
}

/// Writes 1, 2, 3, 7 as "1-3, 7".
fn ranges(rising: impl Iterator<Item = u32>) -> String {
    let rising = Vec::from_iter(rising);
    let written = |run: &[u32]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    };
    rising.chunk_by(|a, b| a + 1 == *b).map(written).join(", ")
}
