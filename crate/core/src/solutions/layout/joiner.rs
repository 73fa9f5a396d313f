//! Joining lines into answers.

use std::mem;

use super::label::{AnswerLabel, LabelMark, LabelRole};
use super::line::{Line, is_bare_sums};
use super::names::NameStyle;
use super::notes::{NoteKind, Notes};
use super::{LOOKAHEAD_BYTES, LimitName, WrittenAnswer, grid, run};
use crate::numbers::Numbers;
use crate::solutions::check::as_sequence;
use crate::solutions::notation::three_lists;
use crate::solutions::terms::has_signs;
use crate::solutions::{Fault, MAX_CONSTRUCTED_N};

const MAX_TERMS: usize = 3 * MAX_CONSTRUCTED_N as usize;
const ONE_OR_TWO: &str = "It is not clear whether the words between these lines start another \
    answer. Put a colon after a name, or # before a remark.";

/// What a layout makes of the first few lines.
struct TakenLines {
    length: usize,
    answers: Vec<WrittenAnswer>,
    note: Option<(NoteKind, String)>,
}

type LineLayout = fn(&LineJoiner, &[Line]) -> Option<TakenLines>;

/// The first that fits the next lines takes them. If none does, they are [`LineJoiner::run_on`].
const LAYOUTS: [LineLayout; 6] = [
    |joiner, lines| joiner.on_its_own(lines),
    |joiner, lines| joiner.words(lines),
    |joiner, lines| joiner.lone_n(lines),
    |joiner, lines| joiner.three_lists(lines),
    |joiner, lines| joiner.grid(lines),
    |joiner, lines| joiner.labelled_triples(lines),
];

/// The lines that are not yet settled, and what the text has shown of itself so far.
#[derive(Debug, Default)]
pub(super) struct LineJoiner<'a> {
    set: Option<&'a Numbers>,
    lines: Vec<Line>,
    /// For each of `lines`, the bytes of text up to its end.
    ends: Vec<usize>,
    lines_read: usize,
    bytes_read: usize,
    /// Settling is tried again when so many bytes have been read.
    next_try: usize,
    lookahead: usize,
    is_after_break: bool,
    /// How many numbers of an unfinished triple the last line left.
    open_terms: usize,
    names: NameStyle,
    /// The line of words just above the next answer.
    heading: Option<Line>,
    /// The last line of a grid whose partitions run across it.
    grid_end: usize,
    notes: Notes,
}

impl<'a> LineJoiner<'a> {
    pub fn new(set: Option<&'a Numbers>) -> Self {
        Self {
            set,
            ..Self::default()
        }
    }

    pub fn push_text(&mut self, text: &str) {
        self.lines_read += 1;
        self.bytes_read += text.len() + 1;
        if self.lookahead == 0 && !is_bare_sums(text) {
            self.lookahead = LOOKAHEAD_BYTES;
        }
        let Some(mut line) = Line::read(self.lines_read, text, self.set, self.open_terms > 0)
        else {
            (self.is_after_break, self.open_terms) = (true, 0);
            return;
        };
        self.open_terms = match line.terms().len() {
            count if line.label.is_some() => count % 3,
            1 if self.open_terms == 0 => 0,
            count => (self.open_terms + count) % 3,
        };
        line.follows_break = mem::take(&mut self.is_after_break);
        if !line.terms().iter().any(|term| term.gap.ends_list) {
            return self.push(line);
        }
        // Each list of a nested list counts as a line of its own.
        let terms = mem::replace(&mut line.terms, Ok(Vec::new())).unwrap_or_default();
        for list in terms.chunk_by(|_, next| !next.gap.ends_list) {
            let terms = Ok(list.to_vec());
            self.push(Line {
                terms,
                ..line.clone()
            });
            line.follows_break = true;
        }
    }

    pub fn push_table(&mut self, lines: Vec<Line>, note: String) {
        self.notes.add(NoteKind::Table, || note);
        lines.into_iter().for_each(|line| self.push(line));
    }

    fn push(&mut self, line: Line) {
        self.names.observe(&line);
        self.lines.push(line);
        self.ends.push(self.bytes_read);
    }

