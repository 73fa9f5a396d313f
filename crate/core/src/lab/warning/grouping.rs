//! Brackets that the author left out, and probably meant.

use super::Doubt;
use super::indices::never_exists;
use super::linear::Linear;
use crate::lab::source::{Places, Source};
use crate::lab::syntax::{Amount, Operator, Relation};
use crate::lab::token::Kind;
use crate::lab::write::plainly;

const MODULO: Kind = Kind::Operator(Operator::Modulo);

pub fn doubts(source: &Source) -> Vec<Doubt> {
    let phrases = &source.phrases;
    let indices = phrases
        .indices
        .iter()
        .filter_map(|index| short_index(source, index));
    let divisors = phrases
        .factors
        .iter()
        .filter_map(|factor| short_divisor(source, factor));
    let remainders = phrases
        .sides
        .iter()
        .filter_map(|(side, _)| short_remainder(source, side));
    indices.chain(divisors).chain(remainders).collect()
}

/// `b2m+1` and `b2*m`, where the index ends sooner than it seems to.
fn short_index(source: &Source, (places, index): &(Places, Amount)) -> Option<Doubt> {
    let name = places.start - 1;
    let is_bare = !matches!(source.kind(places.end - 1), Kind::Close(_));
    if !is_bare || !matches!(source.kind(name), Kind::B | Kind::Ways) {
        return None;
    }
    let (mut end, mut longer) = (places.end, index.clone());
    if let (Amount::Whole(2 | 3), Kind::Operator(Operator::Times), Kind::M) =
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
    while let Kind::Operator(sign @ (Operator::Plus | Operator::Minus)) = source.kind(end)
        && let Some((after, step)) = index_step(source, end + 1)
        && (source.tokens[end].is_glued || is_repeated_at(after + 1))
    {
        (end, longer) = (after, longer.combine(sign, step));
    }
    let is_spaced = matches!(index, Amount::Whole(_)) && !source.tokens[places.end].is_glued;
    if end == places.end || is_spaced || never_exists(&longer) {
        return None;
    }
    let start = places.start + usize::from(source.kind(places.start) == Kind::Underscore);
    let (whole, rest) = (
        source.quote(&(name..end)),
        source.quote(&(places.end + 1..end)),
    );
    let (term, sign) = (
        plainly(&source.factor_from(name)?.1),
        source.tokens[places.end].text,
    );
    Some(Doubt {
        reading: format!("“{whole}” is read as {term} {sign} {rest}."),
        mended: Some(source.replacing(
            &(places.start..end),
            &format!("({})", source.quote(&(start..end))),
        )),
    })
}

/// A summand such as `1`, `i` or `2m` that starts here, and its end.
fn index_step(source: &Source, start: usize) -> Option<(usize, Amount)> {
    let (places, first) = source.factor_from(start)?;
    let (mut end, mut step) = (places.end, first.clone());
    if let Some((places, second)) = source.factor_from(end) {
        (end, step) = (places.end, step.combine(Operator::Times, second.clone()));
    }
    let goes_on = matches!(
        source.kind(end),
        Kind::Operator(Operator::Times | Operator::Over) | MODULO
    );
    let is_step = !goes_on && source.factor_from(end).is_none() && Linear::of(&step).is_some();
    is_step.then_some((end, step))
}

/// `S1/2m`, which divides by 2 alone.
fn short_divisor(source: &Source, (places, divisor): &(Places, Amount)) -> Option<Doubt> {
    let sign = source.kind_before(places.start);
    if !matches!(sign, Kind::Operator(Operator::Over) | MODULO) {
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
    Some(Doubt {
        reading: format!(
            "“{}” is read as ({}) * {}.",
            source.quote(&(before.start..product.end)),
            source.quote(&(before.start..places.end)),
            source.quote(&(places.end..product.end)),
        ),
        mended: Some(source.replacing(&product, &format!("({})", source.quote(&product)))),
    })
}

/// `S1 != S2 mod 2` and `S1 + S2 mod 2 = 1`, which take the remainder of S2 alone.
fn short_remainder(source: &Source, side: &Places) -> Option<Doubt> {
    let inner = match source.factor_from(side.start) {
        Some((all, _)) if all == side && matches!(source.kind(side.start), Kind::Open(_)) => {
            side.start + 1..side.end - 1
        }
        _ => side.clone(),
    };
    let signs = outer_signs(source, &inner);
    let (&sign, earlier) = signs.split_last()?;
    if source.kind(sign) != MODULO || earlier.iter().any(|&at| source.kind(at) == MODULO) {
        return None;
    }
    let is_plus = |&&at: &&usize| {
        matches!(
            source.kind(at),
            Kind::Operator(Operator::Plus | Operator::Minus)
        )
    };
    let start = earlier
        .iter()
        .rfind(is_plus)
        .map_or(inner.start, |at| at + 1);
    let (whole, dividend) = (
        source.quote(&(start..inner.end)),
        source.quote(&(start..sign)),
    );
    let reading = format!("“{whole}” is read as the remainder of {dividend} alone.");

    let is_compared = |at| matches!(source.kind(at), Kind::Relation(_));
    let mut sides = source.phrases.sides.iter();
    let other = match is_compared(side.end) {
        true => sides.rfind(|(other, _)| other.start == side.end + 1),
        false => sides.rfind(|(other, _)| other.end + 1 == side.start && is_compared(other.end)),
    };
    let (other_places, other) = other?;
    let is_remainder = matches!(other, Amount::Whole(_))
        || other_places.clone().any(|at| source.kind(at) == MODULO);
    let is_equation = matches!(
        source.kind(other_places.end),
        Kind::Relation(Relation::Equal | Relation::Unequal)
    );
    let mended = if is_remainder && start > inner.start {
        let sum = inner.start..sign;
        source.replacing(&sum, &format!("({})", source.quote(&sum)))
    } else if !is_remainder && is_equation && other_places.end < side.start && inner == *side {
        let gap = if source.tokens[sign].is_glued {
            " "
        } else {
            ""
        };
        source.replacing(
            &(sign..side.end),
            &format!("{gap}(mod {})", source.quote(&(sign + 1..side.end))),
        )
    } else {
        return None;
    };
    Some(Doubt {
        reading,
        mended: Some(mended),
    })
}

/// The places of the signs between the factors of an amount.
fn outer_signs(source: &Source, amount: &Places) -> Vec<usize> {
    let (mut signs, mut at) = (Vec::new(), amount.start);
    while at < amount.end {
        let factor = source.factor_from(at);
        signs.extend(factor.is_none().then_some(at));
        at = factor.map_or(at + 1, |(places, _)| places.end);
    }
    signs
}
