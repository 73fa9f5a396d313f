//! The numbers in one line of a written partition, and the signs between them.

use itertools::Itertools;

use super::words::{AnswerWord, Gap, words};
use super::{Fault, MAX_CONSTRUCTED_N};
use crate::numbers::{Numbers, Ratio, Respelled, is_digits, shortened};

/// The largest partition has fewer words, even with a sign between its triples.
const MAX_WORDS: usize = 5 * MAX_CONSTRUCTED_N as usize;

#[derive(Clone, Copy, Debug)]
pub(super) struct Term {
    pub value: Ratio,
    pub gap: Gap,
}

/// Whether the largest of three numbers is the sum of the others.
pub(super) fn is_triple(values: impl IntoIterator<Item = Ratio>) -> bool {
    values
        .into_iter()
        .collect_array()
        .is_some_and(|mut values: [Ratio; 3]| {
            values.sort_unstable();
            values[0].plus(values[1]) == Some(values[2])
        })
}

/// How many of the terms' threes, taken in order, add up.
pub(super) fn triples_in(terms: &[Term]) -> usize {
    let adds_up = |three: &&[Term]| is_triple(three.iter().map(|term| term.value));
    terms.chunks(3).filter(adds_up).count()
}

pub(super) fn has_signs(terms: &[Term]) -> bool {
    terms.iter().any(|term| term.gap.has_sign)
}

/// The runs of terms that brackets, semicolons, bars, slashes or line ends divide.
pub(super) fn groups(terms: &[Term]) -> impl Iterator<Item = &[Term]> {
    terms.chunk_by(|_, next| !next.gap.divides)
}

/// The words or the counter that lead up to a line's terms, and the terms. A heading or a
/// ruled line has neither.
///
/// `is_mid_triple` if the lines before it have left a triple unfinished.
pub(super) fn read_line(
    line: &str,
    set: Option<&Numbers>,
    is_mid_triple: bool,
) -> Result<(String, Vec<Term>), Fault> {
    let plain = Respelled::new(line);
    let text = plain.text.trim();
    // R heads a matrix with "[,1] [,2] [,3]".
    let is_comment = ["# ", "//", "[,1]"]
        .iter()
        .any(|mark| text.starts_with(mark));
    // A program may print "2 []" for an n that has no partition.
    let is_none = text
        .strip_suffix("[]")
        .is_some_and(|n| is_digits(n.trim_end_matches([' ', ':'])));
    if is_comment || is_none || !text.bytes().any(|byte| byte.is_ascii_digit()) {
        return Ok(Default::default());
    }
    let text = text.split_once(" # ").map_or(text, |(before, _)| before);
    let text = without_bullet(text);
    let words = words(text, set, MAX_WORDS);
    if words.len() >= MAX_WORDS {
        return Err(Fault(
            "The line is past the limit of 1,000,000 triples.".to_owned(),
        ));
    }
    let words = without_remark(after_whole_set(&words));
    let (label, words) = words.split_at(label_length(words)?);
    if let (Some(last), Some(first)) = (label.last(), words.first())
        && first.gap.has_plus()
        && words.len() > 1
    {
        return Err(not_a_number(last.text));
    }
    let lead = |counters: usize| match words.get(counters) {
        Some(first) if label.len() + counters > 0 => text[..first.start].to_owned(),
        _ => String::new(),
    };
    // "Student 1000"
    let is_name =
        !label.is_empty() && matches!(words, [only] if only.text.len() < 6 && only.gap.is_space);
    if !is_name
        && set.is_none_or(|set| set.classic_n().is_some())
        && let Some((counters, terms)) = compact_sequences(words)
    {
        return Ok((lead(counters), terms));
    }
    // "For n = 4" and "Solution 2" are headings.
    let is_list = |word: &AnswerWord| word.gap.opens || word.gap.has_plus();
    let is_rule = words.iter().all(|word| word.text.starts_with("--"));
    if is_rule || (!label.is_empty() && words.len() < 3 && !words.iter().any(is_list)) {
        return Ok(Default::default());
    }
    let is_numbered = words.len() > 2 && words[0].text.ends_with('.');
    let mut terms = read_terms(&words[usize::from(is_numbered)..], set)?;
    let has_counter = starts_with_counter(&terms, is_mid_triple);
    if has_counter {
        terms.remove(0);
    }
    // Wide gaps or delimiters between the triples, and only there, divide cells as bars do.
    let is_ruled = |is_rule: fn(Gap) -> bool| {
        (1..terms.len()).all(|at| is_rule(terms[at].gap) == (at % 3 == 0))
    };
    if is_ruled(|gap| gap.is_wide) || is_ruled(|gap| gap.is_delimiter) {
        for term in terms.iter_mut().step_by(3) {
            (term.gap.has_bar, term.gap.divides) = (true, true);
        }
    }
    if let Some(first) = terms.first_mut() {
        first.gap = Gap::dividing();
    }
    let counters = usize::from(is_numbered) + usize::from(has_counter);
    Ok((lead(counters), terms))
}

