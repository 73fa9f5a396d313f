//! The grammar of conditions.

use winnow::Parser;
use winnow::combinator::{opt, peek, repeat, separated};
use winnow::stream::Stream;
use winnow::token::any;

use super::amount::amount;
use super::{
    MAX_QUANTIFIERS, Parsed, ParserInput, accept, ahead, bracketed, brackets_hold, expected,
    listed, nested, next, opens_modulus, refuse, require, the,
};
use crate::lab::syntax::{
    Amount, Condition, Connective, Letter, Loop, Operator, Quantifier, Relation,
};
use crate::lab::token::{Token, TokenKind};

pub fn rule(input: &mut ParserInput) -> Parsed<Condition> {
    while accept(input, TokenKind::Framing) {}
    let rule = condition(input)?;
    let is_ending = |kind| {
        matches!(
            kind,
            TokenKind::Framing | TokenKind::FullStop | TokenKind::Comma | TokenKind::Colon
        )
    };
    let ending = Vec::from_iter(ahead(input).take_while(|&kind| kind != TokenKind::End));
    if matches!(
        ending.last(),
        Some(TokenKind::Framing | TokenKind::FullStop)
    ) && ending.iter().copied().all(is_ending)
    {
        input.next_slice(ending.len());
    }
    match next(input).kind {
        TokenKind::Framing => refuse(
            next(input),
            "A rule only says when to cut. Join its conditions with “and” or “or”.",
        ),
        _ => Ok(rule),
    }
}

fn condition(input: &mut ParserInput) -> Parsed<Condition> {
    let clause = |input: &mut ParserInput| joined(input, Connective::And, claim);
    joined(input, Connective::Or, clause)
}

fn joined(
    input: &mut ParserInput,
    connective: Connective,
    part: fn(&mut ParserInput) -> Parsed<Condition>,
) -> Parsed<Condition> {
    let word = the(TokenKind::Connective(connective));
    let mut parts: Vec<_> = separated(1.., part, word).parse_next(input)?;
    Ok(match parts.len() {
        1 => parts.remove(0),
        _ => Condition::Joined(connective, parts),
    })
}

fn claim(input: &mut ParserInput) -> Parsed<Condition> {
    match next(input).kind {
        TokenKind::Not => nested(input, claim).map(|inner| Condition::Not(Box::new(inner))),
        TokenKind::Quantifier(quantifier) => {
            let each = nested(input, |input| loops(input, quantifier))?;
            Ok(Condition::Quantified(quantifier, Box::new(each)))
        }
        _ if brackets_hold(input, makes_a_condition) => bracketed(input, condition),
        _ => comparison(input),
    }
}

/// Tells `(S1 > S2)` from `(S1 + S2)`.
fn makes_a_condition(kind: TokenKind) -> bool {
    use TokenKind::*;
    matches!(
        kind,
        Relation(_) | Congruent(_) | Is | In(_) | Connective(_) | Quantifier(_) | Not
    )
}

/// `count(i: …)`, the one amount that holds a condition.
pub fn count(input: &mut ParserInput) -> Parsed<Amount> {
    let token = next(input);
    let each = |input: &mut ParserInput| match ahead(input).take(2).collect::<Vec<_>>()[..] {
        [TokenKind::Letter(_), TokenKind::Colon | TokenKind::In(true)] => {
            loops(input, Quantifier::Some)
        }
        _ => refuse(
            token,
            "A count names one index, as in count(i: b(i) > 5), where b(i) is the i-th number.",
        ),
    };
    let each = match ahead(input).nth(1) {
        Some(TokenKind::Open(_)) => {
            input.next_token();
            bracketed(input, each)
        }
        _ => nested(input, each),
    };
    Ok(Amount::Count(Box::new(each?)))
}

/// `i, j: …`, as the loop of i around that of j.
fn loops(input: &mut ParserInput, quantifier: Quantifier) -> Parsed<Loop> {
    let (start, depth) = (next(input).place, input.state.letters.len());
    let mut letters = vec![letter(input)?];
    while accept(input, TokenKind::Comma) {
        letters.push(letter(input)?);
    }
    let places = start..next(input).place;
    require(input, TokenKind::Colon, "“:”")?;
    let mut body = condition(input)?;
    input.state.letters.truncate(depth);
    let mut loops = Vec::new();
    for (letter, range) in letters.into_iter().rev() {
        loops.insert(
            0,
            Loop {
                letter,
                range,
                body,
            },
        );
        body = Condition::Quantified(quantifier, Box::new(loops[0].clone()));
    }
    let outermost = loops[0].clone();
    input.state.phrases.loops.push((places, quantifier, loops));
    Ok(outermost)
}

fn letter(input: &mut ParserInput) -> Parsed<(Letter, Option<[Amount; 2]>)> {
    let (token, depth) = (next(input), input.state.letters.len());
    let TokenKind::Letter(name) = token.kind else {
        return expected(input, "a letter such as i, j or k");
    };
    if depth == MAX_QUANTIFIERS {
        let limit = format!("At most {MAX_QUANTIFIERS} letters can run inside one another.");
        return refuse(token, limit);
    }
    input.next_token();
    // The letter has no value in its own range, but it counts towards the limit there.
    input.state.letters.push(' ');
    let range = shared_range(input)?;
    input.state.letters[depth] = name;
    Ok((Letter { name, depth }, range))
}

