//! An index or a divisor whose brackets the author left out.

use super::Warning;
use super::indices::never_exists;
use super::linear::LinearIndex;
use crate::lab::source::{ParsedText, TokenRange};
use crate::lab::syntax::{Amount, Operator};
use crate::lab::token::TokenKind;
use crate::lab::write::plainly;

const MODULO: TokenKind = TokenKind::Operator(Operator::Modulo);

pub fn warnings(source: &ParsedText) -> Vec<Warning> {
    let phrases = &source.phrases;
    let indices = phrases
        .indices
        .iter()
        .filter_map(|index| short_index(source, index));
    let divisors = phrases
        .factors
        .iter()
        .filter_map(|factor| short_divisor(source, factor));
    indices.chain(divisors).collect()
}

/// `b2m+1` and `b2*m`, where the index ends sooner than it seems to.
fn short_index(source: &ParsedText, (places, index): &(TokenRange, Amount)) -> Option<Warning> {
    let name = places.start - 1;
    let is_bare = !matches!(source.kind(places.end - 1), TokenKind::Close(_));
    if !is_bare || !matches!(source.kind(name), TokenKind::B | TokenKind::Ways) {
        return None;
    }
    let (mut end, mut longer) = (places.end, index.clone());
    if let (Amount::Whole(2 | 3), TokenKind::Operator(Operator::Times), TokenKind::M) =
        (index, source.kind(end), source.kind(end + 1))
    {
        (end, longer) = (end + 2, longer.combine(Operator::Times, Amount::M));
    } else if let Amount::Whole(_) = index {
        return None;
    }
    // A space ends an index, unless that leaves `b2m + 1 - b2m`.
    let is_repeated_at = |start| {
        let again = source.factor_from(start).map(|(_, term)| term);
        again == source.factor_from(name).map(|(_, term)| term)
    };
    while let TokenKind::Operator(sign @ (Operator::Plus | Operator::Minus)) = source.kind(end)
        && let Some((after, step)) = index_step(source, end + 1)
        && (source.tokens[end].is_glued || is_repeated_at(after + 1))
    {
        (end, longer) = (after, longer.combine(sign, step));
    }
    let is_spaced = matches!(index, Amount::Whole(_)) && !source.tokens[places.end].is_glued;
    if end == places.end || is_spaced || never_exists(&longer) {
        return None;
    }
    let start = places.start + usize::from(source.kind(places.start) == TokenKind::Underscore);
    let (whole, rest) = (
        source.quote(&(name..end)),
        source.quote(&(places.end + 1..end)),
    );
    let (term, sign) = (
        plainly(&source.factor_from(name)?.1),
        source.tokens[places.end].text,
    );
    Some(Warning {
        reading: format!("“{whole}” is read as {term} {sign} {rest}."),
        corrected: Some(source.replacing(
            &(places.start..end),
            &format!("({})", source.quote(&(start..end))),
        )),
    })
}

/// A summand such as `1`, `i` or `2m` that starts here, and its end.
fn index_step(source: &ParsedText, start: usize) -> Option<(usize, Amount)> {
    let (places, first) = source.factor_from(start)?;
    let (mut end, mut step) = (places.end, first.clone());
    if let Some((places, second)) = source.factor_from(end) {
        (end, step) = (places.end, step.combine(Operator::Times, second.clone()));
    }
    let goes_on = matches!(
        source.kind(end),
        TokenKind::Operator(Operator::Times | Operator::Over) | MODULO
    );
    let is_step = !goes_on && source.factor_from(end).is_none() && LinearIndex::of(&step).is_some();
    is_step.then_some((end, step))
}

/// `S1/2m`, which divides by 2 alone.
fn short_divisor(source: &ParsedText, (places, divisor): &(TokenRange, Amount)) -> Option<Warning> {
    let sign = source.kind_before(places.start);
    if !matches!(sign, TokenKind::Operator(Operator::Over) | MODULO) {
        return None;
    }
    let (before, dividend) = source.factor_until(places.start - 1)?;
    // `3/2m` is how one and a half m is typed.
    let is_fraction =
        sign != MODULO && matches!([dividend, divisor], [Amount::Whole(_), Amount::Whole(_)]);
    let factors = std::iter::successors(source.factor_from(places.end), |(last, _)| {
        source.factor_from(last.end)
    });
    let product = places.start..factors.last().filter(|_| !is_fraction)?.0.end;
    Some(Warning {
        reading: format!(
            "“{}” is read as ({}) * {}.",
            source.quote(&(before.start..product.end)),
            source.quote(&(before.start..places.end)),
            source.quote(&(places.end..product.end)),
        ),
        corrected: Some(source.bracketing(&product)),
    })
}
