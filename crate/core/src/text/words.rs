//! Cutting text into words, each of which remembers where it stood.

use std::iter;
use std::ops::Range;

use crate::numbers::ratio::{Ratio, RatioError};

pub const QUOTES: [char; 10] = ['"', '\'', '“', '”', '„', '‘', '’', '«', '»', '`'];
pub const OPENERS: [char; 3] = ['(', '[', '{'];
pub const CLOSERS: [char; 3] = [')', ']', '}'];
pub const LINE_ENDS: [char; 4] = ['\n', '\r', '\u{85}', '\u{2028}'];
pub const DASHES: [char; 6] = ['-', '‐', '‑', '–', '—', '−'];

/// A piece of a text: a word, a cell or a line.
#[derive(Clone, Copy, Debug)]
pub struct Word<'a> {
    pub text: &'a str,
    /// The separators before the word.
    pub gap: &'a str,
    /// The word's byte offset in the whole text.
    pub start: usize,
}

impl<'a> Word<'a> {
    /// Neighbouring words of the text as one.
    pub fn joined(text: &'a str, run: &[Self]) -> Self {
        let text = &text[run[0].start..run[run.len() - 1].end()];
        Self { text, ..run[0] }
    }

    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn span(&self) -> Range<usize> {
        self.start..self.end()
    }

    /// Whether it is written as one number, even one that no set may hold.
    pub fn is_number(&self) -> bool {
        Ratio::read(self.text) != Err(RatioError::NotANumber)
    }

    /// Whether this is `…`, or two or more points.
    pub fn is_dots(&self) -> bool {
        dots_length(self.text) > 0
    }

    pub fn is_dash(&self) -> bool {
        self.text.strip_prefix(DASHES) == Some("")
    }

    /// The words that remain when the commas in this one separate.
    pub fn split_at_commas(self) -> impl Iterator<Item = Word<'a>> {
        let (mut gap, mut start) = (self.gap, self.start);
        self.text.split(',').map(move |text| {
            let word = Word { text, gap, start };
            (gap, start) = (",", word.end() + 1);
            word
        })
    }
}

pub fn starts_with_digit(text: &str) -> bool {
    text.as_bytes().first().is_some_and(u8::is_ascii_digit)
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

pub fn starts_with_letter(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
}

/// The lines of `text` that are not blank, trimmed.
pub fn lines(text: &str) -> Vec<Word<'_>> {
    let mut lines = Vec::new();
    let mut start = 0;
    for line in text.split_inclusive(LINE_ENDS) {
        let (gap, rest) = line.split_at(line.len() - line.trim_start().len());
        if !rest.is_empty() {
            let (text, start) = (rest.trim_end(), start + gap.len());
            lines.push(Word { text, gap, start });
        }
        start += line.len();
    }
    lines
}

pub fn line_ends(text: &str) -> usize {
    text.matches(LINE_ENDS).count() - text.matches("\r\n").count()
}

/// Cuts `text` into words, from a byte offset on. `length` says where a word ends, given the gap
/// before it and the text from its start.
pub fn split_words(
    text: &str,
    mut from: usize,
    is_gap: impl Fn(char) -> bool,
    mut length: impl FnMut(&str, &str) -> usize,
) -> impl Iterator<Item = Word<'_>> {
    iter::from_fn(move || {
        let start = from + text[from..].find(|c| !is_gap(c))?;
        let (gap, rest) = (&text[from..start], &text[start..]);
        let text = &rest[..length(gap, rest)];
        from = start + text.len();
        Some(Word { text, gap, start })
    })
}

/// The words of a set. A comma with no separator beside it stays, since it may be a decimal comma.
pub fn words(text: &str, from: usize) -> impl Iterator<Item = Word<'_>> {
    split_words(text, from, is_separator, |_, rest| word_length(rest))
}

/// The words of a set, if every comma separates.
pub fn single_words(text: &str) -> impl Iterator<Item = Word<'_>> {
    words(text, 0).flat_map(Word::split_at_commas)
}

pub fn is_separator(c: char) -> bool {
    let is_invisible = matches!(
        c,
        '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' | '\u{1A}'
    );
    c.is_whitespace() || is_invisible || QUOTES.contains(&c) || ",;|{}[]()，；、".contains(c)
}

fn dots_length(text: &str) -> usize {
    let length = text.len() - text.trim_start_matches(['.', '…', '⋯']).len();
    if length > 1 { length } else { 0 }
}

fn word_length(text: &str) -> usize {
    let starts_word = |rest: &str| rest.starts_with(|c| !is_separator(c)) && dots_length(rest) == 0;
    let ends_here = |&(at, c): &(usize, char)| {
        // An apostrophe stays too, so that 1'500 is refused rather than read as 1 and 500.
        let is_inner = matches!(c, ',' | '\'' | '’') && starts_word(&text[at + c.len_utf8()..]);
        !is_inner && !starts_word(&text[at..])
    };
    match dots_length(text) {
        0 => text
            .char_indices()
            .find(ends_here)
            .map_or(text.len(), |(at, _)| at),
        dots => dots,
    }
}
