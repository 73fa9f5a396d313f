//! `check`.

use std::collections::BTreeSet;
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, Read, Write};
use std::path::Path;

use clap::ValueEnum;
use sumtriples_core::numbers::decode_any_size;
use sumtriples_core::solutions::{Checker, Division, Each, Finding, MAX_LINE_BYTES, Standing};

use crate::failure::{Failure, note};
use crate::input::{open, read_set, unreadable};

#[derive(Clone, Copy, ValueEnum)]
pub enum Part {
    /// A line, or a row of a table
    Line,
    /// What stands between blank lines, rules or names
    Block,
    /// A column
    Column,
    /// The whole text
    All,
}

pub fn run(
    path: &Path,
    set: Option<&str>,
    each: Option<Part>,
    column: Option<String>,
) -> Result<(), Failure> {
    let each = each.map(|part| match part {
        Part::Line => Each::Line,
        Part::Block => Each::Block,
        Part::Column => Each::Column,
        Part::All => Each::All,
    });
    let set = set.map(|text| read_set(text, None)).transpose()?;
    let mut lines = EncodedLines::new(open(path)?).map_err(|error| unreadable(path, error))?;
    let mut checker = Checker::divided(set.as_ref(), Division { each, column });
    let mut report = VerdictPrinter::new();
    while let Some(line) = lines.next().map_err(|error| unreadable(path, error))? {
        let line = decode_any_size(&line).map_err(Failure::bad_input)?;
        let mut findings = checker.feed(&line).map_err(Failure::bad_input)?.into_iter();
        findings.try_for_each(|finding| report.add(finding))?;
    }
    let mut written = Ok(());
    let last = checker.finish_each(|finding| {
        if written.is_ok() {
            written = report.add(finding);
        }
    });
    let mut last = written.and(last.map_err(Failure::bad_input))?;
    if last.has_doubts {
        let advice = "Say what one answer is with --each line, block, column or all.";
        last.notes.push(advice.to_owned());
    }
    report.end(&last.notes)
}

/// A line of output for each partition, and the tally that decides the exit code.
struct VerdictPrinter {
    out: BufWriter<io::StdoutLock<'static>>,
    valid: u64,
    invalid: u64,
    unreadable: u64,
    /// The n of each set that some answer splits.
    sizes: BTreeSet<Option<u32>>,
}

impl VerdictPrinter {
    fn new() -> Self {
        let out = BufWriter::new(io::stdout().lock());
        Self {
            out,
            valid: 0,
            invalid: 0,
            unreadable: 0,
            sizes: BTreeSet::new(),
        }
    }

    fn add(&mut self, finding: Finding) -> Result<(), Failure> {
        match finding.standing {
            Standing::Valid => self.valid += 1,
            Standing::Unreadable => self.unreadable += 1,
            _ => self.invalid += 1,
        }
        self.sizes.extend(finding.partition.map(|_| finding.n));
        let number = self.valid + self.invalid + self.unreadable;
        let label = finding.label.map_or(String::new(), |label| label + ": ");
        let (line, sentence) = (finding.line, finding.sentence);
        let written = writeln!(self.out, "{number} (line {line}): {label}{sentence}");
        Ok(unless_closed(written)?)
    }

    fn end(mut self, notes: &[String]) -> Result<(), Failure> {
        unless_closed(self.out.flush())?;
        notes.iter().for_each(note);
        if self.sizes.len() > 1 {
            note("The valid answers split different sets. To ask for one, give --set.");
        }
        let Self {
            valid,
            invalid,
            unreadable,
            ..
        } = self;
        let tally = format!("Checked {}: {valid} valid, {invalid} not.", valid + invalid);
        match (invalid, unreadable) {
            (0, 0) => {
                note(tally);
                Ok(())
            }
            (_, 0) => Err(Failure::NoPartition(tally)),
            _ => Err(Failure::BadInput(format!(
                "Lines that could not be read: {unreadable}. {tally}"
            ))),
        }
    }
}

/// The exit code speaks for the whole input, so checking goes on when nobody reads the verdicts.
fn unless_closed(written: io::Result<()>) -> io::Result<()> {
    match written {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        other => other,
    }
}

/// The lines of a file in any encoding that the set reader takes, each fit to be decoded alone.
struct EncodedLines {
    source: Box<dyn BufRead>,
    /// The line feed's bytes, after the byte-order mark that goes with them.
    mark: &'static [u8],
    line_feed: &'static [u8],
}

impl EncodedLines {
    fn new(mut source: Box<dyn Read>) -> io::Result<Self> {
        let mut start = Vec::new();
        source.by_ref().take(2).read_to_end(&mut start)?;
        let (mark, line_feed): (&[u8], &[u8]) = match start[..] {
            [0xFF, 0xFE] | [1..=255, 0] => (b"\xFF\xFE", b"\n\0"),
            [0xFE, 0xFF] | [0, 1..=255] => (b"\xFE\xFF", b"\0\n"),
            _ => (b"", b"\n"),
        };
        let source = Box::new(BufReader::new(io::Cursor::new(start).chain(source)));
        Ok(Self {
            source,
            mark,
            line_feed,
        })
    }

    fn next(&mut self) -> io::Result<Option<Vec<u8>>> {
        let width = self.line_feed.len();
        let limit = (MAX_LINE_BYTES + 2) * width;
        let mut source = self.source.by_ref().take(limit as u64);
        let mut line = self.mark.to_vec();
        while source.read_until(b'\n', &mut line)? > 0 {
            let odd = line.len() % width;
            source.by_ref().take(odd as u64).read_to_end(&mut line)?;
            if line.ends_with(self.line_feed) {
                break;
            }
        }
        if source.limit() == 0 && !line.ends_with(self.line_feed) {
            return Err(io::Error::other("a line is past the limit of 32 MB"));
        }
        if line.len() == self.mark.len() {
            return Ok(None);
        }
        Ok(Some(line))
    }
}
