//! The one reader for a set as people type, paste and save it.
//!
//! It first decides what the text is, and then reads that strictly:
//!
//! 1. LaTeX and Unicode are [`Respelled`], and [`margins`] clears comments, bullets and indices.
//! 2. The first [`layout`] that fits says whether the text is a table or a list.
//! 3. A [`table`] gives one of its columns. A [`list`] may stand under some [`headings`], and what
//!    its [`commas`] mean is settled.
//! 4. The [`items`] go over a common denominator.

mod commas;
mod decode;
mod error;
mod headings;
mod items;
mod layout;
mod list;
mod margins;
mod table;

use std::str::FromStr;

pub use decode::{MAX_TEXT_BYTES, decode, decode_any_size};
pub use error::ReadError;
pub use table::Column;

use crate::numbers::ratio::common_denominator;
use crate::numbers::{MAX_NUMBERS, MAX_VALUE, Numbers};
use crate::text::respell::Respelled;
use crate::text::words::{LINE_ENDS, is_separator, line_ends, single_words};
use error::{SpanError, place};
use headings::Headings;
use items::{TOO_LARGE, WrittenNumber};
use layout::ReadAs;
use margins::ClearedText;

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
    let Ok((_, cleared)) = prepare(text) else {
        return Vec::new();
    };
    match layout::recognise(&cleared, false) {
        ReadAs::Table(table) => table.columns(),
        ReadAs::List => Vec::new(),
    }
}

fn prepare(text: &str) -> Result<(Respelled<'_>, ClearedText), ReadError> {
    decode::check_length(text.len())?;
    let mut respelled = Respelled::new(text.trim_end());
    respelled.text.truncate(respelled.text.trim_end().len());
    // A full stop may end the list, as it ends a sentence.
    if respelled.text.ends_with('.') && !respelled.text.ends_with("..") {
        respelled.text.pop();
    }
    let cleared = ClearedText::of(&respelled.text);
    Ok((respelled, cleared))
}

fn read_any(text: &str, column: Option<&str>) -> Result<Reading, ReadError> {
    let (respelled, cleared) = prepare(text)?;
    let mut notes = cleared.notes.clone();
    let items = match layout::recognise(&cleared, column.is_some()) {
        ReadAs::Table(table) => table.read(&table.choose(column, &respelled)?, &mut notes),
        ReadAs::List if column.is_some() => {
            return Err(ReadError::new(
                "The text is no table of numbers, so it has no columns.",
            ));
        }
        ReadAs::List => read_under_headings(&cleared, &mut notes),
    };
    let items = items.map_err(|error| error.explain(&respelled))?;
    if items.is_empty() && cleared.text.trim() != "{}" {
        return Err(ReadError::new(
            "The set is empty: give some numbers, such as 1-12.",
        ));
    }
    if !items.len().is_multiple_of(3) {
        notes.extend(empty_cell_note(&items, &respelled.text));
    }
    notes.extend(interval_note(&items, &respelled.text));
    let numbers = into_set(items, &respelled.text).map_err(|error| error.explain(&respelled))?;
    Ok(Reading { numbers, notes })
}

fn read_under_headings(
    cleared: &ClearedText,
    notes: &mut Vec<String>,
) -> Result<Vec<WrittenNumber>, SpanError> {
    let text = cleared.text.as_str();
    let headings = Headings::of(&text[..cleared.first_item.unwrap_or(text.len())])?;
    notes.extend(headings.note());
    let items = list::read_list(text, headings.end, notes)?;
    if items.is_empty()
        && let Some(word) = single_words(text).next()
    {
        return Err(SpanError::at(
            &word,
            "is not a number, and no list of numbers follows it. Write the numbers out, or give \
             a range such as 1-12.",
        ));
    }
    headings.refuse_values(items.len())?;
    Ok(items)
}

/// `[1, 12]` is two numbers, but may be meant as an interval.
fn interval_note(items: &[WrittenNumber], text: &str) -> Option<String> {
    let [first, last] = items else { return None };
    let is_wide = first.value.as_whole()?.saturating_add(1) < last.value.as_whole()?;
    let is_closed = text.get(..first.span.start)?.trim_end().ends_with('[') && text.ends_with(']');
    let (first, last) = (&first.label, &last.label);
    (is_wide && is_closed).then(|| {
        format!("Read as two numbers. For all from {first} to {last}, write {first}-{last}.")
    })
}

/// Names the first place where more separators stand between two numbers than between others.
fn empty_cell_note(items: &[WrittenNumber], text: &str) -> Option<String> {
    let has_spaced_commas = text.contains(", ");
    let separators = |pair: &[WrittenNumber]| {
        let gap = text.get(pair[0].span.end..pair[1].span.start)?;
        // A list that is wrapped after a comma leaves nothing out.
        let is_wrapped = has_spaced_commas && gap.contains(',') && gap.contains(LINE_ENDS);
        let count = gap.matches([',', ';', '\t', '|']).count() + line_ends(gap);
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

fn into_set(items: Vec<WrittenNumber>, text: &str) -> Result<Numbers, SpanError> {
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
            return Err(SpanError::new(item.span.clone(), problem));
        }
        let so_far = || items[..=index].iter().map(|item| item.value);
        denominator = common_denominator(so_far())
            .filter(|&common| so_far().all(|value| value.over(common) <= MAX_VALUE.into()))
            .ok_or_else(|| SpanError::new(item.span.clone(), TOO_LARGE))?;
    }
    let scaled = items
        .into_iter()
        .map(|item| (item.value.over(denominator) as u64, item.label));
    Ok(Numbers::labelled(scaled.collect(), denominator))
}
