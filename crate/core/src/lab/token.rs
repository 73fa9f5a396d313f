//! The words and signs of a rule, in all the spellings that people use. Any text has tokens.

use std::ops::Range;

use winnow::combinator::{alt, peek, preceded, repeat};
use winnow::error::EmptyError;
use winnow::token::{any, one_of, take, take_while};
use winnow::{LocatingSlice, Parser};

use super::syntax::{Connective, Function, Operator, Quantifier, Relation};
use crate::numbers::MAX_VALUE;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    pub kind: Kind,
    /// How many tokens come before it.
    pub place: usize,
    pub span: Range<usize>,
    pub text: &'a str,
    /// Whether no space comes before it, as with the m of `2m`.
    pub is_glued: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Whole(u64),
    TooLarge,
    Letter(char),
    M,
    B,
    S,
    Low,
    High,
    Odds,
    Evens,
    Ways,
    Sum,
    Count,
    Function(Function),
    Fraction,
    Operator(Operator),
    Relation(Relation),
    /// ≡, or with `false` ≢.
    Congruent(bool),
    /// TeX's `\pmod`, which stands for `mod` and its brackets.
    Modulus,
    Is,
    /// `even` or `odd`, by the remainder.
    Parity(u64),
    /// ∈, or with `false` ∉.
    In(bool),
    Set,
    Connective(Connective),
    Quantifier(Quantifier),
    Not,
    /// With the bracket that will close it.
    Open(char),
    Close(char),
    Comma,
    Colon,
    Underscore,
    Dots,
    FullStop,
    /// A word that may stand before or after a rule, as in `if … then cut`.
    Framing,
    /// These two are in no rule, but have advice of their own.
    Power,
    Bar,
    /// TeX's `\text` and its like, which are dropped with their braces.
    Font,
    Space,
    Unknown,
    End,
}

impl Kind {
    /// Whether it multiplies what it touches, as the m of `2m` does.
    pub fn starts_term(self) -> bool {
        use Kind::*;
        let is_name = matches!(self, Letter(_) | M | B | S | Low | High | Odds | Evens);
        is_name
            || matches!(
                self,
                Ways | Sum | Count | Function(_) | Fraction | Open(')')
            )
    }
}

type Text<'a> = LocatingSlice<&'a str>;
type Lexed<T> = Result<T, EmptyError>;
type Spanned = (Kind, Range<usize>);

const SUBSCRIPT_DIGITS: std::ops::RangeInclusive<char> = '₀'..='₉';

/// The tokens of a text, without spaces. The last is [`Kind::End`].
pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let sized = preceded(alt((r"\left", r"\right")), alt((word, sign)));
    let plain = alt((sized, number, word, sign));
    let plain = plain.with_span().map(|one| vec![one]);
    let pieces: Lexed<Vec<_>> =
        repeat(0.., alt((subscript, plain))).parse_next(&mut Text::new(text));
    let pieces = pieces.expect("any character is a sign").into_iter();
    let (mut tokens, mut is_glued) = (Vec::new(), false);
    let end = (Kind::End, text.len()..text.len());
    for (kind, span) in without_fonts(pieces.flatten().collect()).chain([end]) {
        if kind != Kind::Space {
            let text = &text[span.clone()];
            tokens.push(Token {
                kind,
                place: tokens.len(),
                span,
                text,
                is_glued,
            });
        }
        is_glued = kind != Kind::Space;
    }
    tokens
}

fn without_fonts(mut pieces: Vec<Spanned>) -> impl Iterator<Item = Spanned> {
    let opens = |pair: &[Spanned]| [pair[0].0, pair[1].0] == [Kind::Font, Kind::Open('}')];
    while let Some(start) = pieces.windows(2).position(opens)
        && let Some(end) = (start..pieces.len()).find(|&at| pieces[at].0 == Kind::Close('}'))
    {
        pieces.remove(end);
        pieces.drain(start..start + 2);
    }
    pieces.into_iter()
}

/// In lower case, and in ASCII for the full-width characters of an East Asian keyboard.
fn folded(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - 0xFEE0) as u8).to_ascii_lowercase(),
        _ => c.to_ascii_lowercase(),
    }
}

pub fn spelling(text: &str) -> String {
    text.chars().map(folded).collect()
}

fn number(text: &mut Text) -> Lexed<Kind> {
    let digits = take_while(1.., |c| folded(c).is_ascii_digit());
    (digits.map(|digits| whole(&spelling(digits), '0'))).parse_next(text)
}

fn whole(digits: &str, zero: char) -> Kind {
    let value = digits.chars().try_fold(0, |value, digit| {
        Some(10 * value + (digit as u64 - zero as u64)).filter(|&value| value <= MAX_VALUE)
    });
    value.map_or(Kind::TooLarge, Kind::Whole)
}

fn word(text: &mut Text) -> Lexed<Kind> {
    let letters = || take_while(1.., |c| folded(c).is_ascii_alphabetic());
    // In `bi` and `bm` the second letter is an index.
    let is_indexed = |word: &str| matches!(spelling(word).as_bytes(), [b'b', _]);
    let indexed = (peek(letters().verify(is_indexed)), any).value(Kind::B);
    let command = ('\\', letters()).take();
    alt((indexed, letters().map(meaning), command.map(meaning))).parse_next(text)
}

