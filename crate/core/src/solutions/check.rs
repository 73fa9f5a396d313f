//! Checking a partition that someone has written down.

use itertools::Itertools;

use super::{Partition, nickerson};
use crate::numbers::{MAX_TEXT_BYTES, Numbers, Triple, shortened};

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

    fn index(self, word: &str) -> Option<u32> {
        match self {
            Self::Classic(n) => word
                .parse::<u32>()
                .ok()?
                .checked_sub(1)
                .filter(|&index| index / 3 < n),
            Self::Set(numbers) => numbers
                .values()
                .binary_search(&numbers.value_of(word)?)
                .ok()
                .map(|index| index as u32),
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

    fn has_decimal_commas(self) -> bool {
        matches!(self, Self::Set(numbers) if numbers.labels().iter().any(|label| label.contains(',')))
    }
}

/// A number as written, and whether an equals sign stands before it.
type Word<'a> = (&'a str, bool);

/// Reads triples such as `1+5=6` or `{1, 5, 6}`, or for {1, …, 3n} a Nickerson sequence.
///
/// ```
/// use sumtriples_core::solutions::{Whole, check};
///
/// assert!(check("{1,5,6} {2,8,10} {3,9,12} {4,7,11}", Whole::Classic(4)).is_ok());
/// let fault = check("1+5=6 2+8=11", Whole::Classic(4)).unwrap_err();
/// assert_eq!(fault.to_string(), "Triple 2 does not add up: 2 + 8 is 10, not 11.");
/// ```
pub fn check(text: &str, whole: Whole) -> Result<Partition, Fault> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(Fault(
            "The text is larger than the limit of 1 MB.".to_owned(),
        ));
    }
    // The header of an exported table.
    let text = text.trim_start().trim_start_matches("x,y,z");
    let text = text.replace("e+", "e").replace("E+", "E");
    let words = words(&text, whole.has_decimal_commas());
    if let Some(sequence) = as_sequence(&words, whole).filter(|_| !text.contains(['+', '='])) {
        return nickerson::partition(&sequence);
    }
    let mut used_in = vec![0; whole.size()];
    let mut triples = Vec::new();
    for (words, number) in words.chunks(3).zip(1..) {
        let triple = read_triple(words, number, whole)?;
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
    match used_in.iter().position(|&triple| triple == 0) {
        Some(index) => Err(Fault(format!(
            "{} is in no triple.",
            whole.show(whole.value(index as u32))
        ))),
        None => Ok(Partition::new(triples)),
    }
}

fn words(text: &str, has_decimal_commas: bool) -> Vec<Word<'_>> {
    let separates = |c: char| {
        c.is_whitespace() || "+;|{}[]()\"'".contains(c) || c == ',' && !has_decimal_commas
    };
    let mut words = Vec::new();
    for (side, index) in text.split('=').zip(0..) {
        let numbers = side
            .split(separates)
            .map(|word| word.trim_end_matches([',', '.']));
        words.extend(
            numbers
                .filter(|word| !word.is_empty())
                .zip(0..)
                .map(|(word, place)| (word, index > 0 && place == 0)),
        );
    }
    words
}

/// 2n whole numbers with a repeat among them, or one word of 2n digits.
fn as_sequence(words: &[Word], whole: Whole) -> Option<Vec<u32>> {
    let Whole::Classic(n) = whole else {
        return None;
    };
    let sequence: Vec<u32> = match words {
        [(digits, _)] => digits
            .chars()
            .map(|digit| digit.to_digit(10))
            .collect::<Option<_>>()?,
        _ => words
            .iter()
            .map(|(word, _)| word.parse())
            .try_collect()
            .ok()?,
    };
    (sequence.len() == 2 * n as usize && !sequence.iter().all_unique()).then_some(sequence)
}

fn read_triple(words: &[Word], number: u32, whole: Whole) -> Result<Triple, Fault> {
    let index = |&(word, _): &Word| {
        let stray = || {
            Fault(format!(
                "“{}”, in triple {number}, is not a number of the set.",
                shortened(word)
            ))
        };
        whole.index(word).ok_or_else(stray)
    };
    let indices: Vec<u32> = words.iter().map(index).try_collect()?;
    let short = |_| {
        Fault(format!(
            "Triple {number} has only {} of its three numbers.",
            words.len()
        ))
    };
    let mut triple: Triple = indices.try_into().map_err(short)?;
    match (words[1].1, words[2].1) {
        (_, true) => {}
        (true, _) => triple.rotate_left(1),
        _ => triple.sort_unstable(),
    }
    let [x, y, z] = triple.map(|index| whole.value(index));
    if x + y != z {
        let [x, y, sum, z] = [x, y, x + y, z].map(|value| whole.show(value));
        return Err(Fault(format!(
            "Triple {number} does not add up: {x} + {y} is {sum}, not {z}."
        )));
    }
    triple.sort_unstable();
    Ok(triple)
}
