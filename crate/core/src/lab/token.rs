//! The words and signs of a rule, in all the spellings that people use. This step never fails.

use std::ops::Range;

use winnow::combinator::{alt, peek, preceded, repeat};
use winnow::error::EmptyError;
use winnow::token::{any, one_of, take, take_while};
use winnow::{LocatingSlice, Parser};

use super::syntax::{Connective, Function, Operator, Quantifier, Relation};
use crate::numbers::MAX_VALUE;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    pub kind: TokenKind,
    /// How many tokens come before it.
    pub place: usize,
    pub span: Range<usize>,
    pub text: &'a str,
    /// Whether no space comes before it, as with the m of `2m`.
    pub is_glued: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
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
    /// These two are never valid, but each has its own error message.
    Power,
    Bar,
    /// TeX's `\text` and its like, which are dropped with their braces.
    Font,
    Space,
    Unknown,
    End,
}

impl TokenKind {
    /// Whether it multiplies what it touches, as the m of `2m` does.
    pub fn starts_term(self) -> bool {
        use TokenKind::*;
        let is_name = matches!(self, Letter(_) | M | B | S | Low | High | Odds | Evens);
        is_name
            || matches!(
                self,
                Ways | Sum | Count | Function(_) | Fraction | Open(')')
            )
    }
}

type LexerInput<'a> = LocatingSlice<&'a str>;
type Lexed<T> = Result<T, EmptyError>;
type SpannedKind = (TokenKind, Range<usize>);

const SUBSCRIPT_DIGITS: std::ops::RangeInclusive<char> = '₀'..='₉';

/// The tokens of a text, without spaces. The last is [`TokenKind::End`].
pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let sized = preceded(alt((r"\left", r"\right")), alt((word, sign)));
    let plain = alt((sized, number, word, sign));
    let plain = plain.with_span().map(|one| vec![one]);
    let pieces: Lexed<Vec<_>> =
        repeat(0.., alt((subscript, plain))).parse_next(&mut LexerInput::new(text));
    let pieces = pieces.expect("any character is a sign").into_iter();
    let (mut tokens, mut is_glued) = (Vec::new(), false);
    let end = (TokenKind::End, text.len()..text.len());
    for (kind, span) in without_fonts(pieces.flatten().collect()).chain([end]) {
        if kind != TokenKind::Space {
            let text = &text[span.clone()];
            tokens.push(Token {
                kind,
                place: tokens.len(),
                span,
                text,
                is_glued,
            });
        }
        is_glued = kind != TokenKind::Space;
    }
    tokens
}

