//! The one reader for a set as people type, paste and save it.
//!
//! It skips [`headings`], cuts the rest into [`words`], settles what the [`commas`] mean, reads
//! the [`items`] and puts them over a common denominator.

mod commas;
mod decode;
mod error;
mod headings;
mod items;
mod words;

use std::str::FromStr;

pub use decode::{MAX_TEXT_BYTES, decode, decode_any_size};
pub use error::ReadError;

use super::ratio::common_denominator;
use super::{MAX_NUMBERS, MAX_VALUE, Numbers, shortened};
use error::{Fault, place};
use items::{Item, TOO_LARGE};
use words::Word;

/// More words than any set has, so a text is refused before the rest of it is looked at.
const MAX_WORDS: usize = 4 * MAX_NUMBERS;

/// A set that was read from text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// The set.
    pub numbers: Numbers,
    /// What was skipped or assumed, in sentences to show beside the set.
    pub notes: Vec<String>,
}

/// Reads a set of integers, decimals or fractions, in any order and with any usual separators.
///
/// ```
/// use sumtriples_core::numbers::read;
///
/// let reading = read("Lengths\n0,3\n0,1\n0,2").unwrap();
/// assert_eq!(reading.numbers.values(), [1, 2, 3]);
/// assert_eq!(reading.numbers.show(1 + 2 + 3), "0,6");
///
/// let error = read("1, 2, three").unwrap_err();
/// assert_eq!(error.to_string(), "“three” (item 3) is not a number.");
/// ```
pub fn read(text: &str) -> Result<Reading, ReadError> {
    decode::check_length(text.len())?;
    // A full stop may end the list, as it ends a sentence.
    let text = text.trim_end();
    let text = text
        .strip_suffix('.')
        .filter(|rest| !rest.ends_with('.'))
        .unwrap_or(text);
    let (start, headings) = headings::skip_headings(text);
    let words: Vec<Word> = words::words(text, start).take(MAX_WORDS).collect();
    if words.is_empty() {
        return without_numbers(text);
    }
    let words = commas::split_lists(text, &words).map_err(|fault| fault.explain(text, &words))?;
    let numbers = items::read_items(&words)
        .and_then(|items| into_set(items, |offset| place(text, &words, offset)))
        .map_err(|fault| fault.explain(text, &words))?;

    let mut notes = Vec::new();
    let name = |heading: &str| shortened(heading.trim_matches(|c: char| !c.is_alphanumeric()));
    match headings[..] {
        [] => {}
        [only] => notes.push(format!("Skipped the heading “{}”.", name(only))),
        [first, .., last] => notes.push(format!(
            "Skipped {} headings, from “{}” to “{}”.",
            headings.len(),
            name(first),
            name(last)
        )),
    }
    if let Some(word) = words.iter().find(|word| word.text.contains(',')) {
        notes.push(format!(
            "Read “{}” as one number with a decimal comma.",
            word.text
        ));
    }
    Ok(Reading { numbers, notes })
}

impl FromStr for Numbers {
    type Err = ReadError;

    /// [`read`], without its notes.
    fn from_str(text: &str) -> Result<Self, ReadError> {
        read(text).map(|reading| reading.numbers)
    }
}

fn without_numbers(text: &str) -> Result<Reading, ReadError> {
    match words::words(text, 0).flat_map(Word::split_at_commas).next() {
        Some(word) => Err(
            Fault::at(&word, "is not a number, and no list of numbers follows it.")
                .explain(text, &[]),
        ),
        None if text.trim() == "{}" => Ok(Reading {
            numbers: Numbers::labelled(Vec::new(), 1),
            notes: Vec::new(),
        }),
        None => Err(ReadError::new(
            "The set is empty: give some numbers, such as 1-12.",
        )),
    }
}

fn into_set(items: Vec<Item>, place: impl Fn(usize) -> String) -> Result<Numbers, Fault> {
    let mut denominator = 1;
    for (index, item) in items.iter().enumerate() {
        if let Some(first) = items[..index]
            .iter()
            .find(|other| other.value == item.value)
        {
            let problem = format!(
                "repeats {} ({}). A set holds each number once.",
                first.label,
                place(first.span.start)
            );
            return Err(Fault::new(item.span.clone(), problem));
        }
        let so_far = || items[..=index].iter().map(|item| item.value);
        denominator = common_denominator(so_far())
            .filter(|&common| so_far().all(|value| value.over(common) <= MAX_VALUE.into()))
            .ok_or_else(|| Fault::new(item.span.clone(), TOO_LARGE))?;
    }
    let scaled = items
        .into_iter()
        .map(|item| (item.value.over(denominator) as u64, item.label));
    Ok(Numbers::labelled(scaled.collect(), denominator))
}
