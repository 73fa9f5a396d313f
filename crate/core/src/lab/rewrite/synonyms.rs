//! Words and signs that the language spells in another way.

use std::cmp::Reverse;

use super::TokenEdit;
use super::tokens::spelled;
use crate::lab::source::ParsedText;
use crate::lab::token::TokenKind;

/// What to write, and the spellings that it replaces, which `;` divides. Spaces do not count.
const SYNONYMS: &[(&str, &str)] = &[
    ("then cut", "=> cut; -> cut; then prune"),
    (">=", "=>; > =; ≧; is at least; is greater than or equal to"),
    ("<=", "=<; < =; ≦; is at most; is less than or equal to"),
    ("!=", "=/=; /=; =!; ~=; ! =; !==; not ="),
    ("!=", "is not equal to; does not equal; is not"),
    (">", "is greater than; is more than; greater than; exceeds"),
    ("<", "is less than; is smaller than; less than"),
    ("=", "===; is equal to; equals; is"),
    ("is", "=; ==; are"),
    ("is not", "!=; ≠"),
    ("+", "plus"),
    ("-", "minus; —"),
    ("*", "times; x"),
    ("mod", "modulo"),
    ("2m", "2n"),
    ("b(3m", "b(last; b(end"),
    ("b(3m)", "b[last]; b[end]; b_last; b_max; last; largest"),
    (
        "b(1)",
        "b(first); b[first]; b_first; b_min; first; smallest",
    ),
    ("max", "max(set); max(b); max(s)"),
    ("min", "min(set); min(b); min(s)"),
    ("3m", "len(b); len(set); size; |s|; 3n"),
    ("S1", "sum(low); lows"),
    ("S2", "sum(high); highs"),
    ("(S1 + S2)", "sum(set); sum(b); sum(all); total"),
    ("(S1/(2m))", "mean(low); average(low); avg(low)"),
    ("(S2/m)", "mean(high); average(high); avg(high)"),
    ("b(2)", "second smallest"),
    ("b(3m-1)", "second largest"),
    (
        "odds",
        "count(odd); count(odds); number of odds; number of odd numbers; #odds; #odd; odd",
    ),
    (
        "evens",
        "count(even); count(evens); number of evens; number of even numbers; #evens; #even; even",
    ),
    ("all", "every; each"),
    ("some", "any"),
    ("not some", "no"),
    (" such", ", such"),
    ("exists", "is an; is a; exists an; exists a"),
    (": ", ",; |; .; with; where; s.t."),
    (", ", ",...,; ,…,; ..; ...; …; :; to"),
    ("..", "to; ,"),
    ("in", "from; ="),
    ("or", "|"),
];

/// The longest come first.
pub fn guesses(source: &ParsedText, at: usize) -> Vec<TokenEdit> {
    // After `is` or a comma, and at the `odd` of `m = odd`, the fault may lie one token back.
    let is_late = matches!(
        source.kind_before(at),
        TokenKind::Is | TokenKind::Not | TokenKind::Comma
    ) || matches!(source.kind(at), TokenKind::Parity(_));
    let mut guesses = Vec::new();
    for at in at.saturating_sub(is_late.into())..=at {
        let guess = |(new, old): &(&str, &str)| Some((spelled(source, at, old)?, new.to_string()));
        guesses.extend(SYNONYMS.iter().filter_map(guess));
    }
    guesses.sort_by_key(|(places, _)| Reverse(places.len()));
    guesses
}
