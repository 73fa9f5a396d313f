//! The titles, headers and label that may come before a list.
//!
//! Words are skipped only where they cannot be a value that the reader does not understand.

mod calls;
mod doubts;

use std::ops::Range;

use super::error::SpanError;
use crate::numbers::shortened;
use crate::text::vocabulary::{
    is_and, is_lead_to_range, is_lost_number, is_to, is_unit, is_without,
};
use crate::text::words::{
    CLOSERS, DASHES, OPENERS, Word, is_separator, lines, single_words, starts_with_letter,
};

/// What comes before a list.
pub(super) struct Headings<'a> {
    text: &'a str,
    spans: Vec<Range<usize>>,
    /// The byte offset at which the numbers start.
    pub end: usize,
}

impl<'a> Headings<'a> {
    /// A heading is a line that starts with a letter or `#`. If it goes on with a list, as in
    /// `Numbers;1;2;3` or `S = {1, 2, 3}`, only its label is a heading.
    pub fn of(text: &'a str) -> Result<Self, SpanError> {
        let (lines, mut spans) = (lines(text), Vec::new());
        for (index, line) in lines.iter().enumerate() {
            let Some(first) = single_words(line.text).next() else {
                continue;
            };
            // A unit under a header may be a sign, such as % or €.
            let is_text = starts_heading(first.text) || (!spans.is_empty() && is_unit(line.text));
            let numbers_start = if !is_text || is_lost_number(first.text) {
                Some(line.start)
            } else if first.text.starts_with('#') {
                None
            } else {
                list_in(line, index + 1 == lines.len())?
            };
            if let Some(end) = numbers_start {
                spans.extend((line.start < end).then_some(line.start..end));
                return Ok(Self { text, spans, end });
            }
            spans.push(line.span());
        }
        Ok(Self {
            text,
            spans,
            end: text.len(),
        })
    }

    pub fn note(&self) -> Option<String> {
        let name = |span: &Range<usize>| {
            let heading = self.text[span.clone()].trim();
            let bare = heading.trim_matches(|c: char| !c.is_alphanumeric());
            shortened(if bare.is_empty() { heading } else { bare })
        };
        match &self.spans[..] {
            [] => None,
            [only] => Some(format!("Skipped the heading “{}”.", name(only))),
            [first, .., last] => Some(format!(
                "Skipped {} headings, from “{}” to “{}”.",
                self.spans.len(),
                name(first),
                name(last)
            )),
        }
    }
}

pub(super) fn starts_heading(text: &str) -> bool {
    text.starts_with('#') || starts_with_letter(text.trim_start_matches('*'))
}

/// The offset from which a line that starts with text is read as a list, unless it is all heading.
fn list_in(line: &Word, is_last: bool) -> Result<Option<usize>, SpanError> {
    let (label, list) = line.text.split_at(list_start(line.text, is_last));
    calls::refuse_calls(line, label.len())?;
    if is_labelled_list(line.text, label, list) || (is_last && is_range_in_words(label, list)) {
        // The brackets belong to the list.
        let label = label.trim_end_matches(|c| OPENERS.contains(&c) || c == ' ');
        return Ok(Some(line.start + label.len()));
    }
    // Skipping "x 1 2 3" could lose numbers, so the line is read, and its word refused.
    Ok((list_length(list) >= 3).then_some(line.start))
}

/// `S = {1, 2, 3}`: a sign ends the label, and two numbers follow, or a bracket stays open.
fn is_labelled_list(line: &str, label: &str, list: &str) -> bool {
    let label = label.trim_end_matches([' ', '\u{A0}']);
    let is_open = line.matches(OPENERS).count() > line.matches(CLOSERS).count();
    label.ends_with(|c| ":=,;|\t\"{[(".contains(c)) && (list_length(list) >= 2 || is_open)
}

/// "The numbers from 1 to 12".
fn is_range_in_words(label: &str, list: &str) -> bool {
    label.split_whitespace().all(is_lead_to_range)
        && single_words(list).any(|word| is_to(word.text))
}

/// Where the list that ends the line starts: at the first number after the last text.
///
/// "To" and "and" join numbers only in the last line. Above it they may be part of a title.
fn list_start(line: &str, is_last: bool) -> usize {
    let mut start = None;
    let mut previous = 0;
    let is_cut = |c: char| is_separator(c) || ":=#".contains(c);
    for piece in line.split_inclusive(is_cut) {
        let word = piece.trim_end_matches(is_cut);
        let is_letter = |(at, c): (usize, char)| {
            let is_exponent =
                "eE".contains(c) && word[..at].ends_with(|c: char| c.is_ascii_digit());
            c.is_alphabetic() && !is_exponent
        };
        let joins = is_last && start.is_some() && (is_to(word) || is_and(word) || is_without(word));
        let is_text = word == "<-" || (word.char_indices().any(is_letter) && !joins);
        let is_tag = line[..previous].ends_with('#');
        if is_text || is_tag || piece.ends_with([':', '=', '#']) {
            start = None;
        } else if !word.is_empty() {
            start.get_or_insert(previous);
        }
        previous += piece.len();
    }
    start.unwrap_or(line.len())
}

/// Roughly how many numbers a list names. A range counts as its two ends, and a date as one.
fn list_length(list: &str) -> usize {
    let ends = |word: Word| 1 + usize::from(word.text.matches(DASHES).count() == 1);
    single_words(list).map(ends).sum()
}
