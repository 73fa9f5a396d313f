//! Which lines name an answer.
//!
//! A class's text repeats one form for each pupil, in which the name is what changes. So of all the
//! styles of label, the usual one is that with the most different labels over numbers. This tells a
//! name from a time or a "Reply", and a pupil who gave no answer from a title.

use std::cmp::Reverse;

use itertools::Itertools;

use super::label::{Mark, Role, has_time, is_teacher};
use super::line::{Content, Line, numbered};
use super::most;
use crate::text::words::{has_digit, starts_with_digit};

/// What a label looks like, whatever it says.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Style {
    mark: Mark,
    is_counter: bool,
    /// Whether only a space divides it from its numbers.
    is_lead: bool,
    /// Whether a number or a time goes with it.
    is_dated: bool,
    start: char,
}

impl Style {
    fn of(line: &Line) -> Self {
        let (mut style, label) = (Self::default(), &line.label);
        style.mark = label.mark;
        if !label.mark.is_certain() {
            let has_time = !line.has_numbers() && has_time(&line.text);
            style.is_counter = label.role == Role::Counter;
            style.is_lead = label.mark == Mark::Nothing && line.has_numbers();
            style.is_dated = has_time || label.text.split([' ', '[']).any(starts_with_digit);
            style.start = match line.start {
                c if c.is_lowercase() && label.mark == Mark::Nothing => 'a',
                c if c.is_alphabetic() => 'A',
                c if c.is_numeric() => '1',
                c => c.min('•'),
            };
        }
        style
    }
}

pub struct Names<'a> {
    lines: &'a [Line],
    style: Style,
    /// The places of the names in the usual style, in rising order.
    usual: Vec<usize>,
    /// Whether most of them stand beside their answers.
    is_list: bool,
    /// Whether most of them follow a blank line.
    are_set_off: bool,
}

impl<'a> Names<'a> {
    pub fn of(lines: &'a [Line]) -> Option<Self> {
        let labelled = lines.iter().positions(may_name);
        let styles = labelled.into_group_map_by(|&at| Style::of(&lines[at]));
        let rank = |(style, places): (Style, Vec<usize>)| {
            let variety =
                variety(lines, &places, style).or(style.mark.is_certain().then_some(0))?;
            // One pupil alone may have written "Name:".
            let is_certain =
                style.mark == Mark::Cell || (style.mark.is_certain() && places.len() > 1);
            // In a tie the strongest mark wins, and then the plainest style.
            Some((is_certain, variety, style.mark, Reverse(style), places))
        };
        let (is_certain, _, _, Reverse(style), mut usual) =
            styles.into_iter().filter_map(rank).max()?;
        // What recurs far more often than a name does is part of the form.
        let counts = usual.iter().counts_by(|&at| &lines[at].label.text);
        let median = counts.values().sorted().nth((counts.len() - 1) / 2)?;
        usual.retain(|&at| is_certain || counts[&lines[at].label.text] < 2 * median);
        let answered = parts(lines, &usual).filter(|part| is_answered(part));
        let answered = Vec::from_iter(answered.map(|part| &part[0]));
        Some(Self {
            lines,
            style,
            is_list: !most(&answered, |name| !name.has_numbers()),
            are_set_off: most(answered.get(1..).unwrap_or(&[]), |name| name.follows_blank),
            usual,
        })
    }

    pub fn are_cells(&self) -> bool {
        self.style.mark == Mark::Cell
    }

    /// Each name with its lines, if they are signed below. JSON with sorted keys is so.
    pub fn signed(&self, goes_on: bool) -> Option<Vec<(&'a Line, &'a [Line])>> {
        let (lines, last) = (self.lines, *self.usual.last()?);
        let ends_block = |&at: &usize| lines.get(at + 1).is_none_or(|next| next.follows_blank);
        let above = &lines[..self.usual[0]];
        let has_answer_above = match most(&self.usual, ends_block) {
            true => has_numbers(above) || above.iter().any(Line::gives_up),
            false => has_numbers(above) && self.places(false)[0] == self.usual[0],
        };
        let is_signed =
            has_answer_above && !self.is_list && (goes_on || !has_numbers(&lines[last..]));
        let ends = [0].into_iter().chain(self.usual.iter().map(|at| at + 1));
        let part = |(from, to): (usize, usize)| (&lines[to - 1], &lines[from..to]);
        is_signed.then(|| ends.tuple_windows().map(part).collect())
    }

    /// The places of all names: the usual ones, and those of pupils who wrote theirs differently.
    pub fn places(&self, mut has_begun: bool) -> Vec<usize> {
        let (mut places, mut is_waiting, mut has_gap) = (Vec::new(), false, false);
        for (at, line) in self.lines.iter().enumerate() {
            has_gap |= line.follows_blank;
            if self.is_usual(at) || self.is_other_name(at, has_begun, is_waiting, has_gap) {
                places.push(at);
                (is_waiting, has_gap) = (true, false);
            }
            has_begun |= line.has_numbers();
            is_waiting &= !line.has_numbers() && !line.gives_up();
        }
        places
    }

    fn is_usual(&self, at: usize) -> bool {
        self.usual.binary_search(&at).is_ok()
    }