    /// The answers that no later line can change.
    pub fn settle(&mut self) -> Result<Vec<WrittenAnswer>, LimitName> {
        if self.bytes_read < self.next_try {
            return Ok(Vec::new());
        }
        let answers = self.take_answers(false);
        // Trying again only when the held text has doubled keeps the time linear.
        let held = self.ends.first().map_or(0, |end| self.bytes_read - end);
        self.next_try = self.bytes_read + held;
        answers
    }

    pub fn finish(mut self) -> (Result<Vec<WrittenAnswer>, LimitName>, Vec<String>) {
        (self.take_answers(true), self.notes.into_sentences())
    }

    fn take_answers(&mut self, is_last: bool) -> Result<Vec<WrittenAnswer>, LimitName> {
        let (mut lines, mut answers, mut at) = (mem::take(&mut self.lines), Vec::new(), 0);
        while at < lines.len() && (is_last || self.ends[at] + self.lookahead <= self.bytes_read) {
            let rest = &lines[at..];
            let taken = LAYOUTS.iter().find_map(|layout| layout(self, rest));
            let taken = taken.unwrap_or_else(|| self.run_on(rest));
            let count: usize = rest[..taken.length]
                .iter()
                .map(|line| line.terms().len())
                .sum();
            if count > MAX_TERMS {
                return Err("1,000,000 triples for a partition");
            }
            let mut after = rest[taken.length..].iter();
            let may_go_on = !taken.answers.is_empty() && after.all(Line::is_remark);
            if may_go_on && !is_last {
                break;
            }
            at += taken.length;
            self.accept(&taken, rest);
            answers.extend(taken.answers);
        }
        lines.drain(..at);
        self.ends.drain(..at);
        self.lines = lines;
        Ok(answers)
    }

    fn accept(&mut self, taken: &TakenLines, lines: &[Line]) {
        let first = &lines[0];
        if !taken.answers.is_empty() {
            (self.names.has_begun, self.heading) = (true, None);
        } else if first.as_words().is_some() {
            let is_heading = first.is_named() && self.heads(&lines[1..]);
            if is_heading || (first.is_remark() && self.heading_name().is_none()) {
                self.heading = Some(first.clone());
            }
        }
        if first.number > self.grid_end {
            self.grid_end = grid::rows(lines).last().map_or(0, |row| row.number);
        }
        if let Some((kind, note)) = &taken.note {
            self.notes.add(*kind, || note.clone());
        }
    }

    fn heading_name(&self) -> Option<String> {
        self.heading
            .as_ref()
            .filter(|line| line.is_named())?
            .label_text()
    }

    /// One answer of these lines, under the first one's name or else the heading's.
    fn answer(&self, lines: &[Line], first_labels_all: bool) -> TakenLines {
        let first = &lines[0];
        let own = first.label_text().filter(|_| first_labels_all);
        let label = match first.is_named() {
            true => own.or_else(|| self.heading_name()),
            false => self.heading_name().or(own),
        };
        let terms = first.terms.as_ref().map(|_| run::join(lines));
        let last = lines[lines.len() - 1].number;
        let note = (last > first.number)
            .then(|| format!("Read lines {}–{last} as one answer", first.number));
        TakenLines {
            length: lines.len(),
            answers: vec![WrittenAnswer {
                line: first.number,
                label,
                terms: terms.map_err(Fault::clone),
            }],
            note: note.map(|note| (NoteKind::Joined, note)),
        }
    }

    /// A row of a table of answers, or a line that cannot be read.
    fn on_its_own(&self, lines: &[Line]) -> Option<TakenLines> {
        (lines[0].is_answer_row || lines[0].terms.is_err()).then(|| self.answer(&lines[..1], true))
    }

    /// A line of words: the heading of the answer below, a name with no answer, or one to skip.
    fn words(&self, lines: &[Line]) -> Option<TakenLines> {
        let (line, label) = (&lines[0], lines[0].as_words()?);
        let is_heading = label.role != LabelRole::Title && self.heads(&lines[1..]);
        let terms = self.names.missing_answer(line).filter(|_| !is_heading);
        let answers = Vec::from_iter(terms.map(|terms| WrittenAnswer {
            line: line.number,
            label: line.label_text(),
            terms,
        }));
        let is_skipped = answers.is_empty() && !(is_heading && label.is_name());
        let note = format!("Skipped “{}” on line {}", label.text, line.number);
        Some(TakenLines {
            length: 1,
            answers,
            note: is_skipped.then_some((NoteKind::Skipped, note)),
        })
    }

