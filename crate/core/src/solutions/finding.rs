//! The verdict on one partition of a text.

use itertools::Itertools;

use super::check::{check_sequence, check_triples, disjoint_triples};
use super::layout::WrittenAnswer;
use super::notation::{AnswerNotation, sequence_of};
use super::terms::Term;
use super::{Fault, Partition, Whole, relatives};
use crate::numbers::{Numbers, Obstacle, Ratio};

/// What the checker found of one partition.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The line on which it starts, from 1.
    pub line: usize,
    /// The name or number that the text gives it, on one line. It is the user's own text.
    pub label: Option<String>,
    /// The verdict in a word.
    pub standing: Standing,
    /// The verdict in full, with the set that was checked against and the first fault.
    pub sentence: String,
    /// The partition, if it is valid.
    pub partition: Option<Partition>,
}

/// How a written partition stands, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Standing {
    /// It is a partition of the set.
    Valid,
    /// It is a faultless sequence of another kind, such as Langford's.
    Relative,
    /// It has a fault.
    Invalid,
    /// It could not be read, so nothing was checked.
    Unreadable,
}

/// A standing, its sentence, and the partition if it is valid.
type Judgement = (Standing, String, Option<Partition>);

impl Finding {
    pub(super) fn of(answer: WrittenAnswer, set: Option<&Numbers>) -> Self {
        let verdict = answer.terms.and_then(|terms| judge(&terms, set));
        let (standing, sentence, partition) =
            verdict.unwrap_or_else(|fault| (Standing::Unreadable, fault.0, None));
        Self {
            line: answer.line,
            label: answer.label,
            standing,
            sentence,
            partition,
        }
    }
}

fn judge(terms: &[Term], set: Option<&Numbers>) -> Result<Judgement, Fault> {
    if terms.is_empty() {
        let sentence = "This answer holds no partition.".to_owned();
        return Ok((Standing::Invalid, sentence, None));
    }
    Ok(match AnswerNotation::of(terms)? {
        AnswerNotation::Sequence(sequence) => {
            judge_sequence(sequence.len().div_ceil(2), Ok(sequence), set)
        }
        AnswerNotation::ThreeLists(triples) => {
            read_as("three lists, of x, y and z", judge_triples(&triples, set))
        }
        AnswerNotation::Places(pairs) => read_as(
            "pairs of places",
            judge_sequence(pairs.len(), sequence_of(&pairs), set),
        ),
        AnswerNotation::Triples => judge_triples(terms, set),
    })
}

fn read_as(notation: &str, (standing, sentence, partition): Judgement) -> Judgement {
    let sentence = format!("{sentence} Read as {notation}.");
    (standing, sentence, partition)
}

fn judge_sequence(n: usize, sequence: Result<Vec<u32>, Fault>, set: Option<&Numbers>) -> Judgement {
    if let Some(relative) = sequence.as_deref().ok().and_then(relatives::describe) {
        return (Standing::Relative, relative, None);
    }
    let name = name(set.map_or(Whole::Classic(n as u32), Whole::Set));
    match sequence.and_then(|sequence| check_sequence(&sequence, set.map(Whole::Set))) {
        Ok(partition) => {
            let sentence =
                format!("A valid Skolem sequence, n = {n}, and so a partition of {name}.");
            (Standing::Valid, sentence, Some(partition))
        }
        Err(fault) => {
            let sentence = format!("Not a Skolem sequence for {name}. {fault}");
            (Standing::Invalid, sentence, None)
        }
    }
}

fn judge_triples(terms: &[Term], set: Option<&Numbers>) -> Judgement {
    let whole = set.map_or_else(|| Whole::Classic(infer_n(terms)), Whole::Set);
    let name = name(whole);
    let fault = match check_triples(terms, whole) {
        Ok(partition) => {
            let sentence = format!("A valid partition of {name}.");
            return (Standing::Valid, sentence, Some(partition));
        }
        Err(fault) => fault,
    };
    let sentence = match largest_packing(terms, set) {
        Some((largest, unused)) => {
            let unused = unused.iter().map(|index| index + 1).collect_vec();
            format!(
                "Not a partition of 1, …, {largest}: {} is in no triple. But it is a largest \
                 packing of 1, …, {largest}, with {} left over.",
                unused[0],
                unused.iter().join(", ")
            )
        }
        None => format!("Not a partition of {name}. {fault}"),
    };
    (Standing::Invalid, sentence, None)
}

/// N and the indices left over, if the terms are as many disjoint triples as 1, …, N can hold.
/// Without a set, N is their largest number.
fn largest_packing(terms: &[Term], set: Option<&Numbers>) -> Option<(usize, Vec<u32>)> {
    let largest = match set {
        Some(set) => {
            let size = set.values().len();
            let last = set.index_of(Ratio::whole(size as u64));
            let counts_up = set.values().last() == Some(&(size as u64)) && last.is_some();
            counts_up.then_some(size)?
        }
        None => terms
            .iter()
            .map(|term| term.value)
            .max()?
            .as_whole()?
            .try_into()
            .ok()?,
    };
    let n = u32::try_from(largest / 3).ok()?;
    let loses_one = largest.is_multiple_of(3) && Obstacle::for_classic(n).is_some();
    if terms.len() as u64 != 3 * u64::from(n - u32::from(loses_one)) {
        return None;
    }
    let whole = set.map_or(Whole::Classic(n + 1), Whole::Set);
    let (_, unused) = disjoint_triples(terms, whole, largest).ok()?;
    (!unused.is_empty()).then_some((largest, unused))
}

/// The number of triples, unless the largest number shows that a few are missing or extra.
fn infer_n(terms: &[Term]) -> u32 {
    let triples = terms.len().div_ceil(3) as u64;
    let largest = terms
        .iter()
        .filter_map(|term| term.value.as_whole())
        .max()
        .unwrap_or(0);
    let is_near = largest.is_multiple_of(3) && (triples..=6 * triples).contains(&largest);
    (if is_near { largest / 3 } else { triples }) as u32
}

fn name(whole: Whole) -> String {
    match (whole.classic_n(), whole) {
        (Some(1), _) => "1, 2, 3".to_owned(),
        (Some(n @ 2..), _) => format!("1, …, {}", 3 * u64::from(n)),
        (_, Whole::Set(numbers)) => numbers.to_string(),
        _ => "{}".to_owned(),
    }
}
