//! Lines that wait to be divided and judged. A long text is taken a portion at a time.

use std::{mem, ptr};

use super::divide::{Answer, Divider};
use super::finding::Finding;
use super::label::{Label, Role};
use super::line::{Content, Line};
use super::names::set_repeated_names_aside;
use super::reader::{LineReader, WORDS, split_item};
use super::tokens::MAX_NUMBERS;
use crate::solutions::Fault;

/// So many numbers, or lines without one, are divided together.
const PORTION: usize = 150_000;

#[derive(Debug, Default)]
pub struct Queue<'a> {
    pub divider: Divider<'a>,
    /// The verdicts that no later line can change, until the caller takes them.
    pub findings: Vec<Finding>,
    pub has_found: bool,
    pub has_doubts: bool,
    /// The first note of each kind, by how it starts, and how many more there were.
    notes: Vec<(String, usize)>,
    reader: LineReader,
    lines: Vec<Line>,
    /// The weight of `lines`, and of those that the last portion left over.
    held: usize,
    left_over: usize,
}

impl Queue<'_> {
    pub fn push_text(&mut self, number: usize, text: &str) -> Result<(), Fault> {
        let mut rest = Some(text);
        while let Some(text) = rest {
            let item;
            (item, rest) = split_item(text, self.divider.set);
            if let Some(line) = self.reader.read(item, self.divider.set) {
                self.push(number, line)?;
            }
        }
        Ok(())
    }

    pub fn push(&mut self, number: usize, mut line: Line) -> Result<(), Fault> {
        line.number = number;
        self.reader.place(&mut line);
        let is_listed = |it: &Line| it.content == Content::Whole && it.label.role == Role::None;
        let is_listing = self.lines.len() == 1 && is_listed(&self.lines[0]) && is_listed(&line);
        if is_listing && self.divider.each.is_none() {
            self.settle(false);
        }
        let is_too_long = weight(&line) > MAX_NUMBERS;
        self.held += weight(&line);
        self.lines.push(line);
        // Waiting until what is held has doubled keeps the time linear.
        if !is_too_long && self.held > (2 * self.left_over).clamp(PORTION, PORTION + MAX_NUMBERS) {
            self.settle(true);
        }
        match is_too_long || self.held > PORTION + MAX_NUMBERS {
            true => Err(past_limit(number, "1,000,000 triples for a partition")),
            false => Ok(()),
        }
    }

    /// If the text `goes_on`, the later half of the answers stay, to be read with what follows.
    pub fn settle(&mut self, goes_on: bool) {
        let mut lines = mem::take(&mut self.lines);
        set_lone_numbers_aside(&mut lines, goes_on);
        set_repeated_names_aside(&mut lines);
        self.divider.goes_on = goes_on;
        let answers = self.divider.answers(&lines, self.has_found);
        let settled = answers.len() / if goes_on { 2 } else { 1 };
        let mut next = 0;
        for at in 0..=settled {
            let start = answers.get(at).map(|answer| &answer.lines[0]);
            let is_next = |line: &Line| start.is_some_and(|start| ptr::eq(start, line));
            while next + usize::from(goes_on) < lines.len() && !is_next(&lines[next]) {
                let Line { number, label, .. } = &lines[next];
                self.note(format!("Skipped “{}” on line {number}", label.text));
                next += 1;
            }
            if at < settled {
                self.judge(&answers[at]);
                next += answers[at].lines.len();
            }
        }
        self.lines = lines.split_off(next);
        self.held = self.lines.iter().map(weight).sum();
        self.left_over = self.held;
    }

    fn judge(&mut self, answer: &Answer) {
        let finding = Finding::of(answer, self.divider.set);
        let (from, to) = (finding.line, answer.lines[answer.lines.len() - 1].number);
        let is_named = answer.name.is_some_and(|it| it.label.role == Role::Name);
        if answer.is_unmarked {
            let cause = "Nothing marks where the answers end, so the numbers decided";
            self.note(format!("{cause} that lines {from}–{to} are one"));
        } else if from < to && !is_named && !self.divider.is_table && answer.doubt.is_none() {
            self.note(format!("Read lines {from}–{to} as one answer"));
        }
        self.findings.push(finding);
        self.has_found = true;
        self.has_doubts |= answer.doubt.is_some();
    }

    pub fn note(&mut self, note: String) {
        let is_alike = |(other, _): &&mut (String, usize)| other.get(..7) == note.get(..7);
        match self.notes.iter_mut().find(is_alike) {
            Some((_, more)) => *more += 1,
            None => self.notes.push((note, 0)),
        }
    }

    pub fn notes(&self) -> Vec<String> {
        let sentence = |(note, more): &(String, usize)| match more {
            0 => format!("{note}."),
            _ => format!("{note}, and likewise {more} more."),
        };
        self.notes.iter().map(sentence).collect()
    }
}

/// One or two numbers on lines of their own, between triples, are an n or a count. But 11 is the
/// Skolem sequence of n = 1.
fn set_lone_numbers_aside(lines: &mut [Line], goes_on: bool) {
    for at in 0..lines.len().saturating_sub(2 * usize::from(goes_on)) {
        let is_part = |line: &&Line| matches!(line.content, Content::Number | Content::List);
        let run = lines[at..].iter().take(3).take_while(is_part);
        let has_neighbour = run.map(weight).sum::<usize>() > 2
            || lines[..at]
                .last()
                .is_some_and(|it| is_part(&it) || it.is_mid_sum());
        let is_named = lines[at].label.role != Role::None;
        if lines[at].content != Content::Number || has_neighbour || is_named {
            continue;
        } else if lines[at].text == "11" {
            lines[at].content = Content::Whole;
        } else {
            lines[at].label = Label::title(&lines[at].text);
            (lines[at].content, lines[at].space) = (Content::Words, 0);
            let next = lines[at..].iter_mut().take(2).find(|it| it.has_numbers());
            next.into_iter().for_each(|line| line.space = WORDS);
        }
    }
}

fn weight(line: &Line) -> usize {
    line.values.len().max(1)
}

pub fn past_limit(line: usize, limit: &str) -> Fault {
    Fault(format!("Line {line} is past the limit of {limit}."))
}
