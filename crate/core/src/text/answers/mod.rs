//! The reader of written partitions, from one answer to a class's.
//!
//! 1. The cells of a [`table`], or else the text's own lines, each become a [`line`]: a [`label`]
//!    and the text of some triples.
//! 2. The lines are [`divide`]d into answers by what the text marks.
//! 3. Each answer is cut into [`tokens`], its [`notation`] is read, and it gets a [`finding`].
//!
//! Only the last step checks an answer, and it sees no other. So a wrong answer changes no
//! verdict but its own.

mod divide;
mod finding;
mod label;
mod line;
mod names;
mod notation;
mod queue;
mod table;
mod tokens;

use std::mem;

pub use finding::{Finding, Standing};

use super::set::MAX_TEXT_BYTES;
use super::words::LINE_ENDS;
use crate::numbers::{Numbers, shortened};
use crate::solutions::check::{check_sequence, check_triples};
use crate::solutions::{Fault, Partition, Whole, relatives};
use line::Line;
use notation::{Notation, sequence_of};
use queue::{Queue, past_limit};
use table::{Item, OPENING_BYTES, Table};

/// The longest line that a [`Checker`] takes. The largest constructed partition fits.
pub const MAX_LINE_BYTES: usize = 32_000_000;

/// Reads triples such as `1+5=6` or `{1, 5, 6}`, or for {1, …, 3n} a Nickerson sequence.
///
/// The whole text is one partition. [`check_all`] takes several, and can infer the set.
///
/// ```
/// use sumtriples_core::solutions::{Whole, check};
///
/// assert!(check("{1,5,6} {2,8,10} {3,9,12} {4,7,11}", Whole::Classic(4)).is_ok());
/// let fault = check("1+5=6 2+8=11", Whole::Classic(4)).unwrap_err();
/// assert_eq!(fault.to_string(), "Triple 2 does not add up: 2 + 8 is 10, not 11.");
/// ```
pub fn check(text: &str, whole: Whole) -> Result<Partition, Fault> {
    check_length(text)?;
    let set = match whole {
        Whole::Classic(_) => None,
        Whole::Set(numbers) => Some(numbers),
    };
    let sequence = match Notation::read(&Line::of_cell(text, set).text, set)? {
        Notation::Triples(all) | Notation::ThreeLists(all) => return check_triples(&all, whole),
        Notation::Sequence(sequence) => sequence,
        Notation::Places(pairs) => sequence_of(&pairs)?,
    };
    match relatives::describe(&sequence) {
        Some(relative) => Err(Fault(relative)),
        None => check_sequence(&sequence, Some(whole)),
    }
}

/// Checks every partition in a text of up to 1 MB: against the set if there is one, and else
/// against the {1, …, 3n} that each suggests.
///
/// ```
/// use sumtriples_core::solutions::check_all;
///
/// let findings = check_all("1+5=6 2+8=10 3+9=12 4+7=11\nBob: 2 3 1 2 1 3", None)?;
/// assert_eq!(findings[0].sentence, "A valid partition of 1, …, 12.");
/// assert!(findings[1].sentence.starts_with("A Langford sequence"));
/// assert_eq!(findings[1].label.as_deref(), Some("Bob"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn check_all(text: &str, set: Option<&Numbers>) -> Result<Vec<Finding>, Fault> {
    report(text, set).map(|report| report.findings)
}

/// What one answer is, if the user says so. For the page and the command: no promise.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Each {
    /// A line, or a row of a table.
    Line,
    /// What stands between blank lines, rules or names.
    Block,
    Column,
    /// The whole text.
    All,
}

/// The user's say in how a text is divided. For the page and the command: no promise.
#[doc(hidden)]
#[derive(Clone, Debug, Default)]
pub struct Division {
    pub each: Option<Each>,
    /// The column that holds the answers, by its name or its number from 1.
    pub column: Option<String>,
}

/// Verdicts, and how the text was read. For the page and the command: no promise.
#[doc(hidden)]
#[derive(Debug, Default)]
pub struct Report {
    pub findings: Vec<Finding>,
    pub notes: Vec<String>,
    /// The number from 1 and the name of each column that may hold the answers.
    pub columns: Vec<(usize, String)>,
    /// Whether a verdict was held back because the text can be divided in more than one way.
    pub has_doubts: bool,
}

/// [`check_all`] with its notes. For the page: no promise.
#[doc(hidden)]
pub fn report(text: &str, set: Option<&Numbers>) -> Result<Report, Fault> {
    Division::default().report(text, set)
}

impl Division {
    pub fn report(self, text: &str, set: Option<&Numbers>) -> Result<Report, Fault> {
        check_length(text)?;
        let mut checker = Checker::divided(set, self);
        let mut findings = checker.feed(text)?;
        let report = checker.finish_each(|finding| findings.push(finding))?;
        Ok(Report { findings, ..report })
    }
}

