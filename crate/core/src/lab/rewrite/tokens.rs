//! Finding runs of tokens in a text that was parsed only as far as its mistake.

use crate::lab::source::{ParsedText, TokenRange};
use crate::lab::token::{TokenKind, spelling};

/// The tokens that spell one of these, if they include the one at fault.
pub fn spelled(source: &ParsedText, at: usize, spellings: &str) -> Option<TokenRange> {
    spellings.split(';').find_map(|wanted| {
        let wanted = wanted.replace(' ', "");
        (at.saturating_sub(3)..=at).find_map(|start| {
            let mut rest = wanted.as_str();
            for token in &source.tokens[start..source.tokens.len() - 1] {
                rest = rest.strip_prefix(&spelling(token.text))?;
                if rest.is_empty() {
                    return Some(start..token.place + 1).filter(|places| places.contains(&at));
                }
            }
            None
        })
    })
}

/// The first of these places that closes a bracket opened before them, or holds such a token.
/// `inward` is 1 for places that rise, and -1 for places that fall.
pub fn boundary(
    source: &ParsedText,
    places: impl Iterator<Item = usize>,
    is_end: fn(TokenKind) -> bool,
    inward: i32,
) -> Option<usize> {
    let mut depth = 0;
    places.into_iter().find(|&at| {
        depth += match source.kind(at) {
            TokenKind::Open(_) => inward,
            TokenKind::Close(_) => -inward,
            _ => 0,
        };
        depth < 0 || depth == 0 && is_end(source.kind(at))
    })
}

/// The tokens from here to the end of the claim.
pub fn rest_of_claim(source: &ParsedText, start: usize) -> Option<TokenRange> {
    let is_end = |kind| {
        matches!(
            kind,
            TokenKind::Connective(_) | TokenKind::Framing | TokenKind::FullStop | TokenKind::End
        )
    };
    Some(start..boundary(source, start..source.tokens.len(), is_end, 1)?)
}

/// The side of a comparison that ends here.
pub fn side_until(source: &ParsedText, end: usize) -> Option<TokenRange> {
    let mut sides = source
        .phrases
        .sides
        .iter()
        .map(|(places, _)| places.clone());
    sides.rfind(|places| places.end == end)
}

/// In brackets, unless it is free of signs.
pub fn tight(source: &ParsedText, places: &TokenRange) -> String {
    let is_sign = |kind| matches!(kind, TokenKind::Operator(_));
    match boundary(source, places.clone(), is_sign, 1) {
        Some(_) => format!("({})", source.quote(places)),
        None => source.quote(places).to_owned(),
    }
}
