//! A list: numbers and ranges, perhaps in brackets, perhaps less a second list.

use super::commas::{self, SPACES};
use super::items::{WrittenNumber, read_items};
use super::{MAX_WORDS, SpanError};
use crate::numbers::ratio::is_digits;
use crate::text::vocabulary::{is_and, is_without};
use crate::text::words::{CLOSERS, LINE_ENDS, OPENERS, Word, words};

const MIXED_OR_TWO: &str = "is ambiguous: it may be one mixed number or two numbers. Write one as \
    a fraction such as 3/2, and put a comma between two.";

/// The items of `text` from a byte offset on. There are none only if it has no words.
pub(super) fn read_list(
    text: &str,
    start: usize,
    notes: &mut Vec<String>,
) -> Result<Vec<WrittenNumber>, SpanError> {
    let words: Vec<Word> = words(text, start).take(MAX_WORDS).collect();
    if words.is_empty() {
        return Ok(Vec::new());
    }
    let words = commas::split_lists(text, &words)?;
    refuse_stray_brackets(text, &words)?;
    let words = join_mixed_numbers(text, &words, notes)?;
    note_decimal_comma(&words, notes);

    let is_minus = |at: &usize| {
        let (word, next) = (words[*at], words.get(at + 1));
        let is_between_sets = word.gap.contains('}') || next.is_some_and(|w| w.gap.contains('{'));
        *at > 0 && next.is_some() && (is_without(word.text) || (word.is_dash() && is_between_sets))
    };
    let Some(minus) = (0..words.len()).find(is_minus) else {
        return read_items(&without_and(&words));
    };
    let mut items = read_items(&without_and(&words[..minus]))?;
    let second = &words[minus + 1..];
    let is_braced = second[0].gap.contains(OPENERS);
    let is_outside = |word: &&Word| !is_braced || word.gap.contains(CLOSERS);
    if let Some(word) = second[1..].iter().find(is_outside) {
        let problem = "may be left out or put in. Put all that is left out in one pair of braces, \
            at the end.";
        return Err(SpanError::at(word, problem));
    }
    for item in read_items(&without_and(second))? {
        let Some(at) = items.iter().position(|other| other.value == item.value) else {
            return Err(SpanError::new(
                item.span,
                "is left out of a set that does not hold it.",
            ));
        };
        items.remove(at);
    }
    if items.is_empty() {
        return Err(SpanError::at(&words[minus], "leaves no numbers."));
    }
    Ok(items)
}

pub(super) fn note_decimal_comma(words: &[Word], notes: &mut Vec<String>) {
    if let Some(Word { text, .. }) = words.iter().find(|word| word.text.contains(',')) {
        notes.push(format!("Read “{text}” as one number with a decimal comma."));
    }
}

/// Drops each "and" that stands between two numbers. Between two sets, `&` would intersect them.
fn without_and<'a>(words: &[Word<'a>]) -> Vec<Word<'a>> {
    let joins = |at: usize| {
        let Word { text, gap, .. } = words[at];
        (1..words.len() - 1).contains(&at) && is_and(text) && !(text == "&" && gap.contains('}'))
    };
    (0..words.len())
        .filter(|&at| !joins(at))
        .map(|at| words[at])
        .collect()
}

/// Refuses brackets that do more than group: `[1] 10 20`, `1) 10`, `0.1(6)`, `(2) [5, 7]`
/// and `[1, 13)`.
fn refuse_stray_brackets(text: &str, words: &[Word]) -> Result<(), SpanError> {
    let after = |word: &Word| text[word.end()..].chars().next();
    let is_bare = |gap: &str, brackets| gap.trim_matches(' ').strip_prefix(brackets) == Some("");
    let mut depth = 0;
    for (at, word) in words.iter().enumerate() {
        depth += word.gap.matches(OPENERS).count();
        depth = depth.saturating_sub(word.gap.matches(CLOSERS).count());
        let (is_opened, is_closed) = (word.gap.ends_with(OPENERS), after(word));
        let is_closed = is_closed.is_some_and(|c| CLOSERS.contains(&c));
        let leads = words
            .get(at + 1)
            .is_some_and(|next| is_bare(next.gap, CLOSERS) || matches!(next.gap, ") [" | ") {"));
        let trails = at > 0 && is_bare(word.gap, OPENERS) && words[at - 1].is_number();
        if word.is_number() && is_closed && (leads && (is_opened || depth == 0) || trails) {
            let span = word.start - usize::from(is_opened)..word.end() + 1;
            let problem = "may be an index or a remark rather than a number of the set. Remove \
                it, or its brackets.";
            return Err(SpanError::new(span, problem));
        }
    }
    if let [first, last] = words
        && let (Some('['), Some(')' | '[')) | (Some('(' | ']'), Some(']')) =
            (first.gap.chars().last(), after(last))
    {
        let problem = "looks like an interval. Write a range with a dash, as in 1-12.";
        return Err(SpanError::new(first.start - 1..last.end() + 1, problem));
    }
    Ok(())
}

/// Makes one word of `1 1/2`, where other separators show that a space does not separate.
fn join_mixed_numbers<'a>(
    text: &'a str,
    words: &[Word<'a>],
    notes: &mut Vec<String>,
) -> Result<Vec<Word<'a>>, SpanError> {
    let join = |run: &[Word<'a>]| Word::joined(text, run);
    let is_mixed = |whole: &Word, part: &Word| {
        let text = format!("{} {}", whole.text, part.text);
        is_digits(whole.text)
            && Word {
                text: &text,
                ..*whole
            }
            .is_number()
    };
    if let Some(run) = words.windows(3).find(|run| {
        let is_and = run[1].text.eq_ignore_ascii_case("and") && !run[1].gap.contains(',');
        is_and && is_mixed(&run[0], &run[2])
    }) {
        return Err(SpanError::at(&join(run), MIXED_OR_TWO));
    }
    let is_sign = |word: &Word| is_and(word.text) || word.is_dots();
    let is_blank = |word: &Word| word.gap.bytes().all(|byte| byte == b' ');
    let has_only_spaces = words[1..].iter().all(is_blank);
    // A spreadsheet pads its fractions, so that their bars line up.
    let is_padded = |word: &Word| matches!(word.gap, "  " | "   ") && word.text.contains('/');
    let touch = |a: &Word, b: &Word| {
        let is_close = SPACES.contains(&b.gap) || (is_padded(b) && !has_only_spaces);
        is_close && !is_sign(a) && !is_sign(b)
    };
    let runs: Vec<&[Word]> = words.chunk_by(touch).collect();
    let is_pair = |run: &&[Word]| matches!(run, [whole, part] if is_mixed(whole, part));
    let is_divided = |word: &Word| word.gap.contains([',', ';']) && !word.gap.contains(LINE_ENDS);
    // One wide gap, as in "1 1/2  2", may be a typing error.
    let is_typo = has_only_spaces && runs.iter().filter(|run| is_pair(run)).count() < 2;
    let Some(first) = runs
        .iter()
        .copied()
        .find(is_pair)
        .filter(|_| runs.len() > 1 && !is_typo)
    else {
        return Ok(words.to_vec());
    };
    if runs.iter().any(|run| run.len() > 1 && !is_pair(run)) {
        // Spaces separate elsewhere, so only a comma or a semicolon leaves room for doubt.
        return match words.iter().any(is_divided) {
            true => Err(SpanError::at(&join(first), MIXED_OR_TWO)),
            false => Ok(words.to_vec()),
        };
    }
    notes.push(format!("Read “{}” as one mixed number.", join(first).text));
    Ok(runs.into_iter().map(join).collect())
}
