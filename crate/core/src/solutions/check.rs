//! Checking a partition that someone has written down.

use super::terms::{Term, read_line};
use super::{Partition, nickerson, relatives};
use crate::numbers::{LINE_ENDS, MAX_TEXT_BYTES, Numbers, Ratio, Triple};

/// The first thing that is wrong with a partition, as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Fault(pub(super) String);

/// The set that a partition should cover.
#[derive(Clone, Copy, Debug)]
pub enum Whole<'a> {
    /// {1, …, 3n}, which may be larger than any [`Numbers`].
    Classic(u32),
    /// Any set.
    Set(&'a Numbers),
}

impl Whole<'_> {
    fn size(self) -> usize {
        match self {
            Self::Classic(n) => 3 * n as usize,
            Self::Set(numbers) => numbers.values().len(),
        }
    }

    pub(super) fn index(self, number: Ratio) -> Option<u32> {
        match self {
            Self::Classic(n) => {
                let index = u32::try_from(number.as_whole()?.checked_sub(1)?).ok()?;
                (index / 3 < n).then_some(index)
            }
            Self::Set(numbers) => numbers.index_of(number),
        }
    }

    pub(super) fn classic_n(self) -> Option<u32> {
        match self {
            Self::Classic(n) => Some(n),
            Self::Set(numbers) => numbers.classic_n(),
        }
    }

    fn value(self, index: u32) -> u64 {
        match self {
            Self::Classic(_) => u64::from(index) + 1,
            Self::Set(numbers) => numbers.values()[index as usize],
        }
    }

    fn show(self, value: u64) -> String {
        match self {
            Self::Classic(_) => value.to_string(),
            Self::Set(numbers) => numbers.show(value),
        }
    }
}

/// Reads triples such as `1+5=6` or `{1, 5, 6}`, or for {1, …, 3n} a Nickerson sequence.
///
/// The whole text is one partition. [`check_all`](super::check_all) takes several, and can infer
/// the set.
///
/// ```
/// use sumtriples_core::solutions::{Whole, check};
///
/// assert!(check("{1,5,6} {2,8,10} {3,9,12} {4,7,11}", Whole::Classic(4)).is_ok());
/// let fault = check("1+5=6 2+8=11", Whole::Classic(4)).unwrap_err();
/// assert_eq!(fault.to_string(), "Triple 2 does not add up: 2 + 8 is 10, not 11.");
/// ```
pub fn check(text: &str, whole: Whole) -> Result<Partition, Fault> {
    check_length(text)?;
    let set = match whole {
        Whole::Classic(_) => None,
        Whole::Set(numbers) => Some(numbers),
    };
    let mut terms = Vec::new();
    for line in text.split(LINE_ENDS) {
        terms.extend(read_line(line, set, terms.len() % 3 > 0)?.1);
    }
    match as_sequence(&terms) {
        Some(sequence) => match relatives::describe(&sequence) {
            Some(relative) => Err(Fault(relative)),
            None => check_sequence(&sequence, Some(whole)),
        },
        None => check_triples(&terms, whole),
    }
}

pub(super) fn check_length(text: &str) -> Result<(), Fault> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(Fault(
            "The text is larger than the limit of 1 MB.".to_owned(),
        ));
    }
    Ok(())
}

/// The terms as a sequence, if they are bare, small, and mostly come in pairs. A hook is 0.
pub(super) fn as_sequence(terms: &[Term]) -> Option<Vec<u32>> {
    if matches!(terms, [only] if only.value == Ratio::whole(11)) {
        return Some(vec![1, 1]);
    }
    let mut is_seen = vec![false; terms.len() + 2];
    let (mut sequence, mut repeats) = (Vec::new(), 0);
    for term in terms {
        let is_bare = !term.gap.has_sign && !term.gap.starts_group;
        let k = u32::try_from(term.value.as_whole().filter(|_| is_bare)?).ok()?;
        if let Some(is_seen) = is_seen.get_mut(k as usize).filter(|_| k > 0) {
            repeats += usize::from(std::mem::replace(is_seen, true));
        }
        sequence.push(k);
    }
    let is_triple = terms.len() == 3 && !sequence.contains(&0);
    (repeats > 0 && 4 * repeats >= terms.len() && !is_triple).then_some(sequence)
}