    /// Whether these lines start with an answer that has no name of its own.
    fn heads(&self, lines: &[Line]) -> bool {
        // Looking past only a few remarks keeps the time linear in a text that is all remarks.
        let Some(at) = lines.iter().take(8).position(|line| !line.is_remark()) else {
            return false;
        };
        let lines = &lines[at..];
        let has_parts =
            matches!(lines, [a, b, ..] if a.is_labelled_triple() && b.is_labelled_triple());
        lines[0].as_words().is_none()
            && !lines[0].is_answer_row
            && (!lines[0].is_named()
                || (has_parts && !self.names.has_named_lines)
                || self.three_lists(lines).is_some())
    }

    fn lone_n(&self, lines: &[Line]) -> Option<TakenLines> {
        run::starts_with_n(lines).then(|| TakenLines {
            length: 1,
            answers: Vec::new(),
            note: Some((
                NoteKind::Skipped,
                format!("Skipped the lone number on line {}", lines[0].number),
            )),
        })
    }

    /// Three lines of bare numbers that add up downwards, as x, y and z.
    fn three_lists(&self, lines: &[Line]) -> Option<TakenLines> {
        let lines = lines.get(..3)?;
        let is_list = |line: &Line| {
            let terms = line.terms();
            // Three numbers a line may be the start of a longer answer.
            terms.len() > 3
                && !has_signs(terms)
                && as_sequence(terms).is_none()
                && !line.is_answer_row
        };
        (lines.iter().all(is_list) && three_lists(&run::join(lines)).is_some())
            .then(|| self.answer(lines, false))
    }

    /// Rows of triples whose partitions run down the columns.
    fn grid(&self, lines: &[Line]) -> Option<TakenLines> {
        if lines[0].number <= self.grid_end {
            return None;
        }
        let rows = grid::rows(lines);
        let heading = self.heading.as_ref().filter(|line| line.is_named());
        let names = heading.map_or(Vec::new(), |line| grid::names(&line.words));
        let columns = grid::columns(rows, names.len())?;
        let mut answers = Vec::new();
        for (at, column) in columns.iter().enumerate() {
            let name = names.get(at).filter(|_| names.len() == columns.len());
            let mut rest = &column[..];
            while !rest.is_empty() {
                let part;
                (part, rest) = rest.split_at(run::length(rest, self.set, |_, _| true));
                answers.push(WrittenAnswer {
                    line: part[0].number,
                    label: name.map(|name| AnswerLabel::name(name).text),
                    terms: Ok(run::join(part)),
                });
            }
        }
        let note = format!("Read the grid on line {} down its columns", rows[0].number);
        Some(TakenLines {
            length: rows.len(),
            answers,
            note: Some((NoteKind::Grid, note)),
        })
    }

    /// Lines with a label and one triple each are one partition, unless other lines show that a
    /// line is an answer. If the first two have one name, they end where that name does.
    fn labelled_triples(&self, lines: &[Line]) -> Option<TakenLines> {
        let [first, second] = lines.first_chunk()?;
        let is_one_name = first.is_named() && first.label == second.label;
        let is_own_answer = self.names.has_named_lines && first.is_named() && !is_one_name;
        let has_parts = first.is_labelled_triple() && second.is_labelled_triple() && !is_own_answer;
        let may_join = |line: &Line, _| {
            line.label.is_none()
                || (line.is_labelled_triple() && (!is_one_name || line.label == first.label))
        };
        let length = has_parts.then(|| run::length(lines, self.set, may_join))?;
        Some(self.answer(&lines[..length], length == 1 || is_one_name))
    }

    /// A line, with or without a label, and the lines without one that go on from it.
    fn run_on(&self, lines: &[Line]) -> TakenLines {
        let may_join = |line: &Line, count| match &line.label {
            Some(label) => run::is_next_place(&label.text, count),
            None => true,
        };
        let lines = &lines[..run::length(lines, self.set, may_join)];
        let mut taken = self.answer(lines, true);
        let is_prose = |line: &Line| {
            line.is_remark()
                && line
                    .label
                    .as_ref()
                    .is_some_and(|it| it.mark != LabelMark::Hash)
        };

        let has_label = self.heading.is_some() || lines[0].label.is_some();
        if has_label && lines.iter().any(is_prose) {
            taken.answers[0].terms = Err(Fault(ONE_OR_TWO.to_owned()));
        }
        taken
    }
}
