//! One line of a text, read without regard to the others.

use super::label::{self, AnswerLabel, LabelMark, LabelRole};
use crate::numbers::{Numbers, Ratio, Respelled, is_digits};
use crate::solutions::Fault;
use crate::solutions::terms::{Term, read_line, without_bullet};

#[derive(Clone, Debug)]
pub(super) struct Line {
    pub number: usize,
    /// If the line has only words, they are its label, up to a sign such as a colon.
    pub label: Option<AnswerLabel>,
    pub terms: Result<Vec<Term>, Fault>,
    /// The whole of a line that has no terms.
    pub words: String,
    /// Whether it is a row of a table of answers, to which no other line belongs.
    pub is_answer_row: bool,
    /// Whether a blank line, a ruled line or the end of a list comes just before it.
    pub follows_break: bool,
}

impl Line {
    pub fn new(number: usize, label: Option<AnswerLabel>, terms: Result<Vec<Term>, Fault>) -> Self {
        Self {
            number,
            label,
            terms,
            words: String::new(),
            is_answer_row: false,
            follows_break: false,
        }
    }

    /// A blank line, a ruled line, a code fence or a piece of LaTeX is `None`.
    pub fn read(
        number: usize,
        text: &str,
        set: Option<&Numbers>,
        is_mid_triple: bool,
    ) -> Option<Self> {
        // A listing has millions of these, and no labels to look for.
        if is_bare_sums(text) {
            let terms = read_line(text, set, is_mid_triple).map(|(_, terms)| terms);
            return Some(Self::new(number, None, terms));
        }
        let is_prompt = is_prompt(text);
        let text = without_bullet(without_oeis_tag(text.trim())).trim_start();
        if let Some(comment) = comment(text) {
            return Some(Self::of_words(
                number,
                AnswerLabel::new(comment, LabelMark::Hash),
                text,
            ));
        }
        if is_prompt || label::is_header(text) {
            return Some(Self::title(number, text));
        }
        let (label, rest) =
            AnswerLabel::in_front(text).map_or((None, text), |(label, rest)| (Some(label), rest));
        let (lead, terms) = match read_line(rest, set, is_mid_triple && label.is_none()) {
            Ok((lead, terms)) => (lead, Ok(terms)),
            Err(fault) => {
                let lead = rest.split(char::is_numeric).next();
                let lead = lead.filter(|lead| lead.contains(char::is_alphabetic));
                (lead.unwrap_or_default().to_owned(), Err(fault))
            }
        };
        let is_words = match (&label, &terms) {
            (Some(label), Err(_)) => label.role == LabelRole::Title && !rest.contains('+'),
            (Some(_), Ok(terms)) => terms.is_empty() || is_value(rest, terms),
            (None, terms) => terms.as_ref().is_ok_and(Vec::is_empty),
        };
        if is_words {
            let has_words = || {
                !text.starts_with("```") && Respelled::new(text).text.contains(char::is_alphabetic)
            };
            let label = label
                .or_else(|| has_words().then(|| AnswerLabel::new(text, LabelMark::Nothing)))?;
            return Some(Self::of_words(number, label, text));
        }
        let label = match (label, AnswerLabel::leading(&lead)) {
            // "1. Ann 1+5=6 …"
            (Some(counter), Some(name)) if is_digits(&counter.text) && name.is_name() => Some(name),
            (label, leading) => label.or(leading).or_else(|| AnswerLabel::trailing(text)),
        };
        Some(Self::new(number, label, terms))
    }

    pub fn answer_row(
        number: usize,
        label: Option<AnswerLabel>,
        terms: Result<Vec<Term>, Fault>,
    ) -> Self {
        Self {
            is_answer_row: true,
            ..Self::new(number, label, terms)
        }
    }

    pub fn of_words(number: usize, label: AnswerLabel, text: &str) -> Self {
        Self {
            words: text.to_owned(),
            ..Self::new(number, Some(label), Ok(Vec::new()))
        }
    }

    /// Words about the whole text, to be skipped.
    pub fn title(number: usize, text: &str) -> Self {
        let role = LabelRole::Title;
        Self::of_words(
            number,
            AnswerLabel {
                role,
                ..AnswerLabel::name(text)
            },
            text,
        )
    }

    /// Whether words or a date follow the label.
    pub fn has_value(&self) -> bool {
        label::split(&self.words).is_some_and(|(_, rest)| rest.contains(char::is_alphanumeric))
    }

    /// A line that could not be read has no terms.
    pub fn terms(&self) -> &[Term] {
        self.terms.as_deref().unwrap_or_default()
    }

    /// The label, if the line holds nothing else to check.
    pub fn as_words(&self) -> Option<&AnswerLabel> {
        let is_empty = self.terms.as_ref().is_ok_and(Vec::is_empty);
        self.label
            .as_ref()
            .filter(|_| is_empty && !self.is_answer_row)
    }

    pub fn is_named(&self) -> bool {
        self.label.as_ref().is_some_and(AnswerLabel::is_name)
    }

    pub fn is_remark(&self) -> bool {
        self.as_words().is_some() && !self.is_named()
    }

    /// A label, and one triple or less.
    pub fn is_labelled_triple(&self) -> bool {
        self.label.is_some() && !self.is_answer_row && (1..=3).contains(&self.terms().len())
    }

    pub fn label_text(&self) -> Option<String> {
        let text = self.label.as_ref().map(|label| label.text.clone());
        text.filter(|text| !text.is_empty())
    }
}

/// As `sumtriples list` prints them. No later line can change how such a line is read.
pub(super) fn is_bare_sums(text: &str) -> bool {
    let is_sum = |word: &str| word.contains('+') && word.split(['+', '=']).all(is_digits);
    text.split(' ').all(is_sum)
}

/// A call in a Python session, such as `>>> solve(4)`.
fn is_prompt(text: &str) -> bool {
    text.starts_with(">>> ") && text.ends_with(')') && !text.contains(',')
}

fn comment(text: &str) -> Option<&str> {
    let hashed = text
        .strip_prefix('#')
        .map(|rest| rest.trim_start_matches('#'));
    hashed
        .filter(|rest| rest.starts_with(' '))
        .or(text.strip_prefix("//"))
}

/// As in "count: 8" or "n: 4". But 11 is the Skolem sequence of n = 1.
fn is_value(text: &str, terms: &[Term]) -> bool {
    let is_sequence = matches!(terms, [only] if only.value == Ratio::whole(11));
    terms.len() < 3 && !text.contains(['(', '[', '{', '+']) && !is_sequence
}

/// The OEIS's internal format starts each line with a tag such as `%e A108235`.
fn without_oeis_tag(text: &str) -> &str {
    match text.as_bytes() {
        [b'%', _, b' ', b'A', ..] if text.get(4..10).is_some_and(is_digits) => &text[10..],
        _ => text,
    }
}
