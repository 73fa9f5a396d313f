//! Indices that never exist, and numbers of the set that stand where an index should.

use itertools::iproduct;

use super::Warning;
use super::linear::{LinearIndex, ONE};
use crate::lab::evaluate::Evaluator;
use crate::lab::source::{ParsedText, TokenRange};
use crate::lab::syntax::{Amount, Operator};
use crate::lab::token::TokenKind;
use crate::lab::write::plainly;
use crate::numbers::MAX_N;

pub fn warnings(source: &ParsedText) -> Vec<Warning> {
    let warning = |(places, index): &(TokenRange, Amount)| {
        let mut factors = source.phrases.factors.iter();
        let (term, _) =
            factors.find(|(term, _)| term.start < places.start && places.end <= term.end)?;
        let term = source.quote(term);
        if is_number_of_set(index) {
            let reading = format!(
                "In “{term}”, a number of the set is read as an index: a place from 1 to 3m."
            );
            let corrected = match index {
                Amount::B(inner) => Some(with_indices(source, vec![(places, plainly(inner))])),
                _ => None,
            };
            return Some(Warning { reading, corrected });
        }
        never_exists(index).then(|| Warning {
            reading: format!(
                "“{term}” never exists, since the indices run from 1 to 3m. A comparison with it is always false."
            ),
            corrected: nearest(source, places, index).map(|changes| with_indices(source, changes)),
        })
    };
    source.phrases.indices.iter().filter_map(warning).collect()
}

/// Whether it grows with the numbers of the set. A remainder or a quotient of them need not.
fn is_number_of_set(amount: &Amount) -> bool {
    match amount {
        Amount::B(_) | Amount::S1 | Amount::S2 | Amount::Sum(..) => true,
        Amount::Combined(_, Operator::Modulo, _) => false,
        Amount::Combined(left, Operator::Over, right) => {
            is_number_of_set(left) && !is_number_of_set(right)
        }
        Amount::Combined(left, _, right) => is_number_of_set(left) || is_number_of_set(right),
        Amount::Negated(inner) => is_number_of_set(inner),
        Amount::Call(_, arguments) => arguments.iter().all(is_number_of_set),
        _ => false,
    }
}

/// Whether an index depends on m and letters alone, and misses the set at every size.
pub fn never_exists(index: &Amount) -> bool {
    use Amount::*;
    let is_plain = |part| {
        matches!(
            part,
            &(Whole(_) | Letter(_) | M | Negated(_) | Combined(..) | Call(..))
        )
    };
    let numbers = Vec::from_iter(1..=3 * u64::from(MAX_N));
    let exists = |m: u32| {
        let evaluator = Evaluator::of(&numbers[..3 * m as usize]);
        let most = if index.innermost_letter().is_some() {
            3 * m
        } else {
            1
        };
        // Every combination of three letters would take too long.
        let mut letters =
            (1..=most).flat_map(|value| iproduct!([1, value], [1, value], [1, value]));
        letters.any(|letters| {
            evaluator
                .with_letters(letters.into())
                .place(index)
                .is_some()
        })
    };
    index.parts().into_iter().all(is_plain) && !(1..=MAX_N).any(exists)
}

/// The indices to change. A programmer counts from 0, and from the end by negative numbers.
fn nearest<'a>(
    source: &'a ParsedText,
    places: &'a TokenRange,
    index: &Amount,
) -> Option<Vec<(&'a TokenRange, String)>> {
    let linear = fixed(index)?;
    let is_zero = |(_, index): &(_, Amount)| fixed(index).and_then(|it| it.constant()) == Some(0);
    let counts_from_0 = source.phrases.indices.iter().any(is_zero);
    if counts_from_0
        && matches!(linear.constant(), Some(..=0))
        && let Some(changes) = counted_from_1(source)
    {
        return Some(changes);
    }
    let nearest = match linear.constant() {
        Some(0) => "1".to_owned(),
        Some(..0) => moved(index)?,
        _ if linear.multiple('m') >= 3 => "3m".to_owned(),
        _ => return None,
    };
    Some(vec![(places, nearest)])
}

/// Every index moved at once, if they all can be and some `b[1]` or `b[2m-1]` suggests it.
fn counted_from_1<'a>(source: &'a ParsedText) -> Option<Vec<(&'a TokenRange, String)>> {
    let (mut changes, mut is_suggested) = (Vec::new(), false);
    for (places, index) in &source.phrases.indices {
        if let Some(linear) = fixed(index) {
            is_suggested |= linear.multiple(ONE) != 0;
            changes.push((places, moved(index)?));
        }
    }
    is_suggested.then_some(changes)
}

/// A programmer's index as the language has it, if that exists.
fn moved(index: &Amount) -> Option<String> {
    let moved = match fixed(index)?.constant() {
        Some(..0) => plus_one(index).combine(Operator::Plus, Amount::last_index()),
        _ => plus_one(index),
    };
    let linear = LinearIndex::of(&moved).filter(|_| !never_exists(&moved))?;
    Some(linear.to_string())
}

/// An index that no letter changes.
fn fixed(index: &Amount) -> Option<LinearIndex> {
    LinearIndex::of(index).filter(|_| index.innermost_letter().is_none())
}

fn plus_one(index: &Amount) -> Amount {
    index.clone().combine(Operator::Plus, Amount::Whole(1))
}

/// The text with other indices in these places, which are in order.
fn with_indices(source: &ParsedText, changes: Vec<(&TokenRange, String)>) -> String {
    let mut text = source.text.to_owned();
    for (places, index) in changes.into_iter().rev() {
        let index = match source.kind_before(places.start) {
            TokenKind::B | TokenKind::Ways => format!("({index})"),
            _ => index,
        };
        text.replace_range(source.span(places), &index);
    }
    text
}
