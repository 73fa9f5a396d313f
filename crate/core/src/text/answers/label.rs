//! Labels, and the few words by which a name is told from a title or a remark.

use unicode_normalization::UnicodeNormalization;

use super::notation::first_triple;
use super::tokens::{after_digits, tokens};
use crate::numbers::ratio::is_digits;
use crate::numbers::shortened_to;
use crate::text::vocabulary::{is_among, is_container, is_summary};
use crate::text::words::{has_digit, starts_with_digit, starts_with_letter};

/// The most characters of a label that are shown.
const MAX_SHOWN: usize = 60;
/// The sign that ends a label must come within this many bytes.
const MAX_LABEL_BYTES: usize = 200;

/// The words of each list have single spaces between them.
const TITLES: &str = "answers solutions partitions sequences triples results output homework \
    assignment worksheet sheet quiz exam class course week date teacher note notes set count time \
    elapsed done thanks page responses n for sep dtype tibble score grade points hausaufgabe klasse datum lösungen";
const PERSONS: &str = "name names student pupil learner team group pair email username user author \
    who respondent surname schüler gruppe vorname nachname nom nombre";
const WORK: &str = "answer solution partition sequence response submission antwort lösung";
const REMARKS: &str =
    "remark remarks note notes comment comments check status feedback id bemerkung";
const FILLERS: &str =
    "and then also or u the is are was of it this that here there my mine i we with has";
const GIVING_UP: &str = "no not none nothing dont idk dunno absent missing sorry only keine \
    blank empty stuck pass null abs nicht fehlt";
const QUALIFIERS: &str = "my your first last full id";
const ORDINALS: &str =
    "first second third fourth fifth sixth seventh eighth last ii iii iv vi vii viii";

/// How the text sets a label off, from the weakest way to the strongest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Mark {
    #[default]
    Nothing,
    /// A colon, a dash, an arrow, a tab, or a counter's point or bracket.
    Sign,
    /// A comment, or a heading in Markdown, with so many `#`.
    Hash(usize),
    /// The value of this field, as in `Name: Ann`.
    Field(&'static str),
    /// A cell of a table.
    Cell,
}

