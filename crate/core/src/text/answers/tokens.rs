//! Cutting an answer into numbers and words, each with the signs before it.

use crate::numbers::Numbers;
use crate::numbers::ratio::{Ratio, is_digits};
use crate::solutions::MAX_CONSTRUCTED_N;
use crate::text::vocabulary::{is_among, is_container};
use crate::text::words::{
    DASHES, Word, is_separator, split_words, starts_with_digit, starts_with_letter,
};

/// The numbers of the largest partition.
pub const MAX_NUMBERS: usize = 3 * MAX_CONSTRUCTED_N as usize;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Plus,
    Minus,
    Equals,
}

/// From the weakest to the strongest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Separator {
    #[default]
    Space,
    Comma,
    Tab,
    LineEnd,
    Semicolon,
    Slash,
    Dash,
    Bar,
}

/// What stands before a token.
#[derive(Clone, Copy, Debug, Default)]
pub struct Gap {
    /// The sign that binds the token to the one before.
    pub sign: Option<Sign>,
    pub separator: Separator,
    pub opens: bool,
    pub closes: bool,
}

impl Gap {
    fn of(text: &str) -> Self {
        let (mut gap, mut stops, mut previous) = (Self::default(), 0, ' ');
        for c in text.chars() {
            let is_arrow = c == '→' || (c == '>' && matches!(previous, '-' | '='));
            let separator = match c {
                ',' | '，' | '、' | '&' => Separator::Comma,
                '\t' | '.' => Separator::Tab,
                '\n' => Separator::LineEnd,
                ';' | '；' => Separator::Semicolon,
                '/' | '∖' | '∪' => Separator::Slash,
                '|' => Separator::Bar,
                _ if DASHES.contains(&c) => Separator::Dash,
                _ => Separator::Space,
            };
            match c {
                _ if c == '=' || is_arrow => gap.sign = Some(Sign::Equals),
                '+' => gap.sign = gap.sign.or(Some(Sign::Plus)),
                '(' | '[' | '{' | '<' => gap.opens = true,
                ')' | ']' | '}' | '>' => gap.closes = true,
                ',' | ';' | '/' | '?' | '!' => stops += 1,
                _ => {}
            }
            (gap.separator, previous) = (gap.separator.max(separator), c);
        }
        // In `2+8=, 3+9=12` the sign binds nothing. In `2,+,8` it has a cell of its own.
        if stops == 1 || gap.is_between_brackets() {
            gap.sign = None;
        }
        gap
    }

    pub fn is_between_brackets(self) -> bool {
        self.closes && self.opens
    }

    pub fn is_operator(self) -> bool {
        matches!(self.sign, Some(Sign::Plus | Sign::Minus))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub text: &'a str,
    /// Its byte offset.
    pub start: usize,
    /// A word has none. A sequence's hook is 0.
    pub value: Option<Ratio>,
    pub gap: Gap,
    pub precedes_equals: bool,
}

impl Token<'_> {
    pub fn is_number(&self) -> bool {
        self.value.is_some()
    }
}

/// The tokens, up to a few more than the largest partition has. Left out are the words that only
/// join triples or name their parts: `and`, `x=1`, `T2:` and `c(1, 5, 6)`.
pub fn tokens<'a>(text: &'a str, set: Option<&Numbers>) -> Vec<Token<'a>> {
    let from_first = text.trim_start_matches(|c: char| !c.is_ascii_digit());
    let is_whole = set.is_none_or(|set| set.labels().iter().all(|label| is_digits(label)));
    let spelling = Spelling {
        set,
        has_fractions: !is_whole || after_digits(from_first).starts_with('/'),
        has_signs: text.contains(['+', ',', ';']),
    };
    let words = split_words(text, 0, is_gap, |gap, rest| spelling.length(gap, rest));
    let (mut tokens, mut skipped) = (Vec::<Token>::new(), None::<Gap>);
    for word in words.map(|word| with_prefix(text, word)) {
        let mut gap = Gap::of(word.gap);
        if let Some(before) = skipped.take() {
            (gap.sign, gap.closes) = (None, before.closes);
            gap.separator = before.separator.max(Separator::Comma);
            gap.opens |= before.opens;
        }
        gap.sign = gap.sign.filter(|_| !tokens.is_empty());
        let value = match word.text {
            "_" | "*" | "·" | "□" => Some(Ratio::whole(0)),
            text => Ratio::read(text).ok(),
        };
        let after = text[word.end()..].trim_start_matches([' ', '"', '\'']);
        let follows_number = tokens.last().is_some_and(Token::is_number);
        if value.is_none() && !gap.is_operator() && is_filler(word.text, after, follows_number) {
            skipped = Some(gap);
            continue;
        }
        tokens.push(Token {
            text: word.text,
            start: word.start,
            value,
            gap,
            precedes_equals: after.starts_with('='),
        });
        if tokens.len() > MAX_NUMBERS + 100 {
            break;
        }
    }
    settle_signs(&mut tokens);
    tokens
}

fn is_gap(c: char) -> bool {
    match c {
        // The commonest come first, for speed.
        ' ' | ',' | '+' | '=' => true,
        _ if c.is_ascii_alphanumeric() => false,
        _ => is_separator(c) || DASHES.contains(&c) || ":.<>/&∪∖→?!✓✔".contains(c),
    }
}

