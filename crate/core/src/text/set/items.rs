//! From words to numbers, with ranges written out.

use std::ops::Range;

use super::SpanError;
use crate::numbers::ratio::{
    JOINERS, NumberStyle, Ratio, RatioError, common_denominator, is_digits,
};
use crate::numbers::{MAX_NUMBERS, MAX_VALUE};
use crate::text::vocabulary::is_to;
use crate::text::words::{DASHES, LINE_ENDS, Word};

pub(super) const TOO_LARGE: &str = "is past the limit: over their common denominator, the \
    numbers may be at most 10^15.";

/// A number of the set, and the text that it came from.
pub(super) struct WrittenNumber {
    pub value: Ratio,
    pub label: String,
    pub span: Range<usize>,
}

pub(super) fn read_items(words: &[Word]) -> Result<Vec<WrittenNumber>, SpanError> {
    let mut items: Vec<WrittenNumber> = Vec::new();
    // The numbers since the last range, which set the step of an ellipsis.
    let mut pattern_start = 0;
    let mut words = words.iter().flat_map(split_at_dash);
    while let Some(word) = words.next() {
        let is_dash = word.is_dash() || is_to(word.text);
        if word.is_dots() || is_dash {
            let pattern = &items[pattern_start..];
            // A dash that starts a line is more likely a bullet or a minus sign.
            let is_bullet = word.is_dash() && word.gap.contains(LINE_ENDS);
            let Some(end) = words.next().filter(|_| !pattern.is_empty() && !is_bullet) else {
                return Err(SpanError::at(
                    &word,
                    "needs a number on each side to be a range.",
                ));
            };
            let last = read_item(&end)?;
            let counts_by_one = is_dash || (word.text == ".." && !word.gap.contains(','));
            let step_from = if counts_by_one {
                1
            } else {
                pattern.len().min(3)
            };
            let room = MAX_NUMBERS - items.len();
            let between = fill_range(&pattern[pattern.len() - step_from..], &last, room)?;
            items.extend(between);
            items.push(last);
            pattern_start = items.len();
        } else if items.len() < MAX_NUMBERS {
            items.push(read_item(&word)?);
        } else {
            read_item(&word)?;
            return Err(too_many(word.span()));
        }
    }
    Ok(items)
}

/// Splits `1-12` in three. A sign, an exponent or a date such as 2024-01-05 stays whole.
fn split_at_dash<'a>(word: &Word<'a>) -> impl Iterator<Item = Word<'a>> + use<'a> {
    let Word { text, gap, start } = *word;
    let is_number = |part: &str| Ratio::read(part) != Err(RatioError::NotANumber);
    let range = text
        .split_once(DASHES)
        .filter(|&(from, to)| is_number(from) && (to.is_empty() || is_number(to)));
    let (dash, after) = range.map_or((text.len(), text.len()), |(from, to)| {
        (from.len(), text.len() - to.len())
    });
    let pieces = [(0..dash, gap), (dash..after, ""), (after..text.len(), "")];
    pieces
        .into_iter()
        .filter(|(part, _)| !part.is_empty())
        .map(move |(part, gap)| Word {
            start: start + part.start,
            text: &text[part],
            gap,
        })
}

pub(super) fn read_item(word: &Word) -> Result<WrittenNumber, SpanError> {
    let problem = match Ratio::read(word.text) {
        // A table's cell may start with a comma, which in any list would only separate.
        Ok(_) if word.text.trim_start_matches('+').starts_with(',') => {
            "needs a digit before its decimal comma."
        }
        Ok(value) if value.numerator == 0 => "is zero, and the numbers must be positive.",
        Ok(value) if value.numerator > MAX_VALUE => TOO_LARGE,
        Ok(value) => {
            // A space in a label would split it wherever it is printed in a list.
            let label = if word.text.contains(JOINERS) {
                NumberStyle::Fraction.write(value.numerator.into(), value.denominator)
            } else {
                word.text.trim_start_matches('+').to_owned()
            };
            return Ok(WrittenNumber {
                value,
                label,
                span: word.span(),
            });
        }
        Err(RatioError::NotANumber) if word.text.split(':').all(is_digits) => {
            "is not a number. Write a range with a dash, as in 1-12."
        }
        Err(RatioError::NotANumber) => "is not a number.",
        Err(RatioError::Negative) => "is negative, and the numbers must be positive.",
        Err(RatioError::DividesByZero) => "divides by zero.",
        Err(RatioError::TooManyDigits) => TOO_LARGE,
    };
    Err(SpanError::at(word, problem))
}

/// The numbers between the end of `pattern` and `last`, in the pattern's steps; a pattern of one
/// number counts up by 1. With `last` they may take up `room` places.
fn fill_range(
    pattern: &[WrittenNumber],
    last: &WrittenNumber,
    room: usize,
) -> Result<Vec<WrittenNumber>, SpanError> {
    let span = pattern[0].span.start..last.span.end;
    let refuse = |problem: &str| SpanError::new(span.clone(), problem);
    let ends = || pattern.iter().chain([last]);
    let denominator =
        common_denominator(ends().map(|item| item.value)).ok_or_else(|| refuse(TOO_LARGE))?;
    // Numerators are at most 10^15, so these stay far inside 128 bits.
    let scaled: Vec<i128> = ends()
        .map(|item| item.value.over(denominator) as i128)
        .collect();
    let (from, step, to) = match scaled[..] {
        [from, to] if denominator == 1 && from < to => (from, 1, to),
        [_, _] => {
            return Err(refuse(
                "must run up from one whole number to another. For other steps, give two numbers and then dots, as in 0.5, 1, …, 6.",
            ));
        }
        [before, from, to] => (from, from - before, to),
        [first, before, from, to] if before - first == from - before => (from, from - before, to),
        _ => {
            return Err(refuse(
                "has uneven steps before the dots. Write a plain range with a dash, as in 5-12.",
            ));
        }
    };
    let steps = (to - from)
        .checked_div(step)
        .filter(|steps| steps * step == to - from);
    // Dots that stand for no number at all, as in "1, 5…9", were probably meant to count by 1.
    let fewest = if step == i128::from(denominator) {
        1
    } else {
        2
    };
    let Some(steps) = steps.filter(|&steps| steps >= fewest) else {
        return Err(refuse(
            "does not lead to its last number in the steps that it starts with. Write a plain range with a dash, as in 5-12.",
        ));
    };
    if steps > room as i128 {
        return Err(too_many(span));
    }
    let style = NumberStyle::of(ends().map(|item| item.label.as_str()));
    let item = |numerator: u128| {
        Ok(WrittenNumber {
            value: Ratio::new(numerator, denominator.into()).ok_or_else(|| refuse(TOO_LARGE))?,
            label: style.write(numerator, denominator),
            span: span.clone(),
        })
    };
    (1..steps)
        .map(|k| item((from + k * step) as u128))
        .collect()
}

pub(super) fn too_many(span: Range<usize>) -> SpanError {
    SpanError::new(
        span,
        format!("takes the set past the limit of {MAX_NUMBERS} numbers."),
    )
}