pub(super) fn without_bullet(text: &str) -> &str {
    let text = text.trim_start_matches(['*', '•', '>']);
    let item = text.strip_prefix("- ").or(text.strip_prefix("– "));
    item.unwrap_or(text)
}

/// What follows the set's own name, as in `{1, 2, …, 12} = {1, 5, 6} ∪ …`.
fn after_whole_set<'a, 'b>(words: &'b [AnswerWord<'a>]) -> &'b [AnswerWord<'a>] {
    let is_dots = |word: &AnswerWord| word.text.contains('…') || word.text.contains("..");
    let Some(dots) = words.iter().take(20).position(is_dots) else {
        return words;
    };
    let mut numbers = words[..dots]
        .iter()
        .rev()
        .take_while(|word| word.is_number());
    let count = numbers.clone().count() as u64;
    let counts_up = (1..=count).rev().all(|k| {
        numbers
            .next()
            .is_some_and(|word| word.text.parse() == Ok(k))
    });
    let has_end = words.get(dots + 1).is_some_and(AnswerWord::is_number);
    match count > 0 && counts_up && has_end && !holds_triple(&words[..dots - count as usize]) {
        true => &words[dots + 2..],
        false => words,
    }
}

/// Drops a remark that a bracket sets off, as in `(4, 2, …) is a Skolem sequence`, or a final tick.
fn without_remark<'a, 'b>(words: &'b [AnswerWord<'a>]) -> &'b [AnswerWord<'a>] {
    let starts_remark = |run: &[AnswerWord]| {
        let AnswerWord { text, gap, .. } = run[3];
        let is_set_off = gap.opens != gap.closes && !gap.has_sign;
        let is_prose = text.starts_with(char::is_alphabetic) && run[3].is_text();
        (is_set_off && is_prose || matches!(text, "✓" | "OK" | "ok" | "True"))
            && run[..3].iter().all(AnswerWord::is_number)
    };
    match words.windows(4).rposition(starts_remark) {
        Some(at) if !holds_triple(&words[at + 3..]) => &words[..at + 3],
        _ => words,
    }
}

/// Whether the words hold a sum, or three numbers in a row that are no time of day.
pub(super) fn holds_triple(words: &[AnswerWord]) -> bool {
    let is_sum =
        |pair: &[AnswerWord]| pair[1].gap.has_plus() && pair.iter().any(AnswerWord::is_number);
    let is_three = |run: &[AnswerWord]| {
        run.iter().all(AnswerWord::is_number) && !run[1].gap.has_colon && !run[2].gap.has_colon
    };
    words.windows(2).any(is_sum) || words.windows(3).any(is_three)
}

/// The label runs to the last word or colon. It may not hold anything like a triple.
fn label_length(words: &[AnswerWord]) -> Result<usize, Fault> {
    let after_text = words
        .iter()
        .rposition(AnswerWord::is_text)
        .map_or(0, |at| at + 1);
    let length = after_text.max(
        words
            .iter()
            .rposition(|word| word.gap.has_colon)
            .unwrap_or(0),
    );
    let label = &words[..length];
    let starts_triple = after_text > 2 && label[..2].iter().all(AnswerWord::is_number);
    if !starts_triple && !holds_triple(label) {
        return Ok(length);
    }
    let mut strays = label
        .iter()
        .skip_while(|word| !word.is_number())
        .filter(|word| word.is_text());
    Err(not_a_number(strays.next().map_or(":", |word| word.text)))
}

fn not_a_number(word: &str) -> Fault {
    Fault(format!("“{}” is not a number.", shortened(word)))
}

