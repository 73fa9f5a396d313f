//! The grammar, from the loosest binding to the tightest.
//!
//! ```text
//! rule       = ["if"] condition ["then cut"] ["."]
//! condition  = clause {"or" clause}
//! clause     = claim {"and" claim}
//! claim      = "not" claim | ("some" | "all") loop | "(" condition ")" | amount predicate
//! loop       = letter [range] {"," letter [range]} ":" condition
//! range      = "in" amount ".." amount
//! predicate  = relation amount {relation amount} | ("=" | "!=" | "≡" | "≢") amount "(mod" amount ")"
//!            | "is" ["not"] ("odd" | "even") | ["is"] ["not"] "in set"
//! amount     = product {("+" | "-") product}
//! product    = factor {("*" | "/" | "%" | no space) factor}
//! factor     = "-" factor | "(" amount ")" | number | letter | name | ("b" | "S" | "ways") index
//!            | function "(" amount {"," amount} ")" | "count" (loop | "(" loop ")")
//! ```
//!
//! It looks ahead but never goes back, so it stops at the very token that is wrong.

mod amount;
mod condition;

use winnow::combinator::opt;
use winnow::error::{ErrMode, ParserError};
use winnow::stream::{Stateful, Stream, TokenSlice};
use winnow::token::any;
use winnow::{ModalResult, Parser};

use super::Mistake;
use super::source::{ParsedText, Phrases, TokenRange};
use super::syntax::{Amount, Condition, Operator};
use super::token::{Token, TokenKind, tokens};
use crate::numbers::shortened;

/// The most characters in a rule.
pub const MAX_LENGTH: usize = 500;
/// The most brackets, negations and quantifiers inside one another.
pub const MAX_NESTING: usize = 20;
/// The most quantifiers inside one another. Each multiplies the work by the size of the set.
pub const MAX_QUANTIFIERS: usize = 3;

const TERMS: &str = "m, S1, S2, b(i), min, max, sum(i, j), odds, evens, ways(i) and count(i: …)";

#[derive(Debug)]
struct ParserState {
    /// Conditions are built on amounts, so an amount is handed the parser of a count.
    count: fn(&mut ParserInput) -> Parsed<Amount>,
    nesting: usize,
    /// The letters of the enclosing quantifiers, outermost first.
    letters: Vec<char>,
    is_in_index: bool,
    /// The nesting of an open ≡. There `mod` ends the amount, and is no remainder.
    congruence: Option<usize>,
    phrases: Phrases,
}

type ParserInput<'a> = Stateful<TokenSlice<'a, Token<'a>>, ParserState>;
type Parsed<T> = ModalResult<T, ParseFailure>;

/// Why a parser stopped: a mistake, or `None` if an optional part is just not there.
#[derive(Debug)]
struct ParseFailure(Option<Mistake>);

impl<'a> ParserError<ParserInput<'a>> for ParseFailure {
    type Inner = Self;

    fn from_input(_: &ParserInput<'a>) -> Self {
        Self(None)
    }

    fn into_inner(self) -> Result<Self, Self> {
        Ok(self)
    }
}

/// The rule or its mistake, and what was read on the way.
pub fn rule(text: &str) -> (Result<Condition, Mistake>, ParsedText<'_>) {
    whole_text(text, condition::rule)
}

pub fn lone_amount(text: &str) -> Result<Amount, Mistake> {
    whole_text(text, amount::amount).0
}

fn whole_text<T>(
    text: &str,
    parser: fn(&mut ParserInput) -> Parsed<T>,
) -> (Result<T, Mistake>, ParsedText<'_>) {
    if let Some((start, _)) = text.char_indices().nth(MAX_LENGTH) {
        let message = format!("A rule has at most {MAX_LENGTH} characters.");
        return (
            Err(Mistake::new(start..text.len(), message)),
            ParsedText::default(),
        );
    }
    let tokens = tokens(text);
    let mut input = Stateful {
        input: TokenSlice::new(&tokens),
        state: ParserState {
            count: condition::count,
            nesting: 0,
            letters: Vec::new(),
            is_in_index: false,
            congruence: None,
            phrases: Phrases::default(),
        },
    };
    let parsed = parser(&mut input).and_then(|parsed| match next(&input).kind {
        TokenKind::End => Ok(parsed),
        TokenKind::Close(_) => refuse(next(&input), "This bracket closes none."),
        _ => expected(&input, "a sign such as + or *, or “and” or “or”"),
    });
    let parsed = parsed.map_err(|error| match error {
        ErrMode::Cut(ParseFailure(Some(mistake))) => mistake,
        _ => unreachable!("a part that is required says why it is missing"),
    });
    let phrases = input.state.phrases;
    (
        parsed,
        ParsedText {
            text,
            tokens,
            phrases,
        },
    )
}

