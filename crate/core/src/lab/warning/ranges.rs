//! Quantified letters that run further than the author meant, or less far.

use itertools::Itertools;

use super::Warning;
use super::linear::LinearIndex;
use crate::lab::evaluate::Evaluator;
use crate::lab::exact::Exact;
use crate::lab::source::{ParsedText, TokenRange};
use crate::lab::syntax::{Amount, Condition, Connective, Letter, Loop, Operator, Quantifier};
use crate::lab::write::plainly;

/// The set in which loops are tried. Its numbers are too large to pass for indices.
const SET: [u64; 9] = [11, 12, 14, 17, 20, 23, 27, 31, 38];

pub fn warnings(source: &ParsedText) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for (places, quantifier, loops) in &source.phrases.loops {
        for each in loops {
            warnings.extend(as_number(source, places, each));
            warnings.extend(narrowed(source, each));
            warnings.extend(overrun(source, places, *quantifier, loops, each));
        }
    }
    warnings
}

/// With the enclosing letters at their first value, and at their last. A warning must hold in both.
fn extremes(set: &[u64]) -> [Evaluator<'_>; 2] {
    [1, set.len() as u32].map(|value| Evaluator::of(set).with_letters([value; _]))
}

/// `some x: x > 5`, where x was meant to run through the numbers.
fn as_number(source: &ParsedText, places: &TokenRange, each: &Loop) -> Option<Warning> {
    let letter = Amount::Letter(each.letter);
    // `i in set` would always hold of a number, so its author knows what i is.
    let is_deliberate = each.range.is_some() || matches!(each.body, Condition::Member(..));
    if is_deliberate || is_index(source, &letter) {
        return None;
    }
    let name = each.letter.name;
    let uses = (source.phrases.factors.iter())
        .filter(|(at, factor)| at.start >= places.end && at.len() == 1 && *factor == letter)
        .map(|(at, _)| source.span(at))
        .unique()
        .sorted_by_key(|span| span.start);
    let mut corrected = source.text.to_owned();
    for span in uses.rev() {
        corrected.replace_range(span, &format!("b({name})"));
    }
    (corrected != source.text).then(|| Warning {
        reading: format!("{name} runs through the indices 1 to 3m, not through the numbers."),
        corrected: Some(corrected),
    })
}

fn is_index(source: &ParsedText, letter: &Amount) -> bool {
    (source.phrases.indices.iter()).any(|(_, index)| index.parts().contains(&letter))
}

/// `some d in 2..10`, where d still takes only indices.
fn narrowed(source: &ParsedText, each: &Loop) -> Option<Warning> {
    let [first, last] = each.range.as_ref()?;
    let is_index = is_index(source, &Amount::Letter(each.letter));
    // An index loses nothing by stopping at the end of a small set.
    let set = &SET[..if is_index { SET.len() } else { 3 }];
    let is_outside = |evaluator: Evaluator| {
        let order = |bound, limit: usize| {
            Some(evaluator.value(bound)?.compare(&Exact::whole(limit as u64)))
        };
        order(first, 0).is_some_and(|order| order.is_le())
            || order(last, set.len() + 1).is_some_and(|order| order.is_ge())
    };
    let (name, first, last) = (each.letter.name, plainly(first), plainly(last));
    extremes(set).into_iter().all(is_outside).then(|| Warning {
        reading: format!("Of {first}..{last}, {name} takes only the values from 1 to 3m."),
        corrected: None,
    })
}