/// Sequences with no spaces, such as `231213` or `112_2`, perhaps after a counter. Among several,
/// each must hold two copies of its digits, which tells them from the numbers of a large triple.
/// The first result is the number of counters.
fn compact_sequences(words: &[AnswerWord]) -> Option<(usize, Vec<Term>)> {
    let counters = match words {
        [counter, next] if counter.text.len() < 4 && !next.gap.has_sign && next.text.len() >= 6 => {
            1
        }
        [only] => return Some((0, digit_by_digit(only.text)?)),
        _ => 0,
    };
    let mut all = Vec::new();
    for word in &words[counters..] {
        let mut terms = digit_by_digit(word.text)?;
        let copies = |k| {
            terms
                .iter()
                .filter(|term| term.value == Ratio::whole(k))
                .count()
        };
        if !(1..=terms.len() as u64 / 2).all(|k| copies(k) == 2) {
            return None;
        }
        terms[0].gap.ends_list = true;
        all.extend(terms);
    }
    Some((counters, all))
}

fn digit_by_digit(word: &str) -> Option<Vec<Term>> {
    let word = word.trim_end_matches('.');
    let term = |c: char| {
        let digit = if "_*".contains(c) { 0 } else { c.to_digit(10)? };
        Some(Term {
            value: Ratio::whole(digit.into()),
            gap: Gap::default(),
        })
    };
    (4..=20)
        .contains(&word.len())
        .then(|| word.chars().map(term).collect())?
}

fn read_terms(words: &[AnswerWord], set: Option<&Numbers>) -> Result<Vec<Term>, Fault> {
    let has_signs = words.iter().any(|word| word.gap.has_sign || word.gap.opens);
    let mut terms: Vec<Term> = Vec::with_capacity(words.len());
    let mut words = words.iter().peekable();
    let mut follows_slash = false;
    while let Some(&AnswerWord { text, mut gap, .. }) = words.next() {
        gap.divides |= std::mem::replace(&mut follows_slash, text.ends_with('/'));
        // The first two numbers of a triple, if this is its third.
        let earlier = match terms[terms.len() - terms.len() % 3..] {
            [a, b] => Some([a.value, b.value]),
            _ => None,
        };
        let text = text.strip_suffix('.').unwrap_or(text);
        // The sum of two whole numbers is not a fraction, so this slash ends the triple.
        if let Some([a, b]) = earlier
            && a.denominator == 1
            && b.denominator == 1
            && let Some((z, next)) = text.split_once('/')
            && let (Ok(z), Ok(next)) = (Ratio::read(z), Ratio::read(next))
            && !Ratio::read(text).is_ok_and(|value| a.plus(b) == Some(value))
        {
            terms.extend([
                Term { value: z, gap },
                Term {
                    value: next,
                    gap: Gap::dividing(),
                },
            ]);
            continue;
        }
        let mut value = match text {
            "_" | "*" | "·" | "□" => Ratio::whole(0),
            "-" | "–" | "" if words.len() == 1 && !has_signs && terms.len() % 2 == 1 => {
                Ratio::whole(0)
            }
            "" | "/" | "and" | "∪" => continue,
            "-" | "–" | "//" | "∖" if !terms.is_empty() && terms.len().is_multiple_of(3) => {
                continue;
            }
            _ => Ratio::read(text.trim_end_matches('/')).map_err(|_| not_a_number(text))?,
        };
        if let Some(next) = words
            .peek()
            .filter(|next| next.gap.is_space && next.text.contains('/'))
            && has_signs
            && is_digits(text)
            && let Ok(mixed) = Ratio::read(&format!("{text} {}", next.text.trim_end_matches('.')))
            && set.is_some_and(|set| set.index_of(mixed).is_some())
            && earlier.is_none_or(|[a, b]| {
                a.plus(b) == Some(mixed) || a.min(b).plus(mixed) == Some(a.max(b))
            })
        {
            value = mixed;
            words.next();
        }
        terms.push(Term { value, gap });
    }
    Ok(terms)
}

/// Whether the first number is an index or the n, as in `[1] 1 5 6` or `4 ['1+5=6', …]`.
fn starts_with_counter(terms: &[Term], is_mid_triple: bool) -> bool {
    let [first, second, _, ..] = terms else {
        return false;
    };
    let is_extra = terms.len() % 3 == 1;

    let is_n = || {
        let size = Ratio::whole(terms.len() as u64 - 1);
        first.value.numerator == size.numerator / 3
            && terms.iter().map(|term| term.value).max() == Some(size)
    };
    let is_set_off = match second.gap {
        Gap {
            has_equals: true, ..
        } => is_extra && !is_mid_triple && triples_in(&terms[1..]) >= triples_in(terms).max(1),
        Gap { has_sign: true, .. } => false,
        Gap { opens: true, .. } => !first.gap.opens || is_extra,
        Gap { closes: true, .. } => true,
        _ => is_extra && !is_mid_triple && (terms[2].gap.has_sign || is_n()),
    };
    is_set_off && first.value.denominator == 1
}
