//! Notation that the language says in another shape.

use num_rational::Ratio;

use super::TokenEdit;
use super::alternatives::{either_sign, listed_values, lost_subject};
use super::tokens::{boundary, rest_of_claim, side_until, spelled, tight};
use crate::lab::parse;
use crate::lab::source::ParsedText;
use crate::lab::syntax::{Amount, Operator, Relation};
use crate::lab::token::TokenKind;
use crate::lab::write::plainly;

pub fn guesses(source: &ParsedText, at: usize) -> Vec<TokenEdit> {
    let shapes = [
        implication,
        power,
        decimal,
        dotted_sum,
        bars,
        divides,
        lost_subject,
        listed_values,
        either_sign,
        early_modulus,
        bare_count,
        bounded_letter,
        lost_sign,
    ];
    shapes
        .iter()
        .filter_map(|guess| guess(source, at))
        .collect()
}

/// `i < m => b(i) < 9`.
fn implication(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let arrow = spelled(
        source,
        at,
        "=>; ->; ==>; →; ⇒; implies; \\implies; \\rightarrow",
    )?;
    let is_start = |kind| matches!(kind, TokenKind::Colon | TokenKind::Framing);
    let start = boundary(source, (0..arrow.start).rev(), is_start, -1).map_or(0, |at| at + 1);
    Some((
        start..arrow.end,
        format!("not ({}) or", source.quote(&(start..arrow.start))),
    ))
}

/// `m^2`, `m**3` and `m²`.
fn power(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let (base, _) = source.factor_until(at)?;
    let square = spelled(source, at, "²; ^2; **2; ^{2}").map(|places| (places, 2));
    let (exponent, times) =
        square.or(spelled(source, at, "³; ^3; **3; ^{3}").map(|places| (places, 3)))?;
    let signs = base
        .clone()
        .take_while(|&at| matches!(source.kind(at), TokenKind::Operator(_)))
        .count();
    let product = vec![source.quote(&(base.start + signs..base.end)); times].join("*");
    let is_divisor = ["/", "÷", "%", "mod"]
        .iter()
        .any(|sign| source.quote(&(0..base.start)).ends_with(sign));
    Some((
        base.start + signs..exponent.end,
        if is_divisor {
            format!("({product})")
        } else {
            product
        },
    ))
}

/// `b1 + b2 + … + bm`.
fn dotted_sum(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let plus = TokenKind::Operator(Operator::Plus);
    if [source.kind_before(at), source.kind(at), source.kind(at + 1)]
        != [plus, TokenKind::Dots, plus]
    {
        return None;
    }
    let term_before = |start: usize| match source.factor_until(start.checked_sub(1)?)? {
        (places, Amount::B(index)) if source.kind_before(start) == plus => {
            Some((places.start, index))
        }
        _ => None,
    };
    let terms = std::iter::successors(term_before(at), |&(start, _)| term_before(start));
    let (start, first) = terms.last()?;
    // The parser stopped at the dots, so the last term is read by itself.
    let (_, after) = parse::rule(&source.text[source.tokens[at + 2].span.start..]);
    let (places, Amount::B(last)) = after.factor_from(0)? else {
        return None;
    };
    let sum = format!("sum({}, {})", plainly(first), plainly(last));
    Some((start..at + 2 + places.end, sum))
}

/// `1.5`.
fn decimal(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let (whole, Amount::Whole(_)) = source.factor_until(at)? else {
        return None;
    };
    let places = whole.start..(at + 2).min(source.tokens.len());
    let (whole, digits) = source
        .quote(&places)
        .split_once('.')
        .filter(|(_, digits)| !digits.is_empty())?;
    let value: u64 = [whole, digits].concat().parse().ok()?;
    Some((
        places,
        format!(
            "({})",
            Ratio::new(value, 10u64.checked_pow(digits.len() as u32)?)
        ),
    ))
}

