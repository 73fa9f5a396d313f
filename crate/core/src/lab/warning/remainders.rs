//! A `mod` that takes the remainder of less than its author meant.

use super::Warning;
use crate::lab::source::{ParsedText, TokenRange};
use crate::lab::syntax::{Amount, Operator, Relation};
use crate::lab::token::TokenKind;

const MODULO: TokenKind = TokenKind::Operator(Operator::Modulo);
const PLUS_MINUS: [TokenKind; 2] = [
    TokenKind::Operator(Operator::Plus),
    TokenKind::Operator(Operator::Minus),
];

pub fn warnings(source: &ParsedText) -> Vec<Warning> {
    let sides = source.phrases.sides.iter();
    sides
        .filter_map(|(side, _)| warning(source, side))
        .collect()
}

/// For a side that ends in its only remainder.
fn warning(source: &ParsedText, side: &TokenRange) -> Option<Warning> {
    let is_one_factor = source.factor_from(side.start)?.0 == *side;
    let inner = match source.kind(side.start) {
        TokenKind::Open(_) if is_one_factor => side.start + 1..side.end - 1,
        _ => side.clone(),
    };
    let signs = outer_signs(source, &inner);
    let (&sign, earlier) = signs.split_last()?;
    if source.kind(sign) != MODULO || earlier.iter().any(|&at| source.kind(at) == MODULO) {
        return None;
    }
    let plus = earlier
        .iter()
        .rfind(|&&at| PLUS_MINUS.contains(&source.kind(at)));
    let (places, other) = other_side(source, side)?;
    let corrected = if matches!(other, Amount::Whole(_))
        || places.clone().any(|at| source.kind(at) == MODULO)
    {
        // `S1 + S2 mod 2 = 1`.
        plus.map(|_| source.bracketing(&(inner.start..sign)))?
    } else {
        // `S1 != S2 mod 2`.
        as_congruence(source, places, sign..inner.end).filter(|_| !is_one_factor)?
    };
    let start = plus.map_or(inner.start, |at| at + 1);
    let whole = source.quote(&(start..inner.end));
    let dividend = source.quote(&(start..sign));
    Some(Warning {
        reading: format!("“{whole}” is read as the remainder of {dividend} alone."),
        corrected: Some(corrected),
    })
}

fn as_congruence(source: &ParsedText, left: &TokenRange, modulus: TokenRange) -> Option<String> {
    let TokenKind::Relation(Relation::Equal | Relation::Unequal) = source.kind(left.end) else {
        return None;
    };
    let (sign, divisor) = (
        &source.tokens[modulus.start],
        &source.tokens[modulus.start + 1],
    );
    // Whoever writes `b1 = b3 % b2` means a remainder.
    let is_meant = sign.text == "%" && divisor.kind == TokenKind::B;
    let gap = if sign.is_glued { " " } else { "" };
    let new = format!("{gap}(mod {})", source.quote(&(divisor.place..modulus.end)));
    (left.end < modulus.start && !is_meant).then(|| source.replacing(&modulus, &new))
}

/// The side after this one, or else the one before.
fn other_side<'a>(source: &'a ParsedText, side: &TokenRange) -> Option<&'a (TokenRange, Amount)> {
    let mut sides = source.phrases.sides.iter();
    match (source.kind_before(side.start), source.kind(side.end)) {
        (_, TokenKind::Relation(_)) => sides.rfind(|(other, _)| other.start == side.end + 1),
        (TokenKind::Relation(_), _) => sides.rfind(|(other, _)| other.end + 1 == side.start),
        _ => None,
    }
}

/// The places of the signs between the factors of an amount.
fn outer_signs(source: &ParsedText, amount: &TokenRange) -> Vec<usize> {
    let (mut signs, mut at) = (Vec::new(), amount.start);
    while at < amount.end {
        let factor = source.factor_from(at);
        signs.extend(factor.is_none().then_some(at));
        at = factor.map_or(at + 1, |(places, _)| places.end);
    }
    signs
}