/// `all i: b(i+1) > b(i)`, which is settled by an i whose index does not exist.
fn overrun(
    source: &ParsedText,
    places: &TokenRange,
    quantifier: Quantifier,
    loops: &[Loop],
    each: &Loop,
) -> Option<Warning> {
    let settles = quantifier == Quantifier::Some;
    let indices = source.phrases.indices.iter().map(|(_, index)| index);
    let own = Vec::from_iter(indices.filter(|index| index.innermost_letter() == Some(each.letter)));
    // The page checks at every keystroke, so the body is evaluated only where an index is missing.
    let lacks_index =
        |evaluator: &Evaluator| own.iter().any(|index| evaluator.place(index).is_none());
    let [found, again] = extremes(&SET).map(|evaluator| {
        let evaluators = evaluator
            .values(each)
            .map(|value| evaluator.with(each.letter, value));
        let mut settling = evaluators
            .filter(lacks_index)
            .filter(|evaluator| evaluator.holds(&each.body) == settles);
        settling.find_map(|evaluator| {
            Some((
                to_blame(&each.body, evaluator, each.letter, true)?,
                evaluator,
            ))
        })
    });
    let (index, evaluator) = again.and(found)?;
    let is_too_low = evaluator.value(index)?.compare(&Exact::whole(1)).is_lt();
    let range = |other: &Loop| {
        let usual = [Amount::Whole(1), Amount::last_index()];
        let mut range = other
            .range
            .as_ref()
            .unwrap_or(&usual)
            .each_ref()
            .map(plainly);
        if other.letter == each.letter {
            let (end, bound) = bound(index, each.letter, is_too_low)?;
            range[end] = bound;
        }
        Some(format!(
            "{} in {}..{}",
            other.letter.name, range[0], range[1]
        ))
    };
    let ranges: Option<Vec<_>> = loops.iter().map(range).collect();
    let (name, index) = (each.letter.name, plainly(index));
    Some(Warning {
        reading: format!(
            "{name} also takes a value at which the index {index} does not exist. \
             The comparison is false there, whatever the numbers are."
        ),
        corrected: ranges.map(|ranges| source.replacing(places, &ranges.join(", "))),
    })
}

/// The end of the letter's range, 0 or 1, and its value, that keep an index in the set.
fn bound(index: &Amount, letter: Letter, is_too_low: bool) -> Option<(usize, String)> {
    let limit = if is_too_low {
        Amount::Whole(1)
    } else {
        Amount::last_index()
    };
    let excess = LinearIndex::of(&index.clone().combine(Operator::Minus, limit))?;
    let step = Some(excess.multiple(letter.name)).filter(|&step| step != 0)?;
    let rest = excess.plus(-step, &LinearIndex::of(&Amount::Letter(letter))?)?;
    let bound = LinearIndex::default().plus(-step.signum(), &rest)?;
    let bound = match step.abs() {
        1 => bound.to_string(),
        step => format!("({bound})/{step}"),
    };
    Some((usize::from(is_too_low == (step < 0)), bound))
}

/// A missing index with this letter, if the condition owes its truth or falsity to that.
///
/// A guard, as in `i = 3m or …`, clears the index. It cannot where the missing index would settle
/// the whole loop `alone`, as in `all i: i < 3m and …`.
fn to_blame<'a>(
    condition: &'a Condition,
    evaluator: Evaluator,
    letter: Letter,
    alone: bool,
) -> Option<&'a Amount> {
    let missing = |amount: &'a Amount| {
        let indices = amount.parts().into_iter().flat_map(|part| match part {
            Amount::B(index) | Amount::Ways(index) => vec![&**index],
            Amount::Sum(first, last) => vec![&**first, &**last],
            _ => Vec::new(),
        });
        let mut own = indices.filter(|index| index.innermost_letter() == Some(letter));
        own.find(|index| evaluator.place(index).is_none())
    };
    let (parts, decisive) = match condition {
        Condition::Chain(first, links) => {
            return missing(first).or_else(|| links.iter().find_map(|(_, next)| missing(next)));
        }
        Condition::Member(number, _) => return missing(number),
        Condition::Not(inner) => return to_blame(inner, evaluator, letter, alone),
        Condition::Joined(connective, parts) => (
            parts.iter().map(|part| (part, evaluator)).collect_vec(),
            *connective == Connective::Or,
        ),
        Condition::Quantified(quantifier, each) => {
            let parts = evaluator
                .values(each)
                .map(|value| (&each.body, evaluator.with(each.letter, value)));
            (parts.collect(), *quantifier == Quantifier::Some)
        }
    };
    let truth = evaluator.holds(condition);
    let one_decides = truth == decisive;
    let causes = parts
        .into_iter()
        .filter(|(part, evaluator)| evaluator.holds(part) == truth);
    let mut blamed =
        causes.map(|(part, evaluator)| to_blame(part, evaluator, letter, alone && one_decides));
    match one_decides && !alone {
        true => blamed.collect::<Option<Vec<_>>>()?.pop(),
        false => blamed.find_map(|index| index),
    }
}
