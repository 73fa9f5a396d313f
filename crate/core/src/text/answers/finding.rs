//! The verdict on one answer, which depends on nothing but its text and the set.

use itertools::Itertools;

use super::divide::Answer;
use super::line::numbered;
use super::notation::{Notation, Sequence, sequence_of};
use crate::numbers::{Numbers, shortened_to};
use crate::solutions::check::{Claim, check_sequence, check_triples, largest_packing};
use crate::solutions::{Fault, Partition, Whole, relatives};

/// The most characters of an answer that are shown beside its verdict.
const MAX_SHOWN: usize = 400;
const EMPTY: &str = "This answer holds no partition.";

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
    /// The start of the text that was judged. For the page: no promise.
    #[doc(hidden)]
    pub text: String,
    /// The n of the {1, …, 3n} that it was checked against. For the page: no promise.
    #[doc(hidden)]
    pub n: Option<u32>,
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

impl Finding {
    pub(super) fn of(answer: &Answer, set: Option<&Numbers>) -> Self {
        let text = numbered(answer.lines).map(|line| &line.text).join("\n");
        let label = answer.name.map(|line| line.label.text.clone());
        let first = numbered(answer.lines).next().unwrap_or(&answer.lines[0]);
        let mut finding = Self {
            line: first.number,
            label: label.filter(|label| !label.is_empty()),
            standing: Standing::Invalid,
            sentence: String::new(),
            partition: None,
            text: shortened_to(&text.replace('\n', " ⏎ "), MAX_SHOWN),
            n: None,
        };
        let notation = match answer.doubt {
            Some(doubt) => Err(Fault(doubt.to_owned())),
            None => Notation::read(&text, set),
        };
        finding.sentence = match notation {
            Ok(Notation::Triples(claims)) if claims.is_empty() => EMPTY.to_owned(),
            Ok(Notation::Triples(claims)) => finding.judge_triples(&claims, set),
            Ok(Notation::ThreeLists(claims)) => {
                finding.judge_triples(&claims, set) + " Read as three lists, of x, y and z."
            }
            Ok(Notation::Sequence(sequence)) => {
                finding.judge_sequence(sequence.len().div_ceil(2), Ok(sequence), set)
            }
            Ok(Notation::Places(pairs)) => {
                let sentence = finding.judge_sequence(pairs.len(), sequence_of(&pairs), set);
                sentence + " Read as pairs of places."
            }
            Err(fault) => {
                finding.standing = Standing::Unreadable;
                fault.0
            }
        };
        finding
    }

    fn judge_sequence(&mut self, n: usize, sequence: Sequence, set: Option<&Numbers>) -> String {
        if let Some(relative) = sequence.as_deref().ok().and_then(relatives::describe) {
            self.standing = Standing::Relative;
            return relative;
        }
        let whole = set.map_or(Whole::Classic(n as u32), Whole::Set);
        let name = name(whole);
        self.n = whole.classic_n();
        match sequence.and_then(|sequence| check_sequence(&sequence, set.map(Whole::Set))) {
            Ok(partition) => {
                (self.standing, self.partition) = (Standing::Valid, Some(partition));
                format!("A valid Skolem sequence, n = {n}, and so a partition of {name}.")
            }
            Err(fault) => format!("Not a Skolem sequence for {name}. {fault}"),
        }
    }

    fn judge_triples(&mut self, claims: &[Claim], set: Option<&Numbers>) -> String {
        let whole = set.map_or_else(|| Whole::Classic(infer_n(claims)), Whole::Set);
        let name = name(whole);
        self.n = whole.classic_n();
        let fault = match check_triples(claims, whole) {
            Ok(partition) => {
                (self.standing, self.partition) = (Standing::Valid, Some(partition));
                return format!("A valid partition of {name}.");
            }
            Err(fault) => fault,
        };
        let Some((largest, unused)) = largest_packing(claims, set) else {
            return format!("Not a partition of {name}. {fault}");
        };
        format!(
            "Not a partition of 1, …, {largest}: {} is in no triple. But it is a largest packing \
             of 1, …, {largest}, with {} left over.",
            unused[0] + 1,
            unused.iter().map(|index| index + 1).join(", ")
        )
    }
}

/// The number of triples, unless the largest number shows that a few are missing or extra.
fn infer_n(claims: &[Claim]) -> u32 {
    let triples = claims.len() as u64;
    let numbers = claims.iter().flatten().flatten();
    let largest = numbers.filter_map(|it| it.as_whole()).max().unwrap_or(0);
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