fn is_filler(word: &str, after: &str, follows_number: bool) -> bool {
    let is_key = matches!(word, "x" | "y" | "z") && after.starts_with(['=', ':']);
    let is_short = starts_with_letter(word) && word.trim_end_matches(char::is_numeric).len() == 1;
    let names_triple = (is_short || is_container(word.trim_start_matches("np.")))
        && after.starts_with(['=', ':', '(', '[', '{', ')']);
    is_key || (follows_number && (names_triple || is_among(word, "and und then u")))
}

/// Gives a number the point or the minus that leads it, as in `.5` and `-1`.
fn with_prefix<'a>(text: &'a str, word: Word<'a>) -> Word<'a> {
    let gap = word.gap.strip_suffix(['.', '-', '−']).unwrap_or("x");
    let is_first = word.start == word.gap.len() && gap.is_empty();
    let is_apart = is_first || gap.ends_with([' ', '\n', '+', '=', ',', '(', '[', '{']);
    if !is_apart || !starts_with_digit(word.text) {
        return word;
    }
    let start = word.start - word.gap.len() + gap.len();
    let text = &text[start..word.end()];
    Word { text, gap, start }
}

/// Tells the minus of `6-5=1` from a dash between triples, ends a triple that lacks its sum, as in
/// `2+8= 3+9=12`, and completes `1+5 6`.
fn settle_signs(tokens: &mut [Token]) {
    use Sign::{Equals, Minus, Plus};
    for at in 1..tokens.len() {
        let gap = |at: usize| tokens.get(at).map_or(Gap::default(), |it| it.gap);
        let [two_back, back, own, next, two_on] =
            [at.wrapping_sub(2), at - 1, at, at + 1, at + 2].map(gap);
        let has_dash = own.separator == Separator::Dash;
        let is_close = own.separator < Separator::LineEnd && !own.is_between_brackets();
        let lacks_equals = is_close && two_back.sign.is_none() && !tokens[at - 1].precedes_equals;
        tokens[at].gap.sign = match (back.sign, own.sign, next.sign) {
            (None, None, Some(Equals)) if has_dash && !two_on.is_operator() => Some(Minus),
            (Some(Equals), None, None) if has_dash && two_back.sign.is_none() => Some(Minus),
            (Some(Plus | Minus), Some(Equals), Some(Plus | Minus)) => None,
            (Some(Plus), None, None) if lacks_equals => Some(Equals),
            _ => own.sign,
        };
    }
}

/// Which marks may stand inside a number of this text.
struct Spelling<'a> {
    set: Option<&'a Numbers>,
    has_fractions: bool,
    /// Whether something other than a space divides the numbers, so that `1 1/2` may be one.
    has_signs: bool,
}

impl Spelling<'_> {
    /// The length of the number or word that starts `rest`. A date or a time is one word.
    fn length(&self, gap: &str, rest: &str) -> usize {
        let from = date_length(rest).unwrap_or(0);
        let mut gaps = rest[from..].match_indices(is_gap);
        let end = gaps.find(|&(at, mark)| {
            let (before, after) = (&rest[..from + at], &rest[from + at + mark.len()..]);
            !self.is_inner(gap, before, mark, after)
        });
        end.map_or(rest.len(), |(at, _)| from + at)
    }

    fn is_inner(&self, gap: &str, before: &str, mark: &str, after: &str) -> bool {
        if !starts_with_digit(after) {
            let is_in_word = before.ends_with(char::is_alphabetic) && starts_with_letter(after);
            return is_in_word && matches!(mark, "." | "-" | "/");
        }
        let rest = after_digits(after);
        let digits = &after[..after.len() - rest.len()];
        let is_in_set = |more: &str| {
            let number = |set: &Numbers| set.value_of(&[before, mark, digits, more].concat());
            self.set.and_then(number).is_some()
        };
        match mark {
            "+" | "-" => matches!(before.as_bytes(), [.., b'0'..=b'9', b'e' | b'E']),
            "." => before.ends_with(char::is_numeric),
            ":" => before.ends_with(char::is_numeric) && digits.len() == 2,
            "/" => self.has_fractions,
            "," => {
                let is_list = gap == "," || rest.strip_prefix(',').is_some_and(starts_with_digit);
                let is_whole = digits.bytes().all(|digit| digit == b'0');
                !is_list && is_digits(before) && (is_whole || is_in_set(""))
            }
            " " if self.has_signs && rest.starts_with('/') => {
                let (more, then) = rest.split_at(rest.len() - after_digits(&rest[1..]).len());
                // In a listing, a sum is followed by the fraction that starts the next triple.
                let ends_triple = gap == "=" && then.starts_with('+');
                !ends_triple && is_in_set(more)
            }
            _ => false,
        }
    }
}

pub fn after_digits(text: &str) -> &str {
    &text[text.bytes().take_while(u8::is_ascii_digit).count()..]
}

/// Three numbers with slashes or hyphens are a date if one is a year, or a time follows.
fn date_length(text: &str) -> Option<usize> {
    let second = after_digits(text).strip_prefix(['/', '-'])?;
    let third = after_digits(second).strip_prefix(['/', '-'])?;
    let rest = after_digits(third);
    let has_year = text.len() - second.len() == 5 || third.len() - rest.len() == 4;
    let has_time = after_digits(rest.trim_start_matches([',', ' '])).starts_with(':');
    (starts_with_digit(text) && (has_year || has_time)).then_some(text.len() - rest.len())
}
