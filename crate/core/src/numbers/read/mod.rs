//! The one reader for a set as people type, paste and save it.
//!
//! It first decides what the text is, and then reads that strictly:
//!
//! 1. [`plain`] respells LaTeX and Unicode, and [`margins`] clears comments, bullets and indices.
//! 2. A [`table`] gives one of its columns.
//! 3. Anything else is a [`list`] under some [`headings`]. It is cut into [`words`], and what its
//!    [`commas`] mean is settled.
//! 4. The [`items`] go over a common denominator.

mod commas;
mod decode;
mod error;
mod headings;
mod items;
mod list;
mod margins;
mod plain;
mod table;
mod vocabulary;
mod words;

use std::str::FromStr;

pub use decode::{MAX_TEXT_BYTES, decode, decode_any_size};
pub use error::ReadError;
pub(crate) use plain::Plain;
pub use table::Column;
pub(crate) use table::{DELIMITERS, Row, rows};
pub(crate) use vocabulary::{is_among, is_container, is_summary};
pub(crate) use words::{LINE_ENDS, is_separator};

use super::ratio::common_denominator;
use super::{MAX_NUMBERS, MAX_VALUE, Numbers};
use error::{Fault, place};
use headings::Headings;
use items::{Item, TOO_LARGE};
use margins::Body;
use table::Table;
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
    read_any(text, None)
}

/// Reads one column of a table, given by its number from 1 or by its name.
///
/// ```
/// use sumtriples_core::numbers::{columns, read, read_column};
///
/// let table = "id,length\n1,10\n2,20\n3,30";
/// assert!(read(table).unwrap_err().needs_column());
/// assert_eq!(columns(table)[1].name, "length");
/// assert_eq!(read_column(table, "length").unwrap().numbers.values(), [10, 20, 30]);
/// ```
pub fn read_column(text: &str, column: &str) -> Result<Reading, ReadError> {
    read_any(text, Some(column))
}

/// The columns of numbers, if the text is a table.
pub fn columns(text: &str) -> Vec<Column> {
    let Ok((_, body)) = prepare(text) else {
        return Vec::new();
    };
    table_in(&body, false).map_or(Vec::new(), |table| table.columns())
}

fn prepare(text: &str) -> Result<(Plain<'_>, Body), ReadError> {
    decode::check_length(text.len())?;
    let mut plain = Plain::new(text.trim_end());
    plain.text.truncate(plain.text.trim_end().len());
    // A full stop may end the list, as it ends a sentence.
    if plain.text.ends_with('.') && !plain.text.ends_with("..") {
        plain.text.pop();
    }
    let body = Body::of(&plain.text);
    Ok((plain, body))
}

fn table_in(body: &Body, is_certain: bool) -> Option<Table<'_>> {
    if body.first_item.is_some() {
        return None;
    }
    table::detect(&body.text, body.is_series, is_certain)
        .filter(|table| is_certain || !table.is_partition())
}

fn read_any(text: &str, column: Option<&str>) -> Result<Reading, ReadError> {
    let (plain, body) = prepare(text)?;
    let mut notes = body.notes.clone();
    let items = match table_in(&body, column.is_some()) {
        Some(table) => table.read(&table.choose(column, &plain)?, &mut notes),
        None if column.is_some() => {
            return Err(ReadError::new(
                "The text is no table of numbers, so it has no columns.",
            ));
        }
        None => read_under_headings(&body, &mut notes),
    };
    let items = items.map_err(|fault| fault.explain(&plain))?;
    if items.is_empty() && body.text.trim() != "{}" {
        return Err(ReadError::new(
            "The set is empty: give some numbers, such as 1-12.",
        ));
    }
    if !items.len().is_multiple_of(3) {
        notes.extend(empty_cell_note(&items, &plain.text));
    }
    let numbers = into_set(items, &plain.text).map_err(|fault| fault.explain(&plain))?;
    Ok(Reading { numbers, notes })
}

fn read_under_headings(body: &Body, notes: &mut Vec<String>) -> Result<Vec<Item>, Fault> {
    let text = body.text.as_str();
    let headings = Headings::of(&text[..body.first_item.unwrap_or(text.len())])?;
    notes.extend(headings.note());
    let items = list::read_list(text, headings.end, notes)?;
    if items.is_empty()
        && let Some(word) = words::words(text, 0).flat_map(Word::split_at_commas).next()
    {
        return Err(Fault::at(
            &word,
            "is not a number, and no list of numbers follows it. Write the numbers out, or give \
             a range such as 1-12.",
        ));
    }
    headings.refuse_values(items.len())?;
    Ok(items)
}

/// Names the first place where more separators stand between two numbers than between others.
fn empty_cell_note(items: &[Item], text: &str) -> Option<String> {
    let has_spaced_commas = text.contains(", ");
    let separators = |pair: &[Item]| {
        let gap = text.get(pair[0].span.end..pair[1].span.start)?;
        // A list that is wrapped after a comma leaves nothing out.
        let is_wrapped = has_spaced_commas && gap.contains(',') && gap.contains(LINE_ENDS);
        let count = gap.matches([',', ';', '\t', '|']).count() + error::line_ends(gap);
        (gap.chars().all(is_separator)).then(|| count - usize::from(is_wrapped))
    };
    let counts: Vec<Option<usize>> = items.windows(2).map(separators).collect();
    let least = *counts.iter().flatten().min()?;
    let usual = if counts.len() > 1 { least.max(1) } else { 1 };
    let before = &items[counts.iter().position(|&count| count > Some(usual))?];
    Some(format!(
        "Skipped an empty cell after {} ({}).",
        before.label,
        place(text, before.span.start)
    ))
}

impl FromStr for Numbers {
    type Err = ReadError;

    /// [`read`], without its notes.
    fn from_str(text: &str) -> Result<Self, ReadError> {
        read(text).map(|reading| reading.numbers)
    }
}

fn into_set(items: Vec<Item>, text: &str) -> Result<Numbers, Fault> {
    let mut denominator = 1;
    for (index, item) in items.iter().enumerate() {
        if let Some(first) = items[..index]
            .iter()
            .find(|other| other.value == item.value)
        {
            let problem = format!(
                "repeats {} ({}). A set holds each number once.",
                first.label,
                place(text, first.span.start)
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
