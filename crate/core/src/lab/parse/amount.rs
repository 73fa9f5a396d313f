//! The grammar of amounts.

use std::mem;

use winnow::Parser;
use winnow::combinator::{opt, preceded, separated, separated_foldl1};
use winnow::error::{ErrMode, ParserError};
use winnow::stream::Stream;
use winnow::token::any;

use super::{
    Parsed, ParserInput, accept, bracketed, expected, listed, nested, next, opens_modulus, refuse,
    require, the,
};
use crate::lab::syntax::{Amount, Function, Letter, Operator};
use crate::lab::token::{Token, TokenKind};

pub fn amount(input: &mut ParserInput) -> Parsed<Amount> {
    let sign = any.verify_map(|token: &Token| match token.kind {
        TokenKind::Operator(sign @ (Operator::Plus | Operator::Minus)) => Some(sign),
        _ => None,
    });
    separated_foldl1(product, sign, Amount::combine).parse_next(input)
}

fn product(input: &mut ParserInput) -> Parsed<Amount> {
    let mut product = factor(input)?;
    while let Some((sign, next)) = opt((product_sign, factor)).parse_next(input)? {
        product = product.combine(sign, next);
    }
    Ok(product)
}

/// A sign that is left out, as in `2m`, needs its factors to touch. In `1 b2`, it is more likely
/// that a + has been lost.
fn product_sign(input: &mut ParserInput) -> Parsed<Operator> {
    let token = next(input);
    let is_congruence = input.state.congruence == Some(input.state.nesting);
    match token.kind {
        TokenKind::Operator(Operator::Modulo) if is_congruence => Err(ErrMode::from_input(input)),
        TokenKind::Operator(sign @ (Operator::Times | Operator::Over | Operator::Modulo)) => {
            any.value(sign).parse_next(input)
        }
        kind if kind.starts_term() && token.is_glued && !opens_modulus(input) => {
            Ok(Operator::Times)
        }
        _ => Err(ErrMode::from_input(input)),
    }
}

fn factor(input: &mut ParserInput) -> Parsed<Amount> {
    listed(input, |phrases| &mut phrases.factors, term)
}

fn term(input: &mut ParserInput) -> Parsed<Amount> {
    let token = next(input);
    let mut alone = |term| any.value(term).parse_next(input);
    match token.kind {
        TokenKind::Whole(value) => alone(Amount::Whole(value)),
        TokenKind::M => alone(Amount::M),
        TokenKind::Low => alone(Amount::S1),
        TokenKind::High => alone(Amount::S2),
        TokenKind::Odds => alone(Amount::Odds),
        TokenKind::Evens => alone(Amount::Evens),
        TokenKind::Letter(name) => letter(input, name),
        TokenKind::B => named_index(input).map(|index| Amount::B(Box::new(index))),
        TokenKind::Ways => named_index(input).map(|index| Amount::Ways(Box::new(index))),
        TokenKind::S => match any
            .parse_next(input)
            .and_then(|name| subscript(input, name))
        {
            Ok(Amount::Whole(1)) => Ok(Amount::S1),
            Ok(Amount::Whole(2)) => Ok(Amount::S2),
            _ => refuse(token, "Expected S1 or S2."),
        },
        TokenKind::Sum => preceded(any, sum).parse_next(input),
        TokenKind::Count => (input.state.count)(input),
        TokenKind::Function(function) => call(input, function),
        TokenKind::Fraction => {
            input.next_token();
            let above = bracketed(input, amount)?;
            Ok(above.combine(Operator::Over, bracketed(input, amount)?))
        }
        TokenKind::Operator(Operator::Minus) => {
            nested(input, factor).map(|inner| Amount::Negated(Box::new(inner)))
        }
        TokenKind::Open(_) => bracketed(input, amount),
        _ => expected(input, "a number or a term such as S1 or b(1)"),
    }
}

fn letter(input: &mut ParserInput, name: char) -> Parsed<Amount> {
    let token = any.parse_next(input)?;
    let advice = match input.state.letters.iter().rposition(|&bound| bound == name) {
        Some(depth) => return Ok(Amount::Letter(Letter { name, depth })),
        None if name == 'n' => {
            "A rule sees only the numbers left, so it has no n. They make m triples.".to_owned()
        }
        None if input.state.is_in_index => format!(
            "{name} has no value here. Write a number in its place, \
             or put “some {name}:” or “all {name}:” in front."
        ),
        None => format!(
            "{name} has no value here. The numbers left are b(1), b(2), …, b(3m), \
             from the smallest up. For any one of them, write “some i:” and then b(i)."
        ),
    };
    refuse(token, advice)
}

fn index(
    input: &mut ParserInput,
    parser: impl FnOnce(&mut ParserInput) -> Parsed<Amount>,
) -> Parsed<Amount> {
    let outer = mem::replace(&mut input.state.is_in_index, true);
    let index = listed(input, |phrases| &mut phrases.indices, parser);
    input.state.is_in_index = outer;
    index
}

fn named_index(input: &mut ParserInput) -> Parsed<Amount> {
    let name = any.parse_next(input)?;
    index(input, |input| subscript(input, name))
}

/// What follows the name in `b(2m+1)`, `b_{2m+1}`, `b1`, `b_i` or `b2m`.
fn subscript(input: &mut ParserInput, name: &Token) -> Parsed<Amount> {
    accept(input, TokenKind::Underscore);
    let is_symbol = |token: &Token| matches!(token.kind, TokenKind::M | TokenKind::Letter(_));
    match next(input).kind {
        TokenKind::Open(_) => bracketed(input, amount),
        TokenKind::M | TokenKind::Letter(_) => term(input),
        TokenKind::Whole(_) => {
            let (number, token) = (term(input)?, next(input));
            match token.is_glued && is_symbol(token) && name.kind != TokenKind::S {
                true => Ok(number.combine(Operator::Times, term(input)?)),
                false => Ok(number),
            }
        }
        _ => expected(input, &format!("an index, as in {}(1)", name.text)),
    }
}

fn sum(input: &mut ParserInput) -> Parsed<Amount> {
    if !matches!(next(input).kind, TokenKind::Open(_)) {
        return expected(input, "two indices, as in sum(1, m)");
    }
    bracketed(input, |input| {
        let first = index(input, amount)?;
        require(input, TokenKind::Comma, "“,” and a second index")?;
        Ok(Amount::Sum(
            Box::new(first),
            Box::new(index(input, amount)?),
        ))
    })
}

/// Without brackets, `min` and `max` are those of the set.
fn call(input: &mut ParserInput, function: Function) -> Parsed<Amount> {
    input.next_token();
    let is_alone = !matches!(next(input).kind, TokenKind::Open(_)) || opens_modulus(input);
    let arguments = match function {
        Function::Min if is_alone => return Ok(Amount::B(Box::new(Amount::Whole(1)))),
        Function::Max if is_alone => return Ok(Amount::B(Box::new(Amount::last_index()))),
        Function::Abs | Function::Floor => vec![bracketed(input, amount)?],
        Function::Min | Function::Max => bracketed(input, |input| {
            let first = amount(input)?;
            require(input, TokenKind::Comma, "“,” and a second amount")?;
            let rest: Vec<_> = separated(1.., amount, the(TokenKind::Comma)).parse_next(input)?;
            Ok([vec![first], rest].concat())
        })?,
    };
    Ok(Amount::Call(function, arguments))
}
