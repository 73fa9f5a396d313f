//! Cutting one line of a written partition into words, each with the signs before it.

use crate::numbers::{Numbers, Ratio, is_container, is_separator, split_words};

/// What stands before a number.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Gap {
    /// A plus or an equals sign.
    pub has_sign: bool,
    pub has_equals: bool,
    pub has_bar: bool,
    /// One bracket closes and another opens.
    pub starts_group: bool,
    /// Two brackets close, as at the end of a list of triples.
    pub ends_list: bool,
    pub opens: bool,
    pub closes: bool,
    pub has_colon: bool,
    pub is_space: bool,
    /// A tab, or three spaces.
    pub is_wide: bool,
    /// A comma or a semicolon with no space, as between the cells of a file.
    pub is_delimiter: bool,
    /// A closing bracket, a semicolon, a bar, a slash or a line end.
    pub divides: bool,
}

impl Gap {
    fn of(text: &str) -> Self {
        let mut gap = Self {
            is_space: text == " ",
            is_wide: text == "\t" || text.ends_with("   "),
            is_delimiter: matches!(text.trim_matches('"'), "," | ";"),
            ..Self::default()
        };
        for byte in text.bytes() {
            match byte {
                b'+' => gap.has_sign = true,
                b'=' => (gap.has_sign, gap.has_equals) = (true, true),
                b'|' => gap.has_bar = true,
                b':' => gap.has_colon = true,
                b'(' | b'[' | b'{' | b'<' => gap.opens = true,
                b')' | b']' | b'}' | b'>' => (gap.ends_list, gap.closes) = (gap.closes, true),
                _ => {}
            }
        }
        gap.divides = gap.closes || gap.has_bar || text.contains(';');
        gap.starts_group = gap.opens && gap.closes && !gap.has_sign;
        gap
    }

    pub fn dividing() -> Self {
        Self {
            divides: true,
            ..Self::default()
        }
    }

    pub fn has_plus(self) -> bool {
        self.has_sign && !self.has_equals
    }
}

/// A word of a written partition, with the signs before it.
#[derive(Clone, Copy)]
pub(super) struct AnswerWord<'a> {
    pub text: &'a str,
    pub gap: Gap,
    /// Its byte offset in the line.
    pub start: usize,
}

impl AnswerWord<'_> {
    pub fn is_number(&self) -> bool {
        Ratio::read(self.text).is_ok()
    }

    pub fn is_text(&self) -> bool {
        let has_letter = self.text.starts_with('#') || self.text.contains(char::is_alphabetic);
        has_letter && !self.is_number() && self.text != "and"
    }
}

/// The first `most` words of a line. Unlike in a set, `+`, `=` and `:` separate them, and so does a
/// comma, unless it is the decimal comma of a number of the set.
pub(super) fn words<'a>(text: &'a str, set: Option<&Numbers>, most: usize) -> Vec<AnswerWord<'a>> {
    let has_decimal_commas = set.is_some_and(|set| {
        text.contains(['+', ';', '"']) || set.labels().iter().any(|label| label.contains(','))
    });
    let has_angles = text.contains('<') && text.contains('>');
    let is_cut = |c: char| {
        !c.is_ascii_digit()
            && (is_separator(c)
                || matches!(c, '+' | '=' | ':')
                || (has_angles && matches!(c, '<' | '>')))
    };
    let length = |rest: &str, keeps_commas: bool| {
        let ends = |&(at, c): &(usize, char)| {
            let is_exponent =
                c == '+' && matches!(rest.as_bytes()[..at], [.., b'0'..=b'9', b'e' | b'E']);
            is_cut(c) && !is_exponent && !(c == ',' && keeps_commas)
        };
        // No number is longer, and the search for a decimal comma must not cross a whole line.
        let reach = if keeps_commas { 48 } else { usize::MAX };
        rest.char_indices()
            .take(reach)
            .find(ends)
            .map_or(rest.len(), |(at, _)| at)
    };
    let mut is_in_list = false;
    let word_length = |gap: &str, rest: &str| {
        let may_be_decimal = has_decimal_commas && !(is_in_list && gap == ",");
        is_in_list = !gap.contains('=');
        may_be_decimal
            .then(|| &rest[..length(rest, true)])
            .filter(|word| word.len() <= 48)
            .map(|word| word.trim_end_matches([',', '.']))
            .filter(|word| set.is_some_and(|set| set.value_of(word).is_some()))
            .map_or_else(|| length(rest, false), str::len)
    };
    let words = split_words(text, 0, is_cut, word_length).take(most);
    let mut words = Vec::from_iter(words.map(|word| AnswerWord {
        text: word.text,
        gap: Gap::of(word.gap),
        start: word.start,
    }));
    if text.ends_with(':') {
        words.push(AnswerWord {
            text: ".",
            gap: Gap::of(":"),
            start: text.len(),
        });
    }
    without_names(words)
}

/// Drops the names that programs print with each number or triple: `x=1` and `c(1, 5, 6)`.
fn without_names(mut words: Vec<AnswerWord>) -> Vec<AnswerWord> {
    for at in 1..words.len() {
        let (name, next) = (words[at - 1], words[at]);
        let is_key = matches!(name.text, "x" | "y" | "z")
            && (next.gap.has_colon || next.gap.has_equals)
            && !name.gap.has_sign;
        let is_short =
            name.text.len() <= 3 && name.text.starts_with(|c: char| c.is_ascii_uppercase());
        let names_triple =
            name.gap.closes && next.gap.opens && (is_short || is_container(name.text));
        if (is_key || names_triple) && next.is_number() {
            words[at - 1].text = "";
            words[at].start = name.start;
            words[at].gap = if is_key { name.gap } else { Gap::of(")(") };
        }
    }
    words.retain(|word| !word.text.is_empty());
    words
}
