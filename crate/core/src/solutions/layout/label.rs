//! Labels, and the few words by which a name is told from a title or a remark.

use crate::numbers::{is_among, is_container, is_digits, is_summary, shortened_to};
use crate::solutions::terms::holds_triple;
use crate::solutions::words::words;

/// The most characters of a label that are shown.
const MAX_SHOWN: usize = 60;
/// The sign that ends a label must come within this many bytes.
const MAX_LABEL_BYTES: usize = 200;

/// The words of each list have single spaces between them.
const TITLES: &str = "answers solutions partitions sequences triples results output homework \
    assignment worksheet sheet quiz exam class course week date teacher note notes set count time \
    elapsed done thanks n for sep dtype tibble hausaufgabe klasse datum lösungen";
const PERSONS: &str = "name names student pupil learner team group pair email username user author \
    who respondent surname schüler gruppe vorname nachname nom nombre";
const WORK: &str = "answer solution partition sequence response submission antwort lösung";
const REMARKS: &str = "remark remarks note notes comment comments check status feedback bemerkung";
const FILLERS: &str = "and then also or u the is are was of it this that here there my i we with";
const GIVING_UP: &str = "no not none nothing dont idk dunno absent missing sorry keine";

/// What divides a label from the rest of its line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum LabelMark {
    /// A colon, a dash, an arrow, a tab, or a counter's point or bracket.
    Sign,
    /// It is a comment, or a heading in Markdown.
    Hash,
    Nothing,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum LabelRole {
    /// It tells one answer from another: "Ann", "Solution 2", "3.".
    Name,
    /// It is about the whole text: "Homework 3", "For n = 4".
    Title,
    /// Any other words: "Answer", "My triples are".
    Remark,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct AnswerLabel {
    pub text: String,
    pub mark: LabelMark,
    pub role: LabelRole,
}

impl AnswerLabel {
    pub fn new(text: &str, mark: LabelMark) -> Self {
        let text = tidy(text);
        let words: Vec<&str> = words_of(&text).collect();
        let is_title = |word: &&str| is_among(word, TITLES) || is_summary(word);
        // "My Tran" is a name.
        let has_small_word = words
            .iter()
            .skip(1)
            .any(|word| word.starts_with(char::is_lowercase));
        let is_sentence = (has_small_word && has_word(&text, FILLERS)) || gives_up(&text);
        let is_name = match mark {
            LabelMark::Sign => !is_sentence || words.len() < 3,
            LabelMark::Hash => {
                !is_sentence && words.len() < 5 && !text.starts_with(char::is_lowercase)
            }
            LabelMark::Nothing => {
                !is_sentence && words.len() < 5 && !is_among(&text, "and then also or")
            }
        };
        let ends = words.first().into_iter().chain(words.last());
        let role = if ends.into_iter().any(is_title) && !gives_up(&text) {
            LabelRole::Title
        } else if is_name && !names_fields(&text) {
            LabelRole::Name
        } else {
            LabelRole::Remark
        };
        Self { text, mark, role }
    }

    /// A name, whatever its words are.
    pub fn name(text: &str) -> Self {
        Self {
            text: tidy(text),
            mark: LabelMark::Sign,
            role: LabelRole::Name,
        }
    }

    /// The label that a sign sets off at the start of a line, and the rest of the line.
    pub fn in_front(line: &str) -> Option<(Self, &str)> {
        let (label, rest) = split(line)?;
        let (name, answer) = split(rest).unwrap_or((rest, ""));
        // "Name: Ann", and "Name: Ann, answer: 1+5=6 …".
        let is_field = is_person_field(label) && !holds_triple(&words(name, None, MAX_LABEL_BYTES));
        let name = name
            .rsplit_once(',')
            .filter(|_| !answer.is_empty())
            .map_or(name, |(name, _)| name);
        Some(match is_field && name.contains(char::is_alphabetic) {
            true => (Self::name(name), answer),
            false => (Self::new(label, LabelMark::Sign), rest),
        })
    }

    /// A name after the numbers, as "(Ann)" or "# Ann".
    pub fn trailing(line: &str) -> Option<Self> {
        let bracketed = || line.strip_suffix(')')?.rsplit_once(" (");
        let (_, name) = line.rsplit_once(" # ").or_else(bracketed)?;
        let label = name
            .starts_with(char::is_uppercase)
            .then(|| Self::new(name, LabelMark::Nothing));
        label.filter(Self::is_name)
    }

    /// The label in the words before a line's numbers. A program's `c(` or an "and" is not one.
    pub fn leading(text: &str) -> Option<Self> {
        let is_call = |word: &str| is_container(word) && text.contains(&format!("{word}("));
        let joins = |word: &str| matches!(word, "and" | "then" | "also" | "U" | "np");
        let has_letters = text.contains(char::is_alphabetic);
        if text.is_empty() || has_letters && words_of(text).all(|it| is_call(it) || joins(it)) {
            return None;
        }
        let mut label = Self::new(text, LabelMark::Nothing);
        // A variable or a bare number does not show that the text is a class's answers.
        let is_capitalised =
            text.starts_with(char::is_uppercase) && text.contains(char::is_lowercase);
        let is_variable = text.contains(['=', '<']) && !is_capitalised;
        if label.role == LabelRole::Name && (!has_letters || is_variable) {
            label.role = LabelRole::Remark;
        }
        Some(label)
    }

    pub fn is_name(&self) -> bool {
        self.role == LabelRole::Name
    }
}

/// A line's label and the rest of it, if a sign stands between them and no triple before it.
pub(super) fn split(line: &str) -> Option<(&str, &str)> {
    let start = &line[..line.floor_char_boundary(MAX_LABEL_BYTES)];
    let is_digit = |c: char| c.is_ascii_digit();
    let is_clock =
        |at: usize| line[..at].ends_with(is_digit) && line[at + 1..].starts_with(is_digit);
    let colon = start
        .match_indices([':', '：'])
        .find(|&(at, sign)| sign != ":" || !is_clock(at));
    let dashes = [" - ", " – ", " — ", "->", "=>", "→", "\t"].into_iter();
    let dash = dashes
        .filter_map(|sign| Some((start.find(sign)?, sign)))
        .min();
    let dash = dash.filter(|&(at, _)| line[..at].contains(char::is_alphabetic));
    let counter = start.match_indices(['.', ')']).next().filter(|&(at, _)| {
        is_digits(&line[..at]) && !line[at + 1..].starts_with(|c: char| !c.is_whitespace())
    });
    let mut splits = [colon, dash, counter].into_iter().flatten();
    let (at, sign) = splits.find(|&(at, _)| {
        let label = &line[..at];
        // As in `x: 1, y: 5, z: 6`.
        let is_key = matches!(
            label.trim_matches(|c: char| !c.is_alphanumeric()),
            "x" | "y" | "z" | ""
        ) && !line.contains('+');
        !is_key && !holds_triple(&words(label, None, usize::MAX))
    })?;
    Some((&line[..at], &line[at + sign.len()..]))
}

/// One line with no control characters, and without the signs that set it off.
fn tidy(text: &str) -> String {
    let is_margin = |c: char| c.is_whitespace() || ",;:|*\"{".contains(c);
    let text = text.trim_start_matches(is_margin);
    let text = text.trim_end_matches(|c| is_margin(c) || "([=".contains(c));
    let is_reordering = |c: char| matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    shortened_to(&text.replace(is_reordering, ""), MAX_SHOWN)
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
}

fn has_word(text: &str, list: &str) -> bool {
    words_of(text).any(|word| is_among(word, list))
}

/// "Answer", "Name, answer" or "x y z", but not "Answer 2" or "Team A".
fn names_fields(text: &str) -> bool {
    let is_field = |word| is_among(word, PERSONS) || is_among(word, WORK);
    let has_no_digit = !text.contains(|c: char| c.is_numeric());
    let is_letters = words_of(text).count() > 2 && words_of(text).all(|word| word.len() == 1);
    has_no_digit && words_of(text).all(is_field) || is_letters
}

/// Whether a column or a field of this name says whose answer it is.
pub(super) fn names_person(name: &str) -> bool {
    has_word(name, PERSONS) && !name.contains(char::is_numeric)
}

/// A table's header, such as `name,x1,y1,z1`.
pub(super) fn is_header(line: &str) -> bool {
    let cells = || line.split([',', ';', '\t', '|']).map(str::trim);
    cells().nth(1).is_some()
        && cells().any(is_person_field)
        && !line.contains([':', '+'])
        && !cells().any(|cell| cell.starts_with(char::is_numeric))
}

fn is_person_field(name: &str) -> bool {
    is_among(name.trim_matches(|c: char| !c.is_alphanumeric()), PERSONS)
}

pub(super) fn names_work(name: &str) -> bool {
    has_word(name, WORK) && !gives_up(name)
}

pub(super) fn names_remarks(name: &str) -> bool {
    has_word(name, REMARKS)
}

/// "No idea", "absent".
pub(super) fn gives_up(text: &str) -> bool {
    has_word(text, GIVING_UP) || text.contains("n't") || text.contains("n’t")
}