/// `|S1 - S2|` and `⌊S1/2⌋`.
fn bars(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let ends = |at: usize, signs: [&str; 2]| {
        signs
            .iter()
            .any(|sign| source.tokens[at].text.ends_with(sign))
    };
    let mut later = at + 1..source.tokens.len();
    let (name, end) = match source.kind(at) {
        TokenKind::Bar => ("abs", later.find(|&at| source.kind(at) == TokenKind::Bar)?),
        _ if ends(at, ["⌊", "lfloor"]) => ("floor", later.find(|&at| ends(at, ["⌋", "rfloor"]))?),
        _ => return None,
    };
    Some((
        at..end + 1,
        format!("{name}({})", source.quote(&(at + 1..end))),
    ))
}

/// `2 | S1` and `S1 is divisible by 2`.
fn divides(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let forms = [
        ("|; ∣; \\mid; divides", true, "="),
        ("∤; \\nmid; does not divide", true, "!="),
        (
            "is divisible by; divisible by; is a multiple of",
            false,
            "=",
        ),
        (
            "is not divisible by; not divisible by; is not a multiple of",
            false,
            "!=",
        ),
    ];
    forms
        .iter()
        .find_map(|&(words, is_divisor_first, relation)| {
            let words = spelled(source, at, words)?;
            let (left, right) = (
                side_until(source, words.start)?,
                rest_of_claim(source, words.end)?,
            );
            let (places, left, right) = (
                left.start..right.end,
                tight(source, &left),
                tight(source, &right),
            );
            let (dividend, divisor) = if is_divisor_first {
                (right, left)
            } else {
                (left, right)
            };
            // `m = 1 | m = 2` has no divisor.
            let has_relation = |kind| matches!(kind, TokenKind::Relation(_));
            let is_alone = boundary(source, places.clone(), has_relation, 1).is_none()
                && !has_relation(source.kind_before(places.start));
            is_alone.then(|| (places, format!("{dividend} % {divisor} {relation} 0")))
        })
}

/// `S1 + S2 (mod 2) = 1`.
fn early_modulus(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let side = side_until(source, at)
        .filter(|_| source.kind(at + 1) == TokenKind::Operator(Operator::Modulo))?;
    let modulus = rest_of_claim(source, at + 2)?;
    let new = format!("{} % {}", tight(source, &side), tight(source, &modulus));
    let is_first = !matches!(source.kind_before(side.start), TokenKind::Relation(_));
    (is_first && source.kind(modulus.end) == TokenKind::Close(')'))
        .then_some((side.start..modulus.end + 1, new))
}

/// `count i: b(i) > 5 = 2`, where the count takes in the comparison that was meant for it.
fn bare_count(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let (count, Amount::Count(_)) = source.factor_until(at)? else {
        return None;
    };
    let sign = boundary(
        source,
        count.clone().rev(),
        |kind| matches!(kind, TokenKind::Relation(_)),
        -1,
    )?;
    Some((
        count.start..sign,
        format!("({})", source.quote(&(count.start..sign))),
    ))
}

/// `all i > 2m: …`.
fn bounded_letter(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let (TokenKind::Letter(_), TokenKind::Relation(relation)) =
        (source.kind_before(at), source.kind(at))
    else {
        return None;
    };
    let is_end = |kind| matches!(kind, TokenKind::Colon | TokenKind::Comma);
    let end = boundary(source, at + 1..source.tokens.len(), is_end, 1)?;
    let bound = source.quote(&(at + 1..end));
    let range = match relation {
        Relation::Less => format!("1..{bound}-1"),
        Relation::AtMost => format!("1..{bound}"),
        Relation::AtLeast => format!("{bound}..3m"),
        Relation::Greater => format!("{bound}+1..3m"),
        _ => return None,
    };
    Some((at..end, format!("in {range}")))
}

/// `2 m` and `some i b(i) > 1`.
fn lost_sign(source: &ParsedText, at: usize) -> Option<TokenEdit> {
    let sign = match source.factor_until(at) {
        Some((_, Amount::Whole(_) | Amount::M)) if source.kind(at).starts_term() => "* ",
        None if matches!(source.kind_before(at), TokenKind::Letter(_)) => ": ",
        _ => return None,
    };
    Some((at..at, sign.to_owned()))
}
