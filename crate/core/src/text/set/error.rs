//! Messages that name the item at fault and its place.

use std::ops::Range;

use crate::numbers::shortened;
use crate::text::respell::Respelled;
use crate::text::vocabulary::is_qualifier;
use crate::text::words::{CLOSERS, LINE_ENDS, OPENERS, Word, line_ends, starts_with_digit, words};

/// Why a text or file holds no usable set. Its `Display` names the item, its place and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ReadError {
    message: String,
    span: Option<Range<usize>>,
    needs_column: bool,
}

impl ReadError {
    pub(super) fn new(message: &str) -> Self {
        Self {
            message: message.to_owned(),
            span: None,
            needs_column: false,
        }
    }

    pub(super) fn asking_for_column(self) -> Self {
        Self {
            needs_column: true,
            ..self
        }
    }

    /// Whether the text is a table that [`read_column`](super::read_column) could read.
    pub fn needs_column(&self) -> bool {
        self.needs_column
    }

    /// The bytes of the text that are at fault, unless the whole of it is.
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }
}

/// A piece of the respelled text that is wrong, and the rest of a sentence that says why.
pub(super) struct SpanError {
    span: Range<usize>,
    problem: String,
}

impl SpanError {
    pub fn new(span: Range<usize>, problem: impl Into<String>) -> Self {
        Self {
            span,
            problem: problem.into(),
        }
    }

    pub fn at(word: &Word, problem: &str) -> Self {
        Self::new(word.span(), problem)
    }

    pub fn explain(self, respelled: &Respelled) -> ReadError {
        let span = respelled.origin(with_argument(&respelled.text, self.span.clone()));
        let item = shortened(&respelled.source[span.clone()]);
        let place = place(&respelled.text, self.span.start);
        ReadError {
            span: Some(span),
            ..ReadError::new(&format!("“{item}” ({place}) {}", self.problem))
        }
    }
}

/// Widens a word to what it applies to, so that a message names `sqrt(2)` and `about 3` whole.
fn with_argument(text: &str, span: Range<usize>) -> Range<usize> {
    let (word, rest) = (&text[span.clone()], &text[span.end..]);
    if word.ends_with(char::is_alphabetic) && rest.starts_with(OPENERS) {
        let mut depth = word.matches(OPENERS).count();
        let length = rest.find(|c| {
            depth += usize::from(OPENERS.contains(&c));
            depth -= usize::from(CLOSERS.contains(&c));
            depth == 0
        });
        return span.start..span.end + length.map_or(0, |at| at + 1);
    }
    match words(text, span.end).next() {
        Some(next) if is_qualifier(word) && next.gap == " " && starts_with_digit(next.text) => {
            span.start..next.end()
        }
        _ => span,
    }
}

pub(super) fn place(text: &str, offset: usize) -> String {
    let before = &text[..offset];
    let line_start = before.trim_end_matches(|c| !LINE_ENDS.contains(&c)).len();
    // Where semicolons or tabs separate, a comma is part of a number.
    let has_cells = before[line_start..].contains([';', '\t']);
    let count = |word: Word| match has_cells {
        true => 1,
        false => word.split_at_commas().count(),
    };
    let item = 1 + words(before, line_start).map(count).sum::<usize>();
    if !text.trim_end().contains(LINE_ENDS) {
        return format!("item {item}");
    }
    format!("line {}, item {item}", 1 + line_ends(before))
}