    /// `is_waiting` if the last name has no answer yet, and `has_gap` if a blank line has come since.
    fn is_other_name(&self, at: usize, has_begun: bool, is_waiting: bool, has_gap: bool) -> bool {
        let line @ Line { label, .. } = &self.lines[at];
        let is_name = label.role == Role::Name;
        let is_apart = line.follows_blank && self.are_set_off;
        // Where each line is a pupil's, so is any other that starts alike.
        let is_item = self.is_list && has_begun && Style::of(line).start == self.style.start;
        if self.style.mark.is_certain() || label.role == Role::None {
            false
        } else if is_waiting && (self.heads(at) || !may_name(line)) {
            let is_new = self.is_list || (is_apart && self.style.mark <= Mark::Sign);
            is_name && is_new && is_proper(&label.text) && self.heads(at)
        } else if line.has_numbers() {
            let may_start = self.is_list || line.follows_blank || line.content == Content::Whole;
            let is_counted = self.is_list && may_name(line) && line.content > Content::Triple;
            (is_name && may_start)
                || is_counted
                || (is_item && (is_apart || label.role == Role::Title))
        } else if line.gives_up() {
            (self.is_list && line.start != '(')
                || (label.mark == Mark::Sign && label.role != Role::Remark)
        } else if self.heads(at) {
            is_name
        } else {
            let is_in_place = is_apart || (!has_gap && (is_name || !self.are_set_off));
            is_item && is_in_place && label.role != Role::Title && !label.text.ends_with(['!', '?'])
        }
    }

    /// Whether numbers come before another name does.
    fn heads(&self, at: usize) -> bool {
        let is_name = |at: usize| self.is_usual(at) || self.lines[at].label.role == Role::Name;
        let mut below = (at..self.lines.len()).take(8);
        let next = below.find(|&it| self.lines[it].has_numbers() || (it > at && is_name(it)));
        next.is_some_and(|it| it == at || !is_name(it))
    }

    /// Whether these lines, with a name but no numbers, are surely a pupil's. They may stand
    /// `is_after` an answer, and `is_before` another name.
    pub fn is_empty_answer(
        &self,
        name: &Line,
        lines: &[Line],
        is_after: bool,
        is_before: bool,
    ) -> bool {
        let is_words = |line: &Line| line.label.role != Role::Counter && line.number != name.number;
        let has_words = lines.iter().any(is_words) || name.text.contains(char::is_alphabetic);
        let is_out_of_place = is_after && name.follows_blank != self.are_set_off;
        match name.label.mark {
            mark if lines.iter().any(Line::gives_up) => may_name(name) || mark == self.style.mark,
            Mark::Field(_) => true,
            Mark::Cell => !is_out_of_place || self.are_set_off,
            _ if !may_name(name) => false,
            // In a chat, the teacher has a name too.
            Mark::Sign if has_words => {
                is_after
                    && is_before
                    && self.is_list
                    && !self.style.is_dated
                    && !is_teacher(&name.label.text)
            }
            _ if has_words => false,
            // Above the first answer may stand "Due: 14/3", or "Maths".
            Mark::Sign => is_after || !has_digit(&name.text),
            _ if is_out_of_place && self.are_set_off => false,
            _ if !self.style.start.is_alphabetic() => true,
            _ => is_after && (self.style.start == 'a' || is_proper(&name.label.text)),
        }
    }
}

fn may_name(line: &Line) -> bool {
    matches!(line.label.role, Role::Name | Role::Counter)
}

/// "Ann van Dijk" and "van Dijk, Ann", but not "Good luck".
fn is_proper(text: &str) -> bool {
    let last = text.rsplit(' ').next().unwrap_or(text);
    !last.starts_with(char::is_lowercase)
}

pub fn has_numbers(lines: &[Line]) -> bool {
    numbered(lines).next().is_some()
}

/// Whether a label has numbers after it, or a line such as "no idea".
fn is_answered(part: &[Line]) -> bool {
    has_numbers(part) || part[1..].iter().any(Line::gives_up)
}

/// The lines from each place to the next.
pub fn parts<'a>(lines: &'a [Line], places: &[usize]) -> impl Iterator<Item = &'a [Line]> {
    let ends = places.iter().copied().chain([lines.len()]);
    ends.tuple_windows().map(|(from, to)| &lines[from..to])
}

/// How many of these labels differ, plus how many do so in their letters. Labels have none if they
/// lead no answer, or only count the triples of each answer.
fn variety(lines: &[Line], places: &[usize], style: Style) -> Option<usize> {
    let answered = Vec::from_iter(parts(lines, places).filter(|part| is_answered(part)));
    let labels = Vec::from_iter(answered.iter().map(|part| &part[0].label.text).unique());
    let letters = labels.iter().map(|it| it.replace(char::is_numeric, ""));
    let is_triple = |part: &&[Line]| numbered(part).flat_map(|it| &it.values).nth(4).is_none();
    let may_count = style.is_counter || 2 * labels.len() <= answered.len();
    let counts_triples = may_count && most(&answered, is_triple);
    (!labels.is_empty() && !counts_triples).then(|| labels.len() + letters.unique().count())
}
