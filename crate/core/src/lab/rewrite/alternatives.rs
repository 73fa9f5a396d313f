//! Several values for one subject, which the language says as a comparison for each.

use super::TokenEdit;
use super::tokens::{boundary, rest_of_claim, side_until, spelled};
use crate::lab::source::ParsedText;
use crate::lab::syntax::{Connective, Relation};
use crate::lab::token::TokenKind;

/// `m = 1 or 2` and `m > 1 and < 5`.
pub fn lost_subject(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let has_relation = matches!(source.kind(at), TokenKind::Relation(_));
    let start = if has_relation {
        at
    } else {
        side_until(source, at)?.start
    };
    let TokenKind::Connective(connective) = source.kind_before(start) else {
        return None;
    };
    let sign = side_until(source, start - 1)?.start.checked_sub(1)?;
    let (subject, TokenKind::Relation(relation)) = (side_until(source, sign)?, source.kind(sign))
    else {
        return None;
    };
    let repeated = source.quote(&(subject.start..sign + usize::from(!has_relation)));
    // "Not 1 or 2" means neither.
    let is_neither = relation == Relation::Unequal && !has_relation;
    let is_or = connective == Connective::Or && !is_neither;
    let end = rest_of_claim(source, at)
        .filter(|rest| has_relation || rest.is_empty())?
        .end;
    let (first, second) = (
        source.quote(&(subject.start..start - 1)),
        source.quote(&(start..end)),
    );
    let both = format!(
        "{first} {} {repeated} {second}",
        if is_or { "or" } else { "and" }
    );
    let [and, or] = [Connective::And, Connective::Or].map(TokenKind::Connective);
    let both = match [source.kind_before(subject.start), source.kind(end)] {
        around if !is_or || !around.contains(&and) => both,
        around if around == [or, and] => return None,
        _ => format!("({both})"),
    };
    Some((subject.start..end, both))
}

/// `m in {2, 3}`.
pub fn listed_values(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let (TokenKind::In(is_in), TokenKind::Open('}')) = (source.kind_before(at), source.kind(at))
    else {
        return None;
    };
    let is_negated = source.kind_before(at - 1) == TokenKind::Not;
    let subject = (at.saturating_sub(3)..at).find_map(|end| {
        let is_verb = |at| matches!(source.kind(at), TokenKind::Is | TokenKind::Not);
        side_until(source, end).filter(|_| (end..at - 1).all(is_verb))
    })?;
    let (mut values, mut end) = (Vec::new(), at);
    while end == at || source.kind(end) == TokenKind::Comma {
        let start = end + 1;
        let is_comma = |kind| kind == TokenKind::Comma;
        end = boundary(source, start..source.tokens.len(), is_comma, 1)?;
        values.push(source.quote(&(start..end)));
    }
    let claim = one_of(source.quote(&subject), &values, is_in != is_negated);
    Some((subject.start..end + 1, claim))
}

/// `S1 - S2 = ±2`.
pub fn either_sign(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let sign = spelled(source, at, "±; \\pm")?;
    let is_equal = match source.kind_before(sign.start) {
        TokenKind::Relation(Relation::Equal) => true,
        TokenKind::Relation(Relation::Unequal) => false,
        _ => return None,
    };
    let subject = side_until(source, sign.start - 1)?;
    let rest = rest_of_claim(source, sign.end)?;
    let value = source.quote(&rest);
    let values = [value, &format!("-{value}")];
    let claim = one_of(source.quote(&subject), &values, is_equal);
    Some((subject.start..rest.end, claim))
}

/// That the subject is one of the values, or with `false` none of them.
fn one_of(subject: &str, values: &[&str], is_one: bool) -> String {
    let (relation, connective) = if is_one {
        ("=", " or ")
    } else {
        ("!=", " and ")
    };
    let claims = values.iter().map(|it| format!("{subject} {relation} {it}"));
    format!("({})", claims.collect::<Vec<_>>().join(connective))
}