fn without_fonts(mut pieces: Vec<SpannedKind>) -> impl Iterator<Item = SpannedKind> {
    let opens =
        |pair: &[SpannedKind]| [pair[0].0, pair[1].0] == [TokenKind::Font, TokenKind::Open('}')];
    while let Some(start) = pieces.windows(2).position(opens)
        && let Some(end) = (start..pieces.len()).find(|&at| pieces[at].0 == TokenKind::Close('}'))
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

fn number(text: &mut LexerInput) -> Lexed<TokenKind> {
    let digits = take_while(1.., |c| folded(c).is_ascii_digit());
    (digits.map(|digits| whole(&spelling(digits), '0'))).parse_next(text)
}

fn whole(digits: &str, zero: char) -> TokenKind {
    let value = digits.chars().try_fold(0, |value, digit| {
        Some(10 * value + (digit as u64 - zero as u64)).filter(|&value| value <= MAX_VALUE)
    });
    value.map_or(TokenKind::TooLarge, TokenKind::Whole)
}

fn word(text: &mut LexerInput) -> Lexed<TokenKind> {
    let letters = || take_while(1.., |c| folded(c).is_ascii_alphabetic());
    // In `bi` and `bm` the second letter is an index.
    let is_indexed = |word: &str| matches!(spelling(word).as_bytes(), [b'b', _]);
    let indexed = (peek(letters().verify(is_indexed)), any).value(TokenKind::B);
    let command = ('\\', letters()).take();
    alt((indexed, letters().map(meaning), command.map(meaning))).parse_next(text)
}

fn sign(text: &mut LexerInput) -> Lexed<TokenKind> {
    let known = |length: usize| {
        take(length)
            .map(meaning)
            .verify(|&kind| kind != TokenKind::Unknown)
    };
    let space = one_of(char::is_whitespace).value(TokenKind::Space);
    alt((space, known(3), known(2), take(1usize).map(meaning))).parse_next(text)
}

/// A run such as `₂ₘ₊₁`, as if it stood in brackets.
fn subscript(text: &mut LexerInput) -> Lexed<Vec<SpannedKind>> {
    let digits = take_while(1.., SUBSCRIPT_DIGITS).map(|digits| whole(digits, '₀'));
    let other = any.verify_map(|c| {
        let place = "ₘᵢⱼₖₙ₊₋".chars().position(|other| other == c)?;
        Some(meaning(&"mijkn+-"[place..=place]))
    });
    let run = repeat(1.., alt((digits, other)).with_span()).with_span();
    run.map(|(inner, span): (Vec<_>, Range<usize>)| {
        let (open, close) = (
            (TokenKind::Open('₎'), span.clone()),
            (TokenKind::Close('₎'), span),
        );
        [vec![open], inner, vec![close]].concat()
    })
    .parse_next(text)
}

fn meaning(text: &str) -> TokenKind {
    match spelling(text).as_str() {
        "m" => TokenKind::M,
        "b" => TokenKind::B,
        "s" => TokenKind::S,
        "low" => TokenKind::Low,
        "high" => TokenKind::High,
        "odds" => TokenKind::Odds,
        "evens" => TokenKind::Evens,
        "ways" => TokenKind::Ways,
        "sum" => TokenKind::Sum,
        "count" => TokenKind::Count,
        "abs" => TokenKind::Function(Function::Abs),
        "floor" => TokenKind::Function(Function::Floor),
        "min" | "\\min" => TokenKind::Function(Function::Min),
        "max" | "\\max" => TokenKind::Function(Function::Max),
        "\\frac" | "\\dfrac" | "\\tfrac" => TokenKind::Fraction,
        "+" => TokenKind::Operator(Operator::Plus),
        "-" | "−" | "–" => TokenKind::Operator(Operator::Minus),
        "*" | "×" | "·" | "⋅" | "\\cdot" | "\\times" => TokenKind::Operator(Operator::Times),
        "/" | "÷" => TokenKind::Operator(Operator::Over),
        "%" | "mod" | "\\%" | "\\mod" | "\\bmod" => TokenKind::Operator(Operator::Modulo),
        "<" | "\\lt" => TokenKind::Relation(Relation::Less),
        "<=" | "≤" | "⩽" | "\\le" | "\\leq" | "\\leqslant" => {
            TokenKind::Relation(Relation::AtMost)
        }
        "=" | "==" => TokenKind::Relation(Relation::Equal),
        "!=" | "≠" | "<>" | "\\ne" | "\\neq" => TokenKind::Relation(Relation::Unequal),
        ">=" | "≥" | "⩾" | "\\ge" | "\\geq" | "\\geqslant" => {
            TokenKind::Relation(Relation::AtLeast)
        }
        ">" | "\\gt" => TokenKind::Relation(Relation::Greater),
        "≡" | "\\equiv" => TokenKind::Congruent(true),
        "≢" => TokenKind::Congruent(false),
        "\\pmod" => TokenKind::Modulus,
        "is" => TokenKind::Is,
        "even" => TokenKind::Parity(0),
        "odd" => TokenKind::Parity(1),
        "in" | "∈" | "\\in" => TokenKind::In(true),
        "∉" | "\\notin" => TokenKind::In(false),
        "set" => TokenKind::Set,
        "and" | "&&" | "&" | "∧" | "\\land" | "\\wedge" => TokenKind::Connective(Connective::And),
        "or" | "||" | "∨" | "\\lor" | "\\vee" => TokenKind::Connective(Connective::Or),
        "not" | "!" | "¬" | "\\not" | "\\neg" | "\\lnot" => TokenKind::Not,
        "some" | "exists" | "∃" | "\\exists" => TokenKind::Quantifier(Quantifier::Some),
        "all" | "forall" | "∀" | "\\forall" => TokenKind::Quantifier(Quantifier::All),
        "if" | "when" | "then" | "cut" | "branch" => TokenKind::Framing,
        // As in "for some", "there exists", "such that" and "in the set".
        "for" | "there" | "that" | "the" => TokenKind::Space,
        "$" | "\\(" | "\\)" | "\\[" | "\\]" | "\\," | "\\;" | "\\ " | "\\quad" => TokenKind::Space,
        "\\text" | "\\mathrm" | "\\operatorname" => TokenKind::Font,
        "(" => TokenKind::Open(')'),
        "[" => TokenKind::Open(']'),
        "{" | "\\{" => TokenKind::Open('}'),
        ")" => TokenKind::Close(')'),
        "]" => TokenKind::Close(']'),
        "}" | "\\}" => TokenKind::Close('}'),
        "," => TokenKind::Comma,
        ":" | "such" => TokenKind::Colon,
        "_" => TokenKind::Underscore,
        ".." | "..." | "…" | "\\dots" | "\\ldots" => TokenKind::Dots,
        "." | ";" | "。" => TokenKind::FullStop,
        "^" | "**" | "²" | "³" => TokenKind::Power,
        "|" | "∣" | "\\mid" | "\\lvert" | "\\rvert" => TokenKind::Bar,
        other => match other.as_bytes() {
            &[letter @ b'a'..=b'z'] => TokenKind::Letter(letter.into()),
            _ => TokenKind::Unknown,
        },
    }
}