/// In `i, j in 1..m` the range is that of i too, so it is read ahead for i and again for j.
fn shared_range(input: &mut ParserInput) -> Parsed<Option<[Amount; 2]>> {
    let (start, phrases) = (input.checkpoint(), input.state.phrases.clone());
    let letter = any.verify(|token: &Token| matches!(token.kind, TokenKind::Letter(_)));
    let others: usize = repeat(0.., (the(TokenKind::Comma), letter)).parse_next(input)?;
    let range = accept(input, TokenKind::In(true))
        .then(|| range(input))
        .transpose()?;
    if others > 0 {
        input.reset(&start);
        input.state.phrases = phrases;
    }
    Ok(range)
}

fn range(input: &mut ParserInput) -> Parsed<[Amount; 2]> {
    if next(input).kind == TokenKind::Set {
        let advice = "A letter runs through the indices. Write “some i:” or “all i:”, \
                      and then b(i) for the number.";
        return refuse(next(input), advice);
    }
    if brackets_hold(input, |kind| kind == TokenKind::Dots) {
        return bracketed(input, range);
    }
    let first = amount(input)?;
    opt((the(TokenKind::Comma), peek(the(TokenKind::Dots)))).parse_next(input)?;
    require(input, TokenKind::Dots, "a range such as 1..m")?;
    accept(input, TokenKind::Comma);
    Ok([first, amount(input)?])
}

fn comparison(input: &mut ParserInput) -> Parsed<Condition> {
    let first = side(input)?;
    let has_is = accept(input, TokenKind::Is);
    let is_negated = accept(input, TokenKind::Not);
    match next(input).kind {
        TokenKind::Parity(remainder) if has_is => {
            input.next_token();
            Ok(leaves(first, Amount::Whole(2), !is_negated, remainder))
        }
        TokenKind::In(is_in) => {
            input.next_token();
            if ![TokenKind::Set, TokenKind::S, TokenKind::B]
                .into_iter()
                .any(|name| accept(input, name))
            {
                return expected(input, "“set”, as in “m in set”");
            }
            Ok(Condition::Member(first, is_in != is_negated))
        }
        TokenKind::Congruent(is_equal) if !has_is => {
            input.next_token();
            let outer = input.state.congruence.replace(input.state.nesting);
            let second = amount(input)?;
            input.state.congruence = outer;
            congruence(input, first, is_equal != is_negated, second)
        }
        _ if has_is || is_negated => expected(input, "“is odd”, “is even” or “in set”"),
        _ => chain(input, first),
    }
}

fn side(input: &mut ParserInput) -> Parsed<Amount> {
    listed(input, |phrases| &mut phrases.sides, amount)
}

fn chain(input: &mut ParserInput, first: Amount) -> Parsed<Condition> {
    let relation = any.verify_map(|token: &Token| match token.kind {
        TokenKind::Relation(relation) => Some(relation),
        _ => None,
    });
    let links: Vec<_> = repeat(0.., (relation, side)).parse_next(input)?;
    let has_modulus = opens_modulus(input) || next(input).kind == TokenKind::Modulus;
    match &links[..] {
        [(relation @ (Relation::Equal | Relation::Unequal), second)] if has_modulus => {
            congruence(input, first, *relation == Relation::Equal, second.clone())
        }
        _ if has_modulus => refuse(
            next(input),
            "A modulus ends a comparison of two amounts by = or !=, as in S1 = S2 (mod 2).",
        ),
        [] => expected(input, "a sign such as +, or a comparison such as > or ="),
        _ => Ok(Condition::Chain(first, links)),
    }
}

/// Reads the modulus that ends it.
fn congruence(
    input: &mut ParserInput,
    left: Amount,
    is_equal: bool,
    right: Amount,
) -> Parsed<Condition> {
    let modulus =
        |input: &mut ParserInput| match accept(input, TokenKind::Operator(Operator::Modulo))
            || accept(input, TokenKind::Modulus)
        {
            true => amount(input),
            false => expected(input, "a modulus such as “(mod 2)”"),
        };
    let modulus = match opens_modulus(input) {
        true => bracketed(input, modulus)?,
        false => modulus(input)?,
    };
    let difference = match right {
        Amount::Whole(0) => left,
        _ => left.combine(Operator::Minus, right),
    };
    Ok(leaves(difference, modulus, is_equal, 0))
}

/// `dividend % divisor = remainder`, or the same with `!=`.
fn leaves(dividend: Amount, divisor: Amount, is_equal: bool, remainder: u64) -> Condition {
    let relation = if is_equal {
        Relation::Equal
    } else {
        Relation::Unequal
    };
    let first = dividend.combine(Operator::Modulo, divisor);
    Condition::Chain(first, vec![(relation, Amount::Whole(remainder))])
}
