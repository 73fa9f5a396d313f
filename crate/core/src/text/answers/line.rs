//! One line or cell, read without regard to the others: its label, its answer, and its size.

use itertools::Itertools;

use super::label::{Label, Mark, Role, gives_up, introduces_example};
use super::notation::{Notation, compact_sequence, first_triple};
use super::tokens::{Separator, Token, tokens};
use crate::numbers::Numbers;
use crate::numbers::ratio::{Ratio, is_digits};
use crate::text::respell::Respelled;
use crate::text::vocabulary::is_named_number;
use crate::text::words::{DASHES, LINE_ENDS, OPENERS};

const SPELLINGS: &[(&str, &str)] = &[
    ("**", ""),
    ("...", "…"),
    ("..", "…"),
    ("<br/>", "\n"),
    ("<br>", "\n"),
    ("\\n", "\n"),
    (" plus ", "+"),
    (" equals ", "="),
    (" make ", "="),
    (" makes ", "="),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Content {
    #[default]
    Words,
    Number,
    /// Bare numbers that may be part of a list or a sequence.
    List,
    Triple,
    Triples,
    /// As many numbers as a whole answer has, whether or not they add up.
    Whole,
}

#[derive(Clone, Debug, Default)]
pub struct Line {
    pub number: usize,
    /// If the line has only words, they are its label, up to a sign such as a colon.
    pub label: Label,
    /// What follows the label, without a remark at its end.
    pub text: String,
    pub values: Box<[Ratio]>,
    pub content: Content,
    /// How far it is set off from the numbers before: by so many blank lines, or by more.
    pub space: u8,
    pub follows_blank: bool,
    /// The first character, even if it is a bullet.
    pub start: char,
    /// Why a table leaves it in doubt.
    pub doubt: Option<&'static str>,
}

impl Line {
    pub fn read(text: &str, set: Option<&Numbers>) -> Self {
        if is_listed(text) {
            return Self::of_answer(text.to_owned(), set);
        }
        // `replace` copies the text even where it finds nothing.
        let respell = |text: String, &(old, new): &(&str, &str)| match text.contains(old) {
            true => text.replace(old, new),
            false => text,
        };
        let plain = SPELLINGS.iter().fold(Respelled::new(text).text, respell);
        let text = without_margin(&plain);
        let comment = text.trim_start_matches(['#', '/']);
        if comment.len() < text.len() && (comment.starts_with(' ') || text.starts_with("//")) {
            let mark = Mark::Hash(text.len() - comment.len());
            return Self::default().under(Label::new(comment, mark));
        }
        if is_program_text(plain.trim()) {
            return Self::default().under(Label::title(text));
        }
        let (label, rest) = Label::in_front(text).unwrap_or((Label::default(), text));
        let has_label = label.role != Role::None;
        // As in "1. Ann - 1+5=6 …".
        if is_digits(&label.text) && rest.trim_start().starts_with(char::is_uppercase) {
            let line = Self::read(rest, set);
            if line.label.role == Role::Name {
                return line;
            }
        }
        let Some([lead, answer, tail]) =
            find_answer(rest, set, has_label).filter(|_| label.text != "id")
        else {
            if !has_label {
                return Self::default().under(Label::alone(text));
            }
            let mut line = Self::default().under(label);
            line.text = rest.trim().to_owned();
            return line;
        };
        if !has_label && introduces_example(lead) {
            return Self::default().under(Label::title(text));
        }
        let leading = Label::leading(lead);
        let label = match leading.role {
            _ if has_label => label,
            Role::Name => leading,
            _ => Label::trailing(tail).unwrap_or(leading),
        };
        Self::of_answer(answer.to_owned(), set).under(label)
    }

    /// A cell, or any text that is known to be one answer, without its words.
    pub fn of_cell(cell: &str, set: Option<&Numbers>) -> Self {
        let lines = cell.split(LINE_ENDS).map(|text| Self::read(text, set));
        match lines.filter(Self::has_numbers).exactly_one() {
            Ok(line) => line.under(Label::default()),
            Err(lines) => Self::of_answer(lines.map(|line| line.text).join("\n"), set),
        }
    }

    pub fn of_answer(text: String, set: Option<&Numbers>) -> Self {
        let mut tokens = tokens(&text, set);
        let is_compact = compact_sequence(&tokens, set).is_some();
        tokens.retain(Token::is_number);
        let values: Box<[Ratio]> = tokens.iter().filter_map(|token| token.value).collect();
        let (count, is_bare) = (values.len(), !text.contains(['+', '=']));
        let content = match is_bare.then(|| Notation::of(&tokens, set)) {
            _ if text.is_empty() => Content::Words,
            _ if is_compact && tokens.first().is_none_or(|it| it.text.len() > 2) => Content::Whole,
            Some(_) if count == 1 => Content::Number,
            Some(Ok(Notation::Sequence(numbers))) => match numbers.iter().max() {
                Some(&largest) if largest as usize > 3 * numbers.len() / 4 => Content::List,
                _ => Content::Whole,
            },
            Some(Err(_)) => Content::List,
            Some(Ok(Notation::Triples(_))) if count > 4 && count % 3 > 0 => Content::Triples,
            _ if is_whole(&values, set) => Content::Whole,
            _ if count > 4 => Content::Triples,
            _ => Content::Triple,
        };
        Self {
            text,
            values,
            content,
            ..Self::default()
        }
    }

    pub fn under(self, label: Label) -> Self {
        Self { label, ..self }
    }

    pub fn has_numbers(&self) -> bool {
        self.content != Content::Words
    }

    pub fn is_mid_sum(&self) -> bool {
        self.has_numbers() && self.text.ends_with(['+', '='])
    }

    /// A longer sentence with a "not" in it may say anything.
    pub fn gives_up(&self) -> bool {
        let is_own = |text: &str| text.starts_with("I ") || text.to_lowercase().contains("sorry");
        let says_so = |text: &str| (text.len() < 24 || is_own(text)) && gives_up(text);
        let is_title = (self.label.role, self.label.mark) == (Role::Title, Mark::Nothing);
        !self.has_numbers() && !is_title && (says_so(&self.text) || says_so(&self.label.text))
    }
}

pub fn numbered(lines: &[Line]) -> impl Iterator<Item = &Line> {
    lines.iter().filter(|line| line.has_numbers())
}

/// Whether there are as many numbers as the set has, or without a set as the largest says.
pub fn is_whole(values: &[Ratio], set: Option<&Numbers>) -> bool {
    let count = Ratio::whole(values.len() as u64);
    match set {
        Some(set) => values.len() >= set.values().len(),
        None => values.len() > 4 && values.iter().all(|&value| value <= count),
    }
}

/// Sums and nothing else, as `sumtriples list` prints millions of them.
pub fn is_listed(text: &str) -> bool {
    let is_sum = |word: &str| word.contains('+') && word.split(['+', '=']).all(is_digits);
    text.split(' ').all(is_sum)
}

/// Without a bullet, or a tag of the OEIS's internal format such as `%e A108235`.
fn without_margin(text: &str) -> &str {
    let text = match text.as_bytes() {
        [b'%', _, b' ', b'A', ..] if text.get(4..10).is_some_and(is_digits) => &text[10..],
        _ => text,
    };
    let text = text.trim_start_matches(['*', '•', '>', ' ', '\t']);
    let item = text.strip_prefix(DASHES);
    let item = item.filter(|item| item.starts_with(char::is_whitespace));
    item.unwrap_or(text).trim()
}

/// A call in Python, R's heading of a matrix, or `2 []` for an n that has no partition.
fn is_program_text(text: &str) -> bool {
    let n = text.strip_suffix("[]").unwrap_or("");
    let is_call = text.starts_with(">>> ") && !text.contains([',', '+']);
    is_call
        || text.starts_with("[,1]")
        || (n.len() < 5 && is_digits(n.trim_end_matches([' ', ':'])))
}

/// The words that lead up to the answer, the answer, and the name or remark after it.
fn find_answer<'a>(text: &'a str, set: Option<&Numbers>, has_label: bool) -> Option<[&'a str; 3]> {
    let (text, comment) = text.split_once(" # ").unwrap_or((text, ""));
    let text = text.trim_end_matches(|c: char| !c.is_alphanumeric() && !"+=)]}>_*".contains(c));
    let tokens = tokens(text, set);
    let is_telephone = text.starts_with('+') && !text.contains('=');
    let last = tokens.len().checked_sub(1).filter(|_| !is_telephone)?;
    // "Student 1122" is a name, and "Score: 7" a remark.
    let sequence = compact_sequence(&tokens[last..], set).filter(|it| last == 0 || it.len() > 5);
    let count = tokens.iter().filter(|token| token.is_number()).count();
    let is_led = tokens[0].is_number() || tokens[0].gap.opens || is_named_number(tokens[0].text);
    // A lone number, or a triple with a word for a number.
    let is_lone = (last, count) == (0, 1) && (!has_label || text.ends_with('+'));
    let is_id = is_digits(tokens[0].text)
        && tokens[0].text.len() > 4
        && set.is_none_or(|it| it.classic_n().is_some());
    let is_short = is_led && ((last, count) == (2, 2) || (is_lone && !is_id));
    let other = is_short.then_some(0).or(sequence.map(|_| last));
    let first = match first_triple(&tokens).or(other)? {
        // After a label, a number is no counter.
        1 if has_label && tokens[0].is_number() && !tokens[1].gap.closes => 0,
        first => first,
    };
    let words = (first + 1..tokens.len()).filter(|&at| !tokens[at].is_number());
    let end = words
        .take(4)
        .find(|&at| starts_remark(&tokens[at..], at > first + 3));
    let (text, tail) = end.map_or((text, comment), |at| text.split_at(tokens[at].start));
    let lead = &text[..tokens[first].start];
    let opening = lead.trim_end_matches(|c| OPENERS.contains(&c) || " '\"".contains(c));
    let is_margin = |c: char| DASHES.contains(&c) || " \t,;|([\"".contains(c);
    let answer = text[opening.len()..].trim_end_matches(is_margin);
    Some([lead, answer.trim_start_matches([' ', '"']), tail])
}

/// Whether these last tokens are set off from the answer, and are no part of it.
fn starts_remark(tokens: &[Token], has_several: bool) -> bool {
    let Token { text, gap, .. } = tokens[0];
    let is_last_word = has_several && tokens.len() == 1 && !is_named_number(text);
    let is_set_off = gap.opens || gap.closes || gap.separator > Separator::Space;
    // As in `(3, six, 7)` and `(3, 4, seven) - Ann`.
    let is_in_list = |next: &Token| next.gap.separator == Separator::Comma && next.is_number();
    let goes_on = |next: &Token| is_in_list(next) || (next.gap.closes && !gap.opens);
    let is_set_off = is_set_off && !tokens.get(1).is_some_and(goes_on);
    let is_name = text.starts_with(char::is_uppercase) || text == "ok" || is_last_word;
    let is_phrase = tokens.get(1).is_some_and(|it| !it.is_number()) && !is_named_number(text);
    let is_bound = gap.sign.is_some() && gap.separator < Separator::Tab && !gap.opens && !is_phrase;
    (is_set_off || is_name || is_phrase) && !is_bound && first_triple(tokens).is_none()
}
