//! A text as the parser saw it. Warnings and rewrites change a part of it, and keep the rest as
//! its author spelled it.

use std::ops::Range;

use super::syntax::{Amount, Loop, Quantifier};
use super::token::{Kind, Token};

/// A run of tokens, by their places.
pub type Places = Range<usize>;

#[derive(Default)]
pub struct Source<'a> {
    pub text: &'a str,
    pub tokens: Vec<Token<'a>>,
    pub phrases: Phrases,
}

/// What the parser has read, and where. A phrase comes after those within it.
#[derive(Clone, Debug, Default)]
pub struct Phrases {
    pub factors: Vec<(Places, Amount)>,
    /// All that follows the name in `b_{1}` or `ways(i)`, or one of the two indices of a sum.
    pub indices: Vec<(Places, Amount)>,
    /// The sides of comparisons.
    pub sides: Vec<(Places, Amount)>,
    /// The letters of one quantifier and their ranges. Those of a count are listed as `some`.
    pub loops: Vec<(Places, Quantifier, Vec<Loop>)>,
}

impl Source<'_> {
    pub fn kind(&self, place: usize) -> Kind {
        self.tokens.get(place).map_or(Kind::End, |token| token.kind)
    }

    pub fn kind_before(&self, place: usize) -> Kind {
        place.checked_sub(1).map_or(Kind::End, |at| self.kind(at))
    }

    /// The bytes of some tokens, or the place before the first if there are none.
    pub fn span(&self, places: &Places) -> Range<usize> {
        let start = self.tokens[places.start].span.start;
        match places.is_empty() {
            true => start..start,
            false => start..self.tokens[places.end - 1].span.end,
        }
    }

    pub fn quote(&self, places: &Places) -> &str {
        &self.text[self.span(places)]
    }

    /// The whole text, with these tokens replaced.
    pub fn replacing(&self, places: &Places, new: &str) -> String {
        let Range { start, end } = self.span(places);
        [&self.text[..start], new, &self.text[end..]].concat()
    }

    /// The whole text, with these tokens in brackets.
    pub fn bracketing(&self, places: &Places) -> String {
        self.replacing(places, &format!("({})", self.quote(places)))
    }

    /// The longest factor that starts here.
    pub fn factor_from(&self, start: usize) -> Option<&(Places, Amount)> {
        (self.phrases.factors.iter()).rfind(|(places, _)| places.start == start)
    }

    /// The longest factor that ends here.
    pub fn factor_until(&self, end: usize) -> Option<&(Places, Amount)> {
        (self.phrases.factors.iter()).rfind(|(places, _)| places.end == end)
    }
}