fn sign(text: &mut Text) -> Lexed<Kind> {
    let known = |length: usize| {
        take(length)
            .map(meaning)
            .verify(|&kind| kind != Kind::Unknown)
    };
    let space = one_of(char::is_whitespace).value(Kind::Space);
    alt((space, known(3), known(2), take(1usize).map(meaning))).parse_next(text)
}

/// A run such as `₂ₘ₊₁`, as if it stood in brackets.
fn subscript(text: &mut Text) -> Lexed<Vec<Spanned>> {
    let digits = take_while(1.., SUBSCRIPT_DIGITS).map(|digits| whole(digits, '₀'));
    let other = any.verify_map(|c| {
        let place = "ₘᵢⱼₖₙ₊₋".chars().position(|other| other == c)?;
        Some(meaning(&"mijkn+-"[place..=place]))
    });
    let run = repeat(1.., alt((digits, other)).with_span()).with_span();
    run.map(|(inner, span): (Vec<_>, Range<usize>)| {
        let (open, close) = ((Kind::Open('₎'), span.clone()), (Kind::Close('₎'), span));
        [vec![open], inner, vec![close]].concat()
    })
    .parse_next(text)
}

fn meaning(text: &str) -> Kind {
    match spelling(text).as_str() {
        "m" => Kind::M,
        "b" => Kind::B,
        "s" => Kind::S,
        "low" => Kind::Low,
        "high" => Kind::High,
        "odds" => Kind::Odds,
        "evens" => Kind::Evens,
        "ways" => Kind::Ways,
        "sum" => Kind::Sum,
        "count" => Kind::Count,
        "abs" => Kind::Function(Function::Abs),
        "floor" => Kind::Function(Function::Floor),
        "min" | "\\min" => Kind::Function(Function::Min),
        "max" | "\\max" => Kind::Function(Function::Max),
        "\\frac" | "\\dfrac" | "\\tfrac" => Kind::Fraction,
        "+" => Kind::Operator(Operator::Plus),
        "-" | "−" | "–" => Kind::Operator(Operator::Minus),
        "*" | "×" | "·" | "⋅" | "\\cdot" | "\\times" => Kind::Operator(Operator::Times),
        "/" | "÷" => Kind::Operator(Operator::Over),
        "%" | "mod" | "\\%" | "\\mod" | "\\bmod" => Kind::Operator(Operator::Modulo),
        "<" | "\\lt" => Kind::Relation(Relation::Less),
        "<=" | "≤" | "⩽" | "\\le" | "\\leq" | "\\leqslant" => Kind::Relation(Relation::AtMost),
        "=" | "==" => Kind::Relation(Relation::Equal),
        "!=" | "≠" | "<>" | "\\ne" | "\\neq" => Kind::Relation(Relation::Unequal),
        ">=" | "≥" | "⩾" | "\\ge" | "\\geq" | "\\geqslant" => Kind::Relation(Relation::AtLeast),
        ">" | "\\gt" => Kind::Relation(Relation::Greater),
        "≡" | "\\equiv" => Kind::Congruent(true),
        "≢" => Kind::Congruent(false),
        "\\pmod" => Kind::Modulus,
        "is" => Kind::Is,
        "even" => Kind::Parity(0),
        "odd" => Kind::Parity(1),
        "in" | "∈" | "\\in" => Kind::In(true),
        "∉" | "\\notin" => Kind::In(false),
        "set" => Kind::Set,
        "and" | "&&" | "&" | "∧" | "\\land" | "\\wedge" => Kind::Connective(Connective::And),
        "or" | "||" | "∨" | "\\lor" | "\\vee" => Kind::Connective(Connective::Or),
        "not" | "!" | "¬" | "\\not" | "\\neg" | "\\lnot" => Kind::Not,
        "some" | "exists" | "∃" | "\\exists" => Kind::Quantifier(Quantifier::Some),
        "all" | "forall" | "∀" | "\\forall" => Kind::Quantifier(Quantifier::All),
        "if" | "when" | "then" | "cut" | "branch" => Kind::Framing,
        // As in "for some", "there exists", "such that" and "in the set".
        "for" | "there" | "that" | "the" => Kind::Space,
        "$" | "\\(" | "\\)" | "\\[" | "\\]" | "\\," | "\\;" | "\\ " | "\\quad" => Kind::Space,
        "\\text" | "\\mathrm" | "\\operatorname" => Kind::Font,
        "(" => Kind::Open(')'),
        "[" => Kind::Open(']'),
        "{" | "\\{" => Kind::Open('}'),
        ")" => Kind::Close(')'),
        "]" => Kind::Close(']'),
        "}" | "\\}" => Kind::Close('}'),
        "," => Kind::Comma,
        ":" | "such" => Kind::Colon,
        "_" => Kind::Underscore,
        ".." | "..." | "…" | "\\dots" | "\\ldots" => Kind::Dots,
        "." | ";" | "。" => Kind::FullStop,
        "^" | "**" | "²" | "³" => Kind::Power,
        "|" | "∣" | "\\mid" | "\\lvert" | "\\rvert" => Kind::Bar,
        other => match other.as_bytes() {
            &[letter @ b'a'..=b'z'] => Kind::Letter(letter.into()),
            _ => Kind::Unknown,
        },
    }
}
