//! Messages that name the item at fault and its place.

use std::ops::Range;

use super::words::{LINE_ENDS, Word};
use crate::numbers::shortened;

/// Why a text or file holds no usable set. Its `Display` names the item, its place and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ReadError {
    message: String,
    span: Option<Range<usize>>,
}

impl ReadError {
    pub(super) fn new(message: &str) -> Self {
        Self {
            message: message.to_owned(),
            span: None,
        }
    }

    /// The bytes of the text that are at fault, unless the whole of it is.
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }
}

/// A piece of the text, and the rest of a sentence about it.
pub(super) struct Fault {
    span: Range<usize>,
    problem: String,
}

impl Fault {
    pub fn new(span: Range<usize>, problem: impl Into<String>) -> Self {
        Self {
            span,
            problem: problem.into(),
        }
    }

    pub fn at(word: &Word, problem: &str) -> Self {
        Self::new(word.start..word.end(), problem)
    }

    /// `words` are all the words of `text`, among which the item is counted.
    pub fn explain(self, text: &str, words: &[Word]) -> ReadError {
        let item = shortened(&text[self.span.clone()]);
        let place = place(text, words, self.span.start);
        ReadError {
            message: format!("“{item}” ({place}) {}", self.problem),
            span: Some(self.span),
        }
    }
}

pub(super) fn place(text: &str, words: &[Word], offset: usize) -> String {
    let before = &text[..offset];
    let line_start = before.trim_end_matches(|c| !LINE_ENDS.contains(&c)).len();
    let item = 1 + words
        .iter()
        .filter(|word| (line_start..offset).contains(&word.start))
        .count();
    if !text.trim_end().contains(LINE_ENDS) {
        return format!("item {item}");
    }
    let line = 1 + before.matches(LINE_ENDS).count() - before.matches("\r\n").count();
    format!("line {line}, item {item}")
}
