//! From the lines of a text to [`Line`]s, each of which knows how far it is set off.

use std::mem;

use super::label::{Label, Mark, Role};
use super::line::{Content, Line};
use super::notation::compact_sequence;
use super::tokens::tokens;
use crate::numbers::Numbers;
use crate::text::respell::Respelled;
use crate::text::words::{CLOSERS, OPENERS};

/// The [`Line::space`] after a ruled line or a list of triples, and at a counter that starts again.
pub const RULE: u8 = u8::MAX - 1;
/// The space after words that are no comment.
pub const WORDS: u8 = u8::MAX;

#[derive(Debug, Default)]
pub struct LineReader {
    space: u8,
    /// The brackets that have closed since the last letter or digit.
    closers: usize,
    is_mid_sum: bool,
    first_counter: Option<String>,
}

impl LineReader {
    /// A line that is blank, ruled, or only brackets or LaTeX is `None`.
    pub fn read(&mut self, text: &str, set: Option<&Numbers>) -> Option<Line> {
        let is_latex = text.trim_start().starts_with('\\');
        let respelled = is_latex.then(|| Respelled::new(text).text);
        let plain = respelled.as_deref().unwrap_or(text);
        let start = plain.trim_end_matches(|c: char| !c.is_alphanumeric());
        let closers = plain[start.len()..].matches(CLOSERS).count();
        if start.is_empty() || (text.starts_with("```") && !text.contains([' ', '+'])) {
            self.closers += closers;
            if plain.matches(['-', '=', '_', '*', '~', '─', '—']).count() > 2 {
                self.space = self.space.max(RULE);
            } else if !plain.contains(OPENERS) && closers == 0 && self.space < RULE {
                self.space += 1;
            }
            return None;
        }
        let mut line = Line::read(text, set);
        // The sum of a triple that was wrapped is no counter.
        let is_bare = line.label.mark == Mark::Nothing && !text.contains(char::is_alphabetic);
        if is_bare && (self.is_mid_sum || text.starts_with('=')) {
            line = Line::of_answer(text.to_owned(), set);
        }
        if mem::replace(&mut self.closers, closers) > 1 {
            line.space = RULE;
        }
        self.is_mid_sum = line.is_mid_sum();
        Some(line)
    }

    /// Sets a line off by what came before it.
    pub fn place(&mut self, line: &mut Line) {
        let Label { text, mark, role } = &line.label;
        if *role == Role::Counter && self.first_counter.get_or_insert(text.clone()) == text {
            self.space = self.space.max(RULE);
        }
        if line.content > Content::Words {
            line.space = line.space.max(mem::take(&mut self.space));
        } else if *mark <= Mark::Sign && *role != Role::Counter {
            self.space = WORDS;
        }
    }
}

/// The first of several items on a line, and the rest. An item is a list of triples, a field of an
/// object, or a sequence with no spaces.
pub fn split_item<'a>(text: &'a str, set: Option<&Numbers>) -> (&'a str, Option<&'a str>) {
    let is_compact = |word: &str| {
        let is_bare = (6..24).contains(&word.len()) && !word.contains(['+', '=']);
        is_bare && compact_sequence(&tokens(word, set), set).is_some()
    };
    let start = &text[..text.floor_char_boundary(64)];
    let mut words = start.split_inclusive([' ', ',']);
    let compact = words
        .next()
        .filter(|it| is_compact(it) && words.any(is_compact));
    let mut closers = 0;
    let ends_item = |&(at, c): &(usize, char)| {
        let ends_list = closers > 1 && ",;([{".contains(c);
        closers += usize::from(CLOSERS.contains(&c));
        closers *= usize::from(!c.is_alphanumeric());
        at > 0 && (ends_list || (c == ',' && starts_field(&text[at + 1..])))
    };
    let end = compact.map(str::len);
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
