//! Finding the answers in a text: where each starts and ends, and whose it is.
//!
//! 1. If the text is a [`table`], its rows are turned into lines. Otherwise each [`line`] is read
//!    on its own, as a [`label`] and some terms.
//! 2. The [`sheet`] joins lines into answers, by the first of its layouts that fits.

mod grid;
mod label;
mod line;
mod names;
mod notes;
mod run;
mod sheet;
mod table;

use std::mem;

use super::terms::Term;
use super::{Fault, MAX_LINE_BYTES};
use crate::numbers::Numbers;
use sheet::Sheet;

/// So much text is read ahead before a layout is chosen.
const LOOKAHEAD_BYTES: usize = 64_000;

/// The name of a limit that the text has passed.
type Limit = &'static str;

/// What one verdict is about.
#[derive(Debug)]
pub(super) struct Answer {
    pub line: usize,
    pub label: Option<String>,
    /// There are none if the label has no answer.
    pub terms: Result<Vec<Term>, Fault>,
}

#[derive(Debug, Default, PartialEq)]
enum Kind {
    #[default]
    Unknown,
    Table,
    Lines,
}

/// Holds a text's opening until it shows whether the text is a table, and a table until it ends.
#[derive(Debug, Default)]
pub(super) struct Reader<'a> {
    set: Option<&'a Numbers>,
    kind: Kind,
    held: String,
    sheet: Sheet<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(set: Option<&'a Numbers>) -> Self {
        Self {
            set,
            sheet: Sheet::new(set),
            ..Self::default()
        }
    }

    /// The answers that this line settles.
    pub fn take(&mut self, line: &str) -> Result<Vec<Answer>, Limit> {
        if self.kind == Kind::Lines || (self.held.is_empty() && line::is_bare_sums(line)) {
            self.kind = Kind::Lines;
            self.sheet.push_text(line);
            return self.sheet.settle();
        }
        if self.kind == Kind::Table && self.held.len() + line.len() > MAX_LINE_BYTES {
            return Err("32 MB for a table");
        }
        self.held
            .extend([line.trim_start_matches('\u{FEFF}'), "\n"]);
        if self.kind == Kind::Unknown && self.held.len() > LOOKAHEAD_BYTES {
            // A table has no row that long.
            match line.len() < LOOKAHEAD_BYTES && table::read(&self.held, self.set).is_some() {
                true => self.kind = Kind::Table,
                false => self.release(),
            }
        }
        self.sheet.settle()
    }

    /// The last answers, and the notes on how the whole text was read.
    pub fn finish(mut self) -> (Result<Vec<Answer>, Limit>, Vec<String>) {
        match table::read(&self.held, self.set) {
            Some((lines, note)) => self.sheet.push_table(lines, note),
            None => self.release(),
        }
        self.sheet.finish()
    }

    fn release(&mut self) {
        self.kind = Kind::Lines;
        for line in mem::take(&mut self.held).lines() {
            self.sheet.push_text(line);
        }
    }
}