/// Whether each number of the terms, hooks aside, has its second copy among them.
pub(super) fn is_whole_sequence(terms: &[Term]) -> bool {
    as_sequence(terms).is_some_and(|mut sequence| {
        sequence.retain(|&k| k > 0);
        sequence.sort_unstable();
        sequence.chunk_by(u32::eq).all(|copies| copies.len() == 2)
    })
}

/// With no `whole`, the sequence's own length gives n.
pub(super) fn check_sequence(sequence: &[u32], whole: Option<Whole>) -> Result<Partition, Fault> {
    let partition = nickerson::partition(sequence)?;
    let n = partition.triples().len() as u32;
    if whole.is_some_and(|whole| whole.classic_n() != Some(n)) {
        return Err(Fault(format!(
            "It is a Skolem sequence with n = {n}, so its set is 1, …, {}.",
            3 * n
        )));
    }
    Ok(partition)
}

pub(super) fn check_triples(terms: &[Term], whole: Whole) -> Result<Partition, Fault> {
    let (triples, unused) = disjoint_triples(terms, whole, whole.size())?;
    match unused.first() {
        Some(&index) => Err(Fault(format!(
            "{} is in no triple.",
            whole.show(whole.value(index))
        ))),
        None => Ok(Partition::new(triples)),
    }
}

/// The triples, and those of the first `size` indices that they leave over.
pub(super) fn disjoint_triples(
    terms: &[Term],
    whole: Whole,
    size: usize,
) -> Result<(Vec<Triple>, Vec<u32>), Fault> {
    let mut used_in = vec![0; whole.size()];
    let mut triples = Vec::new();
    for (terms, number) in terms.chunks(3).zip(1..) {
        let triple = check_triple(terms, number, whole)?;
        for index in triple {
            let earlier = std::mem::replace(&mut used_in[index as usize], number);
            if earlier > 0 {
                let places = if earlier == number {
                    format!("triple {number}")
                } else {
                    format!("triples {earlier} and {number}")
                };
                return Err(Fault(format!(
                    "{} is used twice, in {places}.",
                    whole.show(whole.value(index))
                )));
            }
        }
        triples.push(triple);
    }
    let unused = (0..size as u32).filter(|&index| used_in[index as usize] == 0);
    Ok((triples, unused.collect()))
}

fn check_triple(terms: &[Term], number: u32, whole: Whole) -> Result<Triple, Fault> {
    let length = 1 + terms[1..]
        .iter()
        .take_while(|term| !term.gap.starts_group)
        .count();
    let &[a, b, c] = &terms[..length] else {
        return Err(Fault(format!(
            "Triple {number} has only {length} of its three numbers."
        )));
    };
    let mut values = [a, b, c].map(|term| term.value);
    match (b.gap.has_equals, c.gap.has_equals) {
        (_, true) => {}
        (true, _) => values.rotate_left(1),
        _ => {
            let largest = (0..3).max_by_key(|&at| values[at]).unwrap_or(2);
            values[largest..].rotate_left(1);
        }
    }
    let wrong_sum = |[x, y, sum, z]: [String; 4]| {
        Fault(format!(
            "Triple {number} does not add up: {x} + {y} is {sum}, not {z}."
        ))
    };
    let [x, y, z] = values;
    let mut triple = [0; 3];
    for (index, value) in triple.iter_mut().zip(values) {
        *index = whole.index(value).ok_or_else(|| match x.plus(y) {
            Some(sum) if sum != z => wrong_sum([x, y, sum, z].map(|value| value.to_string())),
            _ => Fault(format!(
                "“{value}”, in triple {number}, is not a number of the set."
            )),
        })?;
    }
    let [x, y, z] = triple.map(|index| whole.value(index));
    if x + y != z {
        return Err(wrong_sum([x, y, x + y, z].map(|value| whole.show(value))));
    }
    triple.sort_unstable();
    Ok(triple)
}
