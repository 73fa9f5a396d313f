//! Finding the answers in a text: where each starts and ends, and whose it is.
//!
//! 1. If the text is a [`table`], its rows are turned into lines. Otherwise each [`line`] is read
//!    on its own, as a [`label`] and some terms.
//! 2. The [`joiner`] joins lines into answers, by the first of its layouts that fits.

mod grid;
mod joiner;
mod label;
mod line;
mod names;
mod notes;
mod run;
mod table;

use std::mem;

use super::terms::Term;
use super::{Fault, MAX_LINE_BYTES};
use crate::numbers::Numbers;
use joiner::LineJoiner;

/// How much text is read ahead before a layout is chosen.
const LOOKAHEAD_BYTES: usize = 64_000;

/// The name of a limit that the text has passed.
type LimitName = &'static str;

/// What one verdict is about.
#[derive(Debug)]
pub(super) struct WrittenAnswer {
    pub line: usize,
    pub label: Option<String>,
    /// Empty if a name has no answer.
    pub terms: Result<Vec<Term>, Fault>,
}

#[derive(Debug, Default, PartialEq)]
enum TextKind {
    #[default]
    Unknown,
    Table,
    Lines,
}

/// Holds a text's opening until it shows whether the text is a table, and a table until it ends.
#[derive(Debug, Default)]
pub(super) struct AnswerReader<'a> {
    set: Option<&'a Numbers>,
    kind: TextKind,
    held: String,
    joiner: LineJoiner<'a>,
}

impl<'a> AnswerReader<'a> {
    pub fn new(set: Option<&'a Numbers>) -> Self {
        Self {
            set,
            joiner: LineJoiner::new(set),
            ..Self::default()
        }
    }

    /// The answers that this line settles.
    pub fn take(&mut self, line: &str) -> Result<Vec<WrittenAnswer>, LimitName> {
        if self.kind == TextKind::Lines || (self.held.is_empty() && line::is_bare_sums(line)) {
            self.kind = TextKind::Lines;
            self.joiner.push_text(line);
            return self.joiner.settle();
        }
        if self.kind == TextKind::Table && self.held.len() + line.len() > MAX_LINE_BYTES {
            return Err("32 MB for a table");
        }
        self.held
            .extend([line.trim_start_matches('\u{FEFF}'), "\n"]);
        if self.kind == TextKind::Unknown && self.held.len() > LOOKAHEAD_BYTES {
            // So long a line cannot be a row of a table.
            match line.len() < LOOKAHEAD_BYTES && table::read(&self.held, self.set).is_some() {
                true => self.kind = TextKind::Table,
                false => self.release(),
            }
        }
        self.joiner.settle()
    }

    /// The last answers, and the notes on how the whole text was read.
    pub fn finish(mut self) -> (Result<Vec<WrittenAnswer>, LimitName>, Vec<String>) {
        match table::read(&self.held, self.set) {
            Some((lines, note)) => self.joiner.push_table(lines, note),
            None => self.release(),
        }
        self.joiner.finish()
    }

    fn release(&mut self) {
        self.kind = TextKind::Lines;
        for line in mem::take(&mut self.held).lines() {
            self.joiner.push_text(line);
        }
    }
}
