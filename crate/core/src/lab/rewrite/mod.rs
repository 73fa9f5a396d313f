//! The obvious rewrite of a text that is no rule. Each guess is parsed, so only a rule is offered.

mod alternatives;
mod shapes;
mod synonyms;
mod tokens;

use super::source::TokenRange;
use super::{Mistake, Warnings, parse};

/// The most texts that are parsed in the search for one rewrite.
const MOST_GUESSES: usize = 60;

/// A text with one of these words and no rewrite is shown how the language writes a loop.
const LOOP_WORDS: [&str; 6] = ["for", "forall", "any", "no", "every", "each"];
const LOOP_ADVICE: &str = " To go through the numbers, write as in “some i: b(i) > 5”, \
                           “all i in 1..2m: b(i) is odd” or “count(i: b(i) % 3 = 0) = 1”.";

/// Some tokens, and the text to put in their place.
type TokenEdit = (TokenRange, String);

pub fn with_offer(mut mistake: Mistake, text: &str) -> Mistake {
    let offer = rewritten(text, 0, &mut { MOST_GUESSES })
        .map(|rule| Warnings::of(&rule).likely.unwrap_or(rule))
        .and_then(|rule| tidied(&rule));
    if let Some(rule) = offer {
        mistake.message += &format!(" Try “{rule}”.");
        mistake.likely = Some(rule);
    } else if (text.split(|it: char| !it.is_alphabetic())).any(|it| LOOP_WORDS.contains(&it)) {
        mistake.message += LOOP_ADVICE;
    }
    mistake
}

/// On one line and trimmed, if it is then still a rule: TeX's `\ ` needs its space.
fn tidied(rule: &str) -> Option<String> {
    let rule = rule.replace(char::is_control, " ").trim().to_owned();
    parse::rule(&rule).0.is_ok().then_some(rule)
}

/// Mends one mistake after another. The text up to `mended` must have none left.
fn rewritten(text: &str, mended: usize, guesses_left: &mut usize) -> Option<String> {
    *guesses_left = guesses_left.checked_sub(1)?;
    let (Err(mistake), source) = parse::rule(text) else {
        return Some(text.to_owned());
    };
    let at = source
        .tokens
        .iter()
        .position(|token| token.span == mistake.span);
    let at = at.filter(|_| mistake.span.start >= mended)?;
    let guesses = [shapes::guesses(&source, at), synonyms::guesses(&source, at)].concat();
    guesses.into_iter().find_map(|(places, new)| {
        let span = source.span(&places);
        let start = joined(&text[..span.start], &new);
        rewritten(
            &joined(&start, &text[span.end..]),
            start.trim_end().len(),
            guesses_left,
        )
    })
}

/// With the spaces that a person would type: none before a colon, and one between two words.
fn joined(left: &str, right: &str) -> String {
    if right.starts_with([':', ',', '.']) {
        left.trim_end().to_owned() + right
    } else if left.ends_with([' ', '.']) {
        left.to_owned() + right.trim_start()
    } else if left.ends_with(char::is_alphabetic) && right.starts_with(char::is_alphanumeric) {
        format!("{left} {right}")
    } else {
        left.to_owned() + right
    }
}
