//! Cutting a text into rows of cells. Unlike a reader of CSV, this keeps `(1,5,6)` in one cell, and
//! a quote that one pupil leaves open swallows no other's row.

use std::iter;

use crate::numbers::ratio::Ratio;
use crate::text::respell::Respelled;
use crate::text::words::{CLOSERS, OPENERS};

/// From the least likely to stand inside a cell to the most. Any number of spaces is one delimiter.
pub const DELIMITERS: [&str; 7] = ["\t", "│", ";", "|", ",", "   ", " "];
/// The cells of a row past these are not read.
const MAX_CELLS: usize = 1000;

#[derive(Clone)]
pub struct Row<'a> {
    /// The line on which it starts.
    pub number: usize,
    pub text: &'a str,
    /// Trimmed, and without their quotes.
    pub cells: Vec<&'a str>,
}

impl<'a> Row<'a> {
    /// A cell past the row's end is empty.
    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).copied().unwrap_or("")
    }

    pub fn filled(&self) -> impl DoubleEndedIterator<Item = &'a str> {
        self.cells.iter().copied().filter(|cell| !cell.is_empty())
    }

    pub fn is_quoted(&self, column: usize) -> bool {
        self.text.contains(&format!("\"{}\"", self.cell(column)))
    }

    /// A ruled line counts as blank.
    pub fn is_blank(&self) -> bool {
        !self.text.contains(char::is_alphanumeric) || self.text.ends_with("----")
    }

    pub fn numbers(&self) -> usize {
        self.cells.iter().filter_map(|cell| number(cell)).count()
    }
}

pub fn number(cell: &str) -> Option<Ratio> {
    let respelt = || Ratio::read(Respelled::new(cell).text.trim()).ok();
    Ratio::read(cell).ok().or_else(respelt)
}

pub fn rows<'a>(mut rest: &'a str, delimiter: &'a str) -> impl Iterator<Item = Row<'a>> {
    let mut next_number = 1;
    iter::from_fn(move || {
        let (start, mut cells) = (rest, Vec::new());
        // Markdown has a bar before the first cell.
        rest = &rest[usize::from(delimiter == "|" && rest.starts_with('|'))..];
        loop {
            let (cell, after) = split_cell(rest.trim_start_matches(' '), delimiter);
            cells.push(cell.trim());
            match after.strip_prefix(delimiter) {
                Some(next) if cells.len() < MAX_CELLS => rest = next,
                _ => break rest = &after[after.find('\n').unwrap_or(after.len())..],
            }
        }
        let text = &start[..start.len() - rest.len()];
        cells.pop_if(|cell| cell.is_empty() && matches!(delimiter, "|" | " " | "   "));
        rest = rest.strip_prefix('\n').unwrap_or(rest);
        let number = next_number;
        next_number += 1 + text.matches('\n').count();
        (!start.is_empty()).then_some(Row {
            number,
            text,
            cells,
        })
    })
}

/// The first cell, and the text from its end.
fn split_cell<'a>(text: &'a str, delimiter: &str) -> (&'a str, &'a str) {
    let ends = |it: &str| it.is_empty() || it.starts_with('\n') || it.starts_with(delimiter);
    if let Some(quoted) = text.strip_prefix('"') {
        let mut quotes = quoted.match_indices('"').map(|(at, _)| at);
        while let Some(at) = quotes.next() {
            if ends(&quoted[at + 1..]) {
                return (&quoted[..at], &quoted[at + 1..]);
            } else if quotes.next() != Some(at + 1) {
                break;
            }
        }
    }
    let mut depth = 0usize;
    let end = text.char_indices().find(|&(at, c)| {
        depth += usize::from(OPENERS.contains(&c));
        depth = depth.saturating_sub(CLOSERS.contains(&c).into());
        let goes_on = || text[at + 1..].starts_with(|c| matches!(c, '0'..='9' | ' ' | '('));
        ends(&text[at..]) && !(depth > 0 && ",;".contains(c) && goes_on())
    });
    text.split_at(end.map_or(text.len(), |(at, _)| at))
}
