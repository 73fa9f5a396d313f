//! Headings that may be values of the set, and so are refused and not skipped.

use std::ops::Range;

use super::Headings;
use crate::text::set::error::SpanError;
use crate::text::vocabulary::{
    is_counted_noun, is_named_number, is_placeholder, is_qualifier, is_unit,
};
use crate::text::words::{Word, has_digit, single_words};

const NOT_A_NUMBER: &str = "is not a number.";
const IN_DOUBT: &str = "is not a number, and may be more than a heading. Correct it, or put # \
    before a line that is only a remark.";

type HeadingTest = fn(&Heading) -> bool;

/// The first that holds refuses the heading, with its message.
const DOUBTS: [(HeadingTest, &str); 6] = [
    (is_rough_value, NOT_A_NUMBER),
    (is_number_in_words, NOT_A_NUMBER),
    (is_unknown_value, NOT_A_NUMBER),
    (fills_last_triple, IN_DOUBT),
    (is_remark_with_number, IN_DOUBT),
    (is_label_with_list, IN_DOUBT),
];

/// One heading, and where it stands.
struct Heading<'a> {
    text: &'a str,
    words: Vec<Word<'a>>,
    /// How many of the words are numbers, and how many numbers the list has.
    numbers: usize,
    set_size: usize,
    /// It ends in a colon or an equals sign.
    is_name: bool,
    /// It is on the list's own line.
    is_label: bool,
    /// It is a label that a comma divides from the list.
    is_first_item: bool,
    /// It is under another heading and directly above the numbers, where a value would stand.
    is_in_column: bool,
    /// The heading above it is a single word.
    follows_header: bool,
}

impl Headings<'_> {
    /// Refuses a heading that may be a value missing from a set of this size.
    pub fn refuse_values(&self, set_size: usize) -> Result<(), SpanError> {
        let is_comment = |span: &&Range<usize>| self.text[span.start..].starts_with('#');
        let spans = Vec::from_iter(self.spans.iter().filter(|span| !is_comment(span)));
        let mut words_above = 0;
        for (index, &span) in spans.iter().enumerate() {
            let text = self.text[span.clone()].trim_end_matches([',', ';', '\t', '|', ' ']);
            let (end, is_label) = (span.start + text.len(), span.end == self.end);
            let words = Vec::from_iter(single_words(text));
            let heading = Heading {
                text,
                numbers: words.iter().filter(|word| word.is_number()).count(),
                words,
                set_size,
                is_name: text.ends_with([':', '=']),
                is_label,
                is_first_item: is_label && self.text[end..].starts_with(','),
                is_in_column: index > 0 && index + 1 == spans.len() && !is_label,
                follows_header: words_above == 1,
            };
            words_above = heading.words.len();
            if !heading.words.is_empty()
                && let Some(&(_, problem)) = DOUBTS.iter().find(|(holds, _)| holds(&heading))
            {
                return Err(SpanError::new(span.start..end, problem));
            }
        }
        Ok(())
    }
}

/// "about 3".
fn is_rough_value(it: &Heading) -> bool {
    let first = it.words[0]
        .text
        .trim_end_matches(|c: char| c.is_ascii_digit());
    !it.is_name
        && is_qualifier(first)
        && has_digit(it.text)
        && it.words.len() <= 3
        && !is_numbered_title(it)
}

/// "three", "about three", or the e of "e, 3, 4".
fn is_number_in_words(it: &Heading) -> bool {
    let is_value =
        |word: &Word| is_named_number(word.text) || (it.is_first_item && word.text == "e");
    let qualifiers = usize::from(is_qualifier(it.words[0].text) && it.words.len() > 1);
    !it.is_name && it.words[qualifiers..].iter().all(is_value)
}

/// "unknown", where a value would stand.
fn is_unknown_value(it: &Heading) -> bool {
    it.is_in_column && is_placeholder(it.text)
}

/// The set lacks just as many numbers as the heading may stand for.
fn fills_last_triple(it: &Heading) -> bool {
    let values = match it.numbers {
        _ if (it.is_name || is_numbered_title(it)) && !it.is_label => 0,
        0 if it.is_first_item || it.words[0].is_dash() => it.words.len(),
        0 => usize::from(it.is_in_column && !is_unit(it.text) && it.words.len() <= 2),
        _ if it.is_name && it.words.len() == 2 => 0,
        numbers => numbers,
    };
    !it.set_size.is_multiple_of(3) && (it.set_size + values).is_multiple_of(3)
}

/// "was 3", where a value would stand.
fn is_remark_with_number(it: &Heading) -> bool {
    let is_lowercase = it.text.starts_with(|c: char| c.is_ascii_lowercase());
    let is_title = is_numbered_title(it) || it.text.contains([':', '=']);
    let is_remark = is_lowercase || (it.follows_header && it.words.len() <= 3);
    it.is_in_column && it.numbers > 0 && is_remark && !is_title
}

/// The label has three numbers in a row.
fn is_label_with_list(it: &Heading) -> bool {
    it.is_label
        && it
            .words
            .windows(3)
            .any(|run| run.iter().all(Word::is_number))
}

/// "Week 12", whose number is no value.
fn is_numbered_title(it: &Heading) -> bool {
    it.numbers > 0 && it.words.iter().any(|word| is_counted_noun(word.text))
}