/// Reads an amount, and lists it among the phrases of its kind.
fn listed(
    input: &mut ParserInput,
    list: fn(&mut Phrases) -> &mut Vec<(TokenRange, Amount)>,
    parser: impl FnOnce(&mut ParserInput) -> Parsed<Amount>,
) -> Parsed<Amount> {
    let start = next(input).place;
    let amount = parser(input)?;
    let places = start..next(input).place;
    list(&mut input.state.phrases).push((places, amount.clone()));
    Ok(amount)
}

/// What stands between the next token, which must open a bracket, and its match.
fn bracketed<T>(
    input: &mut ParserInput,
    inner: impl FnOnce(&mut ParserInput) -> Parsed<T>,
) -> Parsed<T> {
    let TokenKind::Open(closer) = next(input).kind else {
        return expected(input, "“(”");
    };
    let parsed = nested(input, inner)?;
    require(input, TokenKind::Close(closer), &format!("“{closer}”"))?;
    Ok(parsed)
}

/// What follows the next token, one level deeper.
fn nested<T>(
    input: &mut ParserInput,
    inner: impl FnOnce(&mut ParserInput) -> Parsed<T>,
) -> Parsed<T> {
    let token = any.parse_next(input)?;
    if input.state.nesting == MAX_NESTING {
        return refuse(token, format!("A rule nests at most {MAX_NESTING} deep."));
    }
    input.state.nesting += 1;
    let parsed = inner(input);
    input.state.nesting -= 1;
    parsed
}

fn next<'a>(input: &ParserInput<'a>) -> &'a Token<'a> {
    input.peek_token().expect("nothing takes the last token")
}

/// The kinds of the tokens from the next one on.
fn ahead<'a>(input: &ParserInput<'a>) -> impl Iterator<Item = TokenKind> + use<'a> {
    input.iter_offsets().map(|(_, token)| token.kind)
}

/// Whether a bracket comes next that holds such a token, other than in a count.
fn brackets_hold(input: &ParserInput, is_wanted: fn(TokenKind) -> bool) -> bool {
    let (mut depth, mut count_depth) = (0, None);
    let mut kinds = ahead(input).peekable();
    while let Some(kind) = kinds.next() {
        match kind {
            TokenKind::Open(_) => depth += 1,
            _ if depth == 0 => break,
            TokenKind::Close(_) => {
                count_depth = count_depth.filter(|&inside| inside < depth);
                depth -= 1;
            }
            _ if count_depth.is_some() => {}
            TokenKind::Count if matches!(kinds.peek(), Some(TokenKind::Open(_))) => {
                count_depth = Some(depth + 1)
            }
            TokenKind::Count => count_depth = Some(depth),
            _ if is_wanted(kind) => return true,
            _ => {}
        }
        if depth == 0 {
            break;
        }
    }
    false
}

/// Whether `(mod` comes next.
fn opens_modulus(input: &ParserInput) -> bool {
    matches!(next(input).kind, TokenKind::Open(_))
        && ahead(input).nth(1) == Some(TokenKind::Operator(Operator::Modulo))
}

fn the<'a>(kind: TokenKind) -> impl Parser<ParserInput<'a>, (), ErrMode<ParseFailure>> {
    any.verify(move |token: &Token| token.kind == kind).void()
}

/// Takes the next token if it is of this kind.
fn accept(input: &mut ParserInput, kind: TokenKind) -> bool {
    matches!(opt(the(kind)).parse_next(input), Ok(Some(())))
}

fn require(input: &mut ParserInput, kind: TokenKind, what: &str) -> Parsed<()> {
    match accept(input, kind) {
        true => Ok(()),
        false => expected(input, what),
    }
}

/// Stops at the next token. One that fits nowhere gets advice of its own.
fn expected<T>(input: &ParserInput, what: &str) -> Parsed<T> {
    let token = next(input);
    let found = shortened(token.text);
    let is_decimal = found == "." && matches!(ahead(input).nth(1), Some(TokenKind::Whole(_)));
    let message = match token.kind {
        TokenKind::End => format!("Expected {what}, but the rule ends here."),
        TokenKind::TooLarge => "A number is at most 10^15.".to_owned(),
        TokenKind::Power => "There are no powers, only products.".to_owned(),
        _ if is_decimal => "Only whole numbers can be typed. Write a half as 1/2.".to_owned(),
        TokenKind::Unknown if found.starts_with(char::is_alphabetic) => {
            format!(
                "“{found}” is not a word of the language. The terms are {TERMS}. A rule compares them, as in S1 >= S2 + 2."
            )
        }
        _ => format!("Expected {what}, but found “{found}”."),
    };
    refuse(token, message)
}

fn refuse<T>(token: &Token, message: impl Into<String>) -> Parsed<T> {
    let mistake = Mistake::new(token.span.clone(), message);
    Err(ErrMode::Cut(ParseFailure(Some(mistake))))
}
