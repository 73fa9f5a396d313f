//! Checking every answer in a text, a line at a time.

use std::mem;

use super::check::check_length;
use super::layout::{AnswerReader, WrittenAnswer};
use super::{Fault, Finding};
use crate::numbers::{LINE_ENDS, Numbers};

/// The longest line that a [`Checker`] takes. The largest constructed partition fits.
pub const MAX_LINE_BYTES: usize = 32_000_000;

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

/// Verdicts, and sentences on how the text was read. For the page and the command: no promise.
#[doc(hidden)]
#[derive(Debug)]
pub struct Report {
    pub findings: Vec<Finding>,
    pub notes: Vec<String>,
}

/// [`check_all`] with its notes. For the page: no promise.
#[doc(hidden)]
pub fn report(text: &str, set: Option<&Numbers>) -> Result<Report, Fault> {
    check_length(text)?;
    let mut checker = Checker::new(set);
    let first = checker.feed(text)?;
    let mut report = checker.finish_with_notes()?;
    report.findings.splice(0..0, first);
    Ok(report)
}

/// [`check_all`] for a text of any length. It holds one partition and the lines just after it,
/// or one table.
#[derive(Debug, Default)]
pub struct Checker<'a> {
    set: Option<&'a Numbers>,
    reader: AnswerReader<'a>,
    lines_read: usize,
    has_found: bool,
}

impl<'a> Checker<'a> {
    /// With no set, each partition is checked against the {1, …, 3n} that it suggests.
    pub fn new(set: Option<&'a Numbers>) -> Self {
        Self {
            set,
            reader: AnswerReader::new(set),
            ..Self::default()
        }
    }

    /// Takes one or more whole lines, and returns the verdicts that they settle.
    /// It fails only past a limit.
    pub fn feed(&mut self, lines: &str) -> Result<Vec<Finding>, Fault> {
        let mut findings = Vec::new();
        for line in lines.replace("\r\n", "\n").split_terminator(LINE_ENDS) {
            self.lines_read += 1;
            let answers = match line.len() {
                ..=MAX_LINE_BYTES => self.reader.take(line),
                _ => Err("32 MB for a line"),
            };
            findings.extend(self.judge(answers)?);
        }
        Ok(findings)
    }

    /// The last verdicts. It fails if the whole text held nothing to check.
    pub fn finish(self) -> Result<Vec<Finding>, Fault> {
        self.finish_with_notes().map(|report| report.findings)
    }

    /// For the command: no promise.
    #[doc(hidden)]
    pub fn finish_with_notes(mut self) -> Result<Report, Fault> {
        let (answers, notes) = mem::take(&mut self.reader).finish();
        let findings = self.judge(answers)?;
        if !self.has_found {
            let advice = "Give triples such as 1+5=6 or {1, 5, 6}, or a Skolem sequence.";
            return Err(Fault(format!("The text holds no partition. {advice}")));
        }
        Ok(Report { findings, notes })
    }

    fn judge(&mut self, answers: Result<Vec<WrittenAnswer>, &str>) -> Result<Vec<Finding>, Fault> {
        let line = self.lines_read;
        let answers =
            answers.map_err(|limit| Fault(format!("Line {line} is past the limit of {limit}.")))?;
        self.has_found |= !answers.is_empty();
        let judge = |answer| Finding::of(answer, self.set);
        Ok(answers.into_iter().map(judge).collect())
    }
}