fn check_length(text: &str) -> Result<(), Fault> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(Fault("The text is larger than the limit of 1 MB.".into()));
    }
    Ok(())
}

/// [`check_all`] for a text of any length. It holds one partition and the lines around it, or one
/// table.
#[derive(Debug, Default)]
pub struct Checker<'a> {
    division: Division,
    /// The text's opening, until it shows whether the text is a table, and then the table.
    held: String,
    is_table: Option<bool>,
    lines_read: usize,
    queue: Queue<'a>,
}

impl<'a> Checker<'a> {
    /// With no set, each partition is checked against the {1, …, 3n} that it suggests.
    pub fn new(set: Option<&'a Numbers>) -> Self {
        Self::divided(set, Division::default())
    }

    /// For the command: no promise.
    #[doc(hidden)]
    pub fn divided(set: Option<&'a Numbers>, division: Division) -> Self {
        let mut checker = Self::default();
        (checker.queue.divider.set, checker.queue.divider.each) = (set, division.each);
        checker.division = division;
        checker
    }

    /// Takes one or more whole lines, and returns the verdicts that they settle.
    /// It fails only past a limit.
    pub fn feed(&mut self, lines: &str) -> Result<Vec<Finding>, Fault> {
        for line in lines.replace("\r\n", "\n").split_terminator(LINE_ENDS) {
            self.take(line.trim_start_matches('\u{FEFF}'))?;
        }
        Ok(mem::take(&mut self.queue.findings))
    }

    /// The last verdicts. It fails if the whole text held nothing to check.
    pub fn finish(self) -> Result<Vec<Finding>, Fault> {
        let mut findings = Vec::new();
        self.finish_each(|finding| findings.push(finding))?;
        Ok(findings)
    }

    /// Hands over the last verdicts one by one, since a table may have millions. For the command:
    /// no promise.
    #[doc(hidden)]
    pub fn finish_each(mut self, mut found: impl FnMut(Finding)) -> Result<Report, Fault> {
        let mut report = Report::default();
        if let Some(table) = Table::find(&self.held, self.queue.divider.set, &self.division) {
            self.queue.divider.is_table = true;
            self.queue.note(table.describe());
            table.read(&mut |number, item| {
                self.queue.findings.drain(..).for_each(&mut found);
                match item {
                    Item::Line(line) => self.queue.push(number, line),
                    Item::Text(text) => self.queue.push_text(number, text),
                }
            })?;
            report.columns = table.choices;
        } else {
            self.release()?;
        }
        self.queue.settle(false);
        self.queue.findings.drain(..).for_each(found);
        if !self.queue.has_found {
            let advice = "Give triples such as 1+5=6 or {1, 5, 6}, or a Skolem sequence.";
            return Err(Fault(format!("The text holds no partition. {advice}")));
        }
        (report.notes, report.has_doubts) = (self.queue.notes(), self.queue.has_doubts);
        Ok(report)
    }

    fn take(&mut self, line: &str) -> Result<(), Fault> {
        self.lines_read += 1;
        if line.len() > MAX_LINE_BYTES {
            return Err(past_limit(self.lines_read, "32 MB for a line"));
        } else if self.is_table == Some(false) {
            return self.queue.push_text(self.lines_read, line);
        } else if self.is_table == Some(true) && self.held.len() + line.len() > MAX_LINE_BYTES {
            return Err(past_limit(self.lines_read, "32 MB for a table"));
        }
        self.held.extend([line, "\n"]);
        let is_listing = self.lines_read == 1 && line::is_listed(line);
        if self.is_table.is_none() && (is_listing || self.held.len() > OPENING_BYTES) {
            match Table::find(&self.held, self.queue.divider.set, &self.division) {
                Some(_) => self.is_table = Some(true),
                None => self.release()?,
            }
        }
        Ok(())
    }

    /// Reads what was held as lines.
    fn release(&mut self) -> Result<(), Fault> {
        if let Some(column) = self.division.column.as_deref().map(shortened) {
            return Err(Fault(format!("No column “{column}” holds answers.")));
        } else if self.division.each == Some(Each::Column) {
            return Err(Fault("The text has no columns of triples.".to_owned()));
        }
        self.is_table = Some(false);
        let text = mem::take(&mut self.held);
        let mut lines = text.lines().zip(1..);
        lines.try_for_each(|(line, number)| self.queue.push_text(number, line))
    }
}

fn most<T>(items: &[T], test: impl Fn(&T) -> bool) -> bool {
    2 * items.iter().filter(|item| test(item)).count() > items.len()
}
