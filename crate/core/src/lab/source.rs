//! A text as the parser saw it. Warnings and rewrites change a part of it, and keep the rest as
//! its author spelled it.

use std::ops::Range;

use super::syntax::{Amount, Loop, Quantifier};
use super::token::{Token, TokenKind};

/// A run of tokens, by their places.
pub type TokenRange = Range<usize>;

#[derive(Default)]
pub struct ParsedText<'a> {
    pub text: &'a str,
    pub tokens: Vec<Token<'a>>,
    pub phrases: Phrases,
}

/// What the parser has read, and where. A phrase comes after those within it.
#[derive(Clone, Debug, Default)]
pub struct Phrases {
    pub factors: Vec<(TokenRange, Amount)>,
    /// All that follows the name in `b_{1}` or `ways(i)`, or one of the two indices of a sum.
    pub indices: Vec<(TokenRange, Amount)>,
    /// The sides of comparisons.
    pub sides: Vec<(TokenRange, Amount)>,
    /// The letters of one quantifier and their ranges. Those of a count are listed as `some`.
    pub loops: Vec<(TokenRange, Quantifier, Vec<Loop>)>,
}

impl ParsedText<'_> {
    pub fn kind(&self, place: usize) -> TokenKind {
        self.tokens
            .get(place)
            .map_or(TokenKind::End, |token| token.kind)
    }

    pub fn kind_before(&self, place: usize) -> TokenKind {
        place
            .checked_sub(1)
            .map_or(TokenKind::End, |at| self.kind(at))
    }

    /// The bytes of some tokens, or the place before the first if there are none.
    pub fn span(&self, places: &TokenRange) -> Range<usize> {
        let start = self.tokens[places.start].span.start;
        match places.is_empty() {
            true => start..start,
            false => start..self.tokens[places.end - 1].span.end,
        }
    }

    pub fn quote(&self, places: &TokenRange) -> &str {
        &self.text[self.span(places)]
    }

    /// The whole text, with these tokens replaced.
    pub fn replacing(&self, places: &TokenRange, new: &str) -> String {
        let Range { start, end } = self.span(places);
        [&self.text[..start], new, &self.text[end..]].concat()
    }

    /// The whole text, with these tokens in brackets.
    pub fn bracketing(&self, places: &TokenRange) -> String {
        self.replacing(places, &format!("({})", self.quote(places)))
    }

    /// The longest factor that starts here.
    pub fn factor_from(&self, start: usize) -> Option<&(TokenRange, Amount)> {
        (self.phrases.factors.iter()).rfind(|(places, _)| places.start == start)
    }

    /// The longest factor that ends here.
    pub fn factor_until(&self, end: usize) -> Option<&(TokenRange, Amount)> {
        (self.phrases.factors.iter()).rfind(|(places, _)| places.end == end)
    }
}
