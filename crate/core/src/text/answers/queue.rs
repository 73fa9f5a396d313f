//! Lines, each set off by what came before, that wait to be divided and judged a portion at a time.

use std::{mem, ptr};

use super::divide::{Answer, Divider};
use super::finding::Finding;
use super::label::{Label, Mark, Role, name_key};
use super::line::{Content, Line};
use super::notation::compact_sequence;
use super::tokens::{MAX_NUMBERS, tokens};
use crate::numbers::Numbers;
use crate::solutions::Fault;
use crate::text::respell::Respelled;
use crate::text::words::{CLOSERS, OPENERS};

/// So many numbers, or lines without one, are divided together.
const PORTION: usize = 150_000;
/// The [`Line::space`] after a ruled line or a list of triples, and at a counter that starts again.
const RULE: u8 = u8::MAX - 1;
/// The space after words that are no comment.
pub const WORDS: u8 = u8::MAX;

#[derive(Debug, Default)]
pub struct Queue<'a> {
    pub divider: Divider<'a>,
    /// The verdicts that no later line can change, until the caller takes them.
    pub findings: Vec<Finding>,
    pub has_found: bool,
    pub has_doubts: bool,
    /// The first note of each kind, by how it starts, and how many more there were.
    notes: Vec<(String, usize)>,
    space: u8,
    follows_blank: bool,
    /// The brackets that have closed since the last letter or digit.
    closers: usize,
    first_counter: Option<String>,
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
            if let Some(line) = self.read(item) {
                self.push(number, line)?;
            }
        }
        Ok(())
    }

    /// A line that is blank, ruled, or only brackets or LaTeX is `None`.
    fn read(&mut self, text: &str) -> Option<Line> {
        let is_latex = text.trim_start().starts_with('\\');
        let respelled = is_latex.then(|| Respelled::new(text).text);
        let plain = respelled.as_deref().unwrap_or(text);
        let start = plain.trim_end_matches(|c: char| !c.is_alphanumeric());
        let closers = plain[start.len()..].matches(CLOSERS).count();
        let is_bare = start.is_empty() && plain.trim_matches([' ', ',']) != "[]";
        if is_bare || (text.starts_with("```") && !text.contains([' ', '+'])) {
            self.closers += closers;
            self.follows_blank |= closers == 0 && !plain.contains(OPENERS);
            if plain.matches(['-', '=', '_', '*', '~', '─', '—']).count() > 2 {
                self.space = self.space.max(RULE);
            } else if !plain.contains(OPENERS) && closers == 0 && self.space < RULE {
                self.space += 1;
            }
            return None;
        }
        let mut line = Line::read(text, self.divider.set);
        // The sum of a triple that was wrapped is no counter.
        let is_bare = line.label.mark == Mark::Nothing || line.text.is_empty();
        let is_bare = is_bare && text.is_ascii() && !text.contains(char::is_alphabetic);
        if is_bare
            && (self.lines.last().is_some_and(Line::is_mid_sum)
                || text.trim_start().starts_with('='))
        {
            line = Line::of_answer(text.trim().to_owned(), self.divider.set);
        }
        line.start = text.trim_start_matches([' ', '\t', '{']).chars().next()?;
        if mem::replace(&mut self.closers, closers) > 1 {
            line.space = RULE;
        }
        Some(line)
    }

    pub fn push(&mut self, number: usize, mut line: Line) -> Result<(), Fault> {
        (line.number, line.follows_blank) = (number, mem::take(&mut self.follows_blank));
        // As in `Ann: 1+5=6⏎Ann: 2+8=10`.
        let is_part = |it: &Line| it.has_numbers() && it.content <= Content::Triple;
        let goes_on =
            |last: &Line| is_part(last) && name_key(&last.label.text) == name_key(&line.label.text);
        if is_part(&line) && line.label.mark != Mark::Cell && self.lines.last().is_some_and(goes_on)
        {
            line.label.role = Role::None;
        }
        let Label { text, mark, role } = &line.label;
        if *role == Role::Counter && self.first_counter.get_or_insert(text.clone()) == text {
            self.space = self.space.max(RULE);
        }
        if line.content > Content::Words {
            line.space = line.space.max(mem::take(&mut self.space));
        } else if *mark <= Mark::Sign && *role != Role::Counter {
            self.space = WORDS;
        }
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
        let is_open = |line: &Line| is_part(&line) || line.is_mid_sum();
        let has_neighbour =
            run.map(weight).sum::<usize>() > 2 || (at > 0 && is_open(&lines[at - 1]));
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

/// The first of several items on a line, and the rest. An item is a list of triples, a field of an
/// object, or a sequence with no spaces.
fn split_item<'a>(text: &'a str, set: Option<&Numbers>) -> (&'a str, Option<&'a str>) {
    let is_compact = |word: &str| {
        let is_bare = (6..24).contains(&word.len()) && !word.contains(['+', '=']);
        is_bare && compact_sequence(&tokens(word, set), set).is_some()
    };
    let start = &text[..text.floor_char_boundary(64)];
    let mut words = start.split_inclusive([' ', ',']);
    let first = words.next().filter(|it| is_compact(it));
    let mut closers = 0;
    let ends_item = |&(at, c): &(usize, char)| {
        let ends_list = closers > 1 && ",;([{".contains(c);
        closers += usize::from(CLOSERS.contains(&c));
        closers *= usize::from(!c.is_alphanumeric());
        at > 0 && (ends_list || (c == ',' && starts_field(&text[at + 1..])))
    };
    let end = first.filter(|_| words.any(is_compact)).map(str::len);
    let end = end.or_else(|| Some(text.char_indices().find(ends_item)?.0));
    let (item, rest) = text.split_at(end.unwrap_or(text.len()));
    let rest = rest.trim_start_matches([',', ';', ' ']);
    (item, Some(rest).filter(|rest| !rest.is_empty()))
}

/// `"Ann": …`, but not `"y": 5`.
fn starts_field(text: &str) -> bool {
    let text = text[..text.floor_char_boundary(80)].trim_start_matches([' ', '{']);
    let key = text.strip_prefix(['"', '\'']);
    let key = key.and_then(|key| key.split_once(&text[..1]));
    key.is_some_and(|(name, rest)| name.len() > 1 && rest.starts_with(':'))
}

fn weight(line: &Line) -> usize {
    line.values.len().max(1)
}

pub fn past_limit(line: usize, limit: &str) -> Fault {
    Fault(format!("Line {line} is past the limit of {limit}."))
}
