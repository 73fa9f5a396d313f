//! Which lines name an answer. A text has one way of writing names, and that tells a pupil who
//! gave no answer from a title or a remark.

use itertools::Itertools;

use super::label::{Mark, Role};
use super::line::{Content, Line};
use super::most;
use crate::text::words::has_digit;

#[derive(Default)]
pub struct Names<'a> {
    lines: &'a [Line],
    /// Whether counters number the answers, and not the triples of one.
    counts_answers: bool,
    /// How most names are set off.
    pub mark: Option<Mark>,
    /// Whether most names stand above their answers, and not beside them.
    are_headings: bool,
    are_lowercase: bool,
}

impl<'a> Names<'a> {
    pub fn of(lines: &'a [Line]) -> Self {
        let mut names = Self::default();
        (names.lines, names.counts_answers) = (lines, counts_answers(lines));
        let has_answer = |&at: &usize| lines[at].has_numbers() || names.heads(at, true);
        let named = lines.iter().positions(|line| names.may_name(line));
        let answered = Vec::from_iter(named.filter(has_answer).map(|at| &lines[at]));
        names.are_headings = most(&answered, |line| !line.has_numbers());
        names.are_lowercase = most(&answered, |line| is_lowercase(&line.label.text));
        let counts = answered.iter().counts_by(|line| line.label.mark);
        let commonest = counts.into_iter().map(|(mark, count)| (count, mark)).max();
        let mut marks = lines.iter().map(|line| line.label.mark);
        let field = marks.find(|mark| mark.is_certain());
        names.mark = field.or(commonest.map(|(_, mark)| mark));
        names
    }

    /// The places of the lines that name an answer.
    pub fn places(&self, mut has_begun: bool) -> Vec<usize> {
        let (mut places, mut is_waiting) = (Vec::new(), false);
        for (at, line) in self.lines.iter().enumerate() {
            if self.is_name(at, has_begun, is_waiting) {
                places.push(at);
                is_waiting = true;
            }
            has_begun |= line.has_numbers();
            is_waiting &= !line.has_numbers();
        }
        places
    }

    /// `is_waiting` if the last name has no numbers yet.
    fn is_name(&self, at: usize, has_begun: bool, is_waiting: bool) -> bool {
        let line @ Line { label, .. } = &self.lines[at];
        let is_usual = Some(label.mark) == self.mark;
        if self.mark.is_none_or(Mark::is_certain) {
            return is_usual;
        }
        let is_odd =
            label.mark == Mark::Nothing && is_lowercase(&label.text) && !self.are_lowercase;
        let is_signed = label.mark == Mark::Sign;
        let is_in_list = !self.are_headings && has_begun;
        match (self.may_name(line), line.has_numbers()) {
            (true, true) if at > 0 && goes_on(&self.lines[at - 1], line) => false,
            (true, true) if !self.are_headings || (is_usual && is_signed) => true,
            (true, true) => !is_waiting && line.content > Content::Triple,
            (true, false) if is_usual && !is_odd => true,
            (true, false) if self.heads(at, false) => !(self.are_headings && is_waiting),
            (true, false) if is_signed => !self.are_headings || line.gives_up(),
            (true, false) => is_in_list && label.mark == Mark::Nothing,
            // Where each line is a pupil's, so is one that starts with no usual name.
            (false, true) => is_in_list && label.role == Role::Title,
            (false, false) if !is_in_list || self.heads(at, false) => false,
            (false, false) if label.role == Role::Title => is_signed && line.gives_up(),
            (false, false) => label.mark <= Mark::Sign && !is_waiting,
        }
    }

    /// Whether these lines, a name and words but no numbers, are surely a pupil's.
    pub fn is_empty_answer(&self, lines: &[Line], has_begun: bool) -> bool {
        let name @ Line { label, text, .. } = &lines[0];
        let has_given_up = lines.iter().take(2).any(Line::gives_up);
        let has_words = lines.len() > 1 || text.contains(char::is_alphabetic);
        match label.mark {
            mark if mark.is_certain() => true,
            mark if has_given_up => self.may_name(name) || Some(mark) == self.mark,
            _ if has_words || !self.may_name(name) => false,
            // Above the first answer may stand "Due: 14/3", or "Maths".
            Mark::Sign => has_begun || !has_digit(text),
            _ => has_begun && !label.text.split(' ').any(is_lowercase),
        }
    }

    fn may_name(&self, line: &Line) -> bool {
        line.label.role == Role::Name || (self.counts_answers && line.label.role == Role::Counter)
    }

    /// Whether numbers with no name of their own follow this line, perhaps past a few remarks and
    /// `past_weaker` names that are less clearly set off.
    fn heads(&self, at: usize, past_weaker: bool) -> bool {
        let Line { label, text, .. } = &self.lines[at];
        let is_past = |line: &Line| past_weaker && text.is_empty() && line.label.mark < label.mark;
        let mut below = self.lines[at + 1..].iter().take(8);
        let next = below.find(|line| line.has_numbers() || (self.may_name(line) && !is_past(line)));
        next.is_some_and(|line| !self.may_name(line))
    }
}

/// Of two names over the same numbers, one that comes again and again, as "Re:" does, is no name.
pub fn set_repeated_names_aside(lines: &mut [Line]) {
    let is_name = |it: &Line| it.label.role == Role::Name && !it.label.mark.is_certain();
    let counts = lines.iter().counts_by(|it| it.label.text.clone());
    let beside = lines.iter().filter(|it| is_name(it) && it.has_numbers());
    let is_one_label = beside.map(|it| &it.label).all_equal_value().is_ok();
    let may_pair = |line: &&mut Line| is_name(line) || line.has_numbers();
    lines.iter_mut().filter(may_pair).reduce(|above, line| {
        let is_pair = is_name(above) && is_name(line) && !above.has_numbers() && !above.gives_up();
        let is_other_mark = above.label.mark != line.label.mark;
        let is_heading = above.text.is_empty() && (is_one_label || is_other_mark);
        match (counts[&above.label.text], counts[&line.label.text]) {
            (2.., 1) if is_pair => above.label.role = Role::Title,
            (1, 2..) if is_pair && is_heading => line.label.role = Role::Remark,
            _ => {}
        }
        line
    });
}

fn is_lowercase(text: &str) -> bool {
    text.starts_with(char::is_lowercase)
}

/// As in `Ann: 1+5=6⏎Ann: 2+8=10`.
fn goes_on(line: &Line, next: &Line) -> bool {
    line.label == next.label && [line.content, next.content] == [Content::Triple; 2]
}

/// Whether most counters lead more than one triple, and they do not start again under each name.
fn counts_answers(lines: &[Line]) -> bool {
    let (mut balance, mut restarts) = (0, 0);
    for (at, line) in lines.iter().enumerate() {
        let goes_on = |next: &Line| next.label.role == Role::None || goes_on(line, next);
        if line.label.role != Role::Counter {
            continue;
        } else if line.content > Content::Triple || lines.get(at + 1).is_some_and(goes_on) {
            balance += 1;
        } else if line.has_numbers() {
            balance -= 1;
        }
        restarts += usize::from(at > 0 && line.label.text == "1" && !lines[at - 1].has_numbers());
    }
    balance >= 0 && restarts < 2
}