impl Mark {
    /// Whether it is sure to mark a name, so that nothing else in the text is one.
    pub fn is_certain(self) -> bool {
        matches!(self, Self::Field(_) | Self::Cell)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Role {
    #[default]
    None,
    /// It tells one answer from another: "Ann", "Solution 2".
    Name,
    /// It numbers the answers, or the triples of one: "3.", "b)", "T1".
    Counter,
    /// It is about the whole text: "Homework 3", "For n = 4".
    Title,
    /// Any other words: "Answer", "My triples are".
    Remark,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Label {
    pub text: String,
    pub mark: Mark,
    pub role: Role,
}

impl Label {
    pub fn new(text: &str, mark: Mark) -> Self {
        let mut label = Self::name(text, mark);
        let (text, words) = (&label.text, Vec::from_iter(words_of(&label.text)));
        let is_title = |word: &&str| is_among(word, TITLES) || is_summary(word);
        // "My Tran" is a name.
        let is_small = |word: &&str| word.starts_with(char::is_lowercase);
        let has_small_word = words.iter().skip(1).any(is_small);
        let is_sentence = (has_small_word && has_word(text, FILLERS)) || gives_up(text);
        let is_counted = |word: &&str| starts_with_letter(word) && !is_among(word, "am pm");
        let is_short = text.split(' ').filter(is_counted).count() < 5;
        let is_name = match mark {
            _ if text.ends_with(['!', '?']) => false,
            Mark::Sign => !is_sentence || words.len() < 3,
            Mark::Hash(_) if text.starts_with(char::is_lowercase) => false,
            _ => !is_sentence && is_short && !text.starts_with('<'),
        };
        // As in "Part 2" and "T2", but not "Ann 10:15" or "ann26".
        let stem = text.trim_end_matches(|c: char| !c.is_alphabetic());
        let is_glued = !stem.is_empty() && starts_with_digit(&text[stem.len()..]);
        let is_user = is_glued && text.len() > 3 && !is_among(stem, "triple");
        let is_numbered = has_digit(text)
            && !is_user
            && !has_time(text)
            && !has_word(text, PERSONS)
            && !names_work(text);
        let mut ends = words
            .first()
            .into_iter()
            .chain(words.last().filter(|it| **it != "N"));
        label.role = match words[..] {
            _ if ends.any(is_title) && !gives_up(text) => Role::Title,
            _ if names_fields(text) || is_among(text, "x y z and then also or mine from") => {
                Role::Remark
            }
            [] | [_] if is_numbered => Role::Counter,
            [] if !gives_up(text) => Role::Title,
            [letter] if letter.len() == 1 && !is_user => Role::Counter,
            [letter, ..] if letter.len() == 1 && text.contains(['=', '<']) => Role::Counter,
            [word, ..] if is_among(word, ORDINALS) => Role::Counter,
            _ if is_name => Role::Name,
            _ => Role::Remark,
        };
        label
    }

    /// A name, whatever its words are: one line with no control characters, and without the signs
    /// that set it off.
    pub fn name(text: &str, mark: Mark) -> Self {
        let is_margin = |c: char| c.is_whitespace() || ",;:|*\"'".contains(c);
        let text = text.trim_start_matches(|c| is_margin(c) || c == '{');
        let text = text.trim_end_matches(|c| is_margin(c) || "([{}=".contains(c));
        let reorders = |c| matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        let text = shortened_to(&text.replace(reorders, ""), MAX_SHOWN);
        let role = Role::Name;
        Self { text, mark, role }
    }

    /// A line of words. A greeting ends with a comma.
    pub fn alone(text: &str) -> Self {
        let mut label = Self::new(
            text.trim_start_matches(['=', '>', ' '])
                .trim_end_matches(['=', '<', ' ']),
            Mark::Nothing,
        );
        if text.ends_with(',') {
            label.role = Role::Remark;
        }
        label
    }

    pub fn title(text: &str) -> Self {
        let mut label = Self::name(text, Mark::Nothing);
        label.role = Role::Title;
        label
    }

    /// The label that a sign sets off at the start of a line, and the rest of the line.
    pub fn in_front(line: &str) -> Option<(Self, &str)> {
        let (label, rest) = split(line)?;
        let (name, answer) = split(rest).unwrap_or((rest, ""));
        // "Name: Ann, answer: 1+5=6 …"
        let before_comma = name.rsplit_once(',').filter(|_| !answer.is_empty());
        let name = before_comma.map_or(name, |(name, _)| name);
        let is_name = rest.trim_start().starts_with(char::is_uppercase) && !holds_triple(rest);
        // A header, such as `name,x1,y1,z1`.
        let is_header = names_fields(name) || !(line.contains([':', '+']) || is_name);
        Some(match person_field(label) {
            Some(_) if is_header => (Self::title(line), ""),
            Some(field) if !holds_triple(name) => (Self::name(name, Mark::Field(field)), answer),
            // "no idea - Bob"
            _ if gives_up(label) && is_name => (Self::new(rest, Mark::Sign), label),
            _ => (Self::new(label, Mark::Sign), rest),
        })
    }

    /// The label in the words before a line's numbers. A program's `c(` or an "and" is not one.
    pub fn leading(text: &str) -> Self {
        let is_call = |word: &str| is_container(word) && text.contains(&format!("{word}("));
        let joins = |word| matches!(word, "and" | "then" | "also" | "U" | "np" | "x" | "y" | "z");
        let has_words = words_of(text).any(|word| !is_call(word) && !joins(word));
        if !has_words && !has_digit(text) {
            return Self::default();
        }
        let mut label = Self::new(text, Mark::Nothing);
        // Neither R's `[7]` nor the `(six` of `(six, 9, 15)` tells answers apart.
        if (!has_words && text.starts_with('[')) || (text.starts_with('(') && !text.contains(')')) {
            label.role = Role::Remark;
        } else if names_person(text) {
            label.role = Role::Name;
        }
        label
    }

    /// A name after the numbers.
    pub fn trailing(text: &str) -> Option<Self> {
        let text = text.trim_start_matches(['#', ' ']).trim_end_matches(')');
        let is_name = text.starts_with(char::is_uppercase)
            && !is_among(text, "ok true false valid correct")
            && Self::new(text, Mark::Nothing).role == Role::Name;
        is_name.then(|| Self::name(text, Mark::Sign))
    }
}

/// A line's label and the rest of it, if a sign stands between them and no triple before it.
fn split(line: &str) -> Option<(&str, &str)> {
    let start = &line[..line.floor_char_boundary(MAX_LABEL_BYTES)];
    let digits = |text: &str| text.len() - after_digits(text).len();
    let is_clock =
        |at: usize| line[..at].ends_with(char::is_numeric) && digits(&line[at + 1..]) == 2;
    let colon = start.match_indices(':').find(|&(at, _)| !is_clock(at));
    let dashes = [" - ", " – ", " — ", "->", "=>", "→", "\t"].into_iter();
    let dash = dashes.filter_map(|it| Some((start.find(it)?, it))).min();
    let dash = dash.filter(|&(at, _)| line[..at].contains(char::is_alphabetic));
    let counter = start.match_indices(['.', ')']).next().filter(|&(at, _)| {
        is_digits(&line[..at]) && !line[at + 1..].starts_with(|c: char| !c.is_whitespace())
    });
    let cell = start.match_indices([',', ';']).next();
    let cell = cell.filter(|&(at, _)| starts_with_letter(&line[at + 1..]) && !holds_triple(start));
    let mut splits = [colon, dash, counter, cell].into_iter().flatten();
    let (at, sign) = splits.find(|&(at, _)| {
        let label = line[..at].trim_matches(|c: char| !c.is_alphanumeric());
        // As in `x: 1, y: 5, z: 6`.
        !matches!(label, "x" | "y" | "z" | "") && !holds_triple(label)
    })?;
    Some((&line[..at], &line[at + sign.len()..]))
}

pub fn has_time(text: &str) -> bool {
    text.split(':').skip(1).any(starts_with_digit)
}

fn holds_triple(text: &str) -> bool {
    let text = &text[..text.floor_char_boundary(MAX_LABEL_BYTES)];
    has_digit(text) && first_triple(&tokens(text, None)).is_some()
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
    let mut words = words_of(text).filter(|word| !is_among(word, QUALIFIERS));
    let is_letters = words_of(text).count() > 2 && words_of(text).all(|word| word.len() == 1);
    is_letters || (!has_digit(text) && words.next().is_some_and(is_field) && words.all(is_field))
}

/// The word for a person in "Name" or "first_name", but not in "Team Red".
fn person_field(text: &str) -> Option<&'static str> {
    let mut fields = PERSONS.split(' ').filter(|_| names_fields(text));
    let field = fields.find(|field| has_word(text, field));
    field.or((text == "From").then_some("from"))
}

/// Whether a column or a field of this name says whose answer it is.
pub fn names_person(name: &str) -> bool {
    has_word(name, PERSONS) && !name.contains(char::is_numeric)
}

/// What `Ann`, `ANN` and `Ann.` have in common. A name that is typed for each triple varies so.
pub fn name_key(name: &str) -> String {
    let plain = String::from_iter(name.nfkd());
    plain.trim_end_matches('.').to_lowercase()
}

pub fn is_teacher(name: &str) -> bool {
    has_word(name, "ms mr mrs miss dr prof frau herr")
}

pub fn names_work(name: &str) -> bool {
    has_word(name, WORK) && !gives_up(name)
}

pub fn names_remarks(name: &str) -> bool {
    has_word(name, REMARKS) && !names_person(name)
}

/// Whether the triple after these words only shows how to write one.
pub fn introduces_example(text: &str) -> bool {
    has_word(text, "example beispiel") || text.contains("e.g") || text.contains("such as")
}

/// "No idea", "absent".
pub fn gives_up(text: &str) -> bool {
    let is_blank = text.ends_with(" -") || text.trim_end_matches(',').ends_with("[]");
    is_blank || has_word(text, GIVING_UP) || text.contains("n't") || text.contains("n’t")
}
