//! Telling a formula or a range in code from brackets that only hold the set.

use crate::text::set::error::SpanError;
use crate::text::vocabulary::{is_container, is_qualifier, is_range_function};
use crate::text::words::{
    CLOSERS, OPENERS, Word, has_digit, single_words, starts_with_digit, starts_with_letter,
};

/// Refuses `sqrt(2)` and `range(1, 13)`, whose brackets do not hold the set itself.
pub(super) fn refuse_calls(line: &Word, list_start: usize) -> Result<(), SpanError> {
    let text = line.text;
    // What stands before an equals sign or a colon is a name, as in "Out[3]:" or "a(4) =".
    let name_end = text[..list_start].rfind([':', '=']).unwrap_or(0);
    let in_name = |c: char| c.is_alphanumeric() || "_.!".contains(c);
    let mut previous = 0;
    for (at, _) in text[..list_start].match_indices(OPENERS) {
        let before = text[previous..at].trim_end();
        let start = previous + before.trim_end_matches(in_name).len();
        let name = before[start - previous..].rsplit('.').next().unwrap_or("");
        let is_spaced = previous + before.len() < at;
        previous = at + 1;
        if !starts_with_letter(name) {
            continue;
        }
        // The arguments up to the next bracket are enough to judge by.
        let inside = text[previous..].trim_start_matches(['(', '[', '{', ' ']);
        let length = inside
            .find(['(', '[', '{', ')', ']', '}'])
            .unwrap_or(inside.len());
        let (arguments, after) = inside.split_at(length);
        let is_closed = after.starts_with(CLOSERS);
        let end = text.len() - after.len() + usize::from(is_closed);
        let is_whole_list = holds_the_rest(after);
        // Scala's Seq holds its arguments, while R's seq counts from one to another.
        let is_list_type = name == "Seq" || (name.len() == 1 && name == name.to_ascii_uppercase());
        let is_set = (text[at..].starts_with('{') && name.len() == 1)
            || (is_list_type && is_whole_list && single_words(arguments).count() > 2)
            || (is_container(name.trim_end_matches('!'))
                && (is_whole_list || !has_digit(arguments)));
        let problem = if is_set || (end <= name_end && is_closed) {
            continue;
        } else if is_range_function(name) && has_digit(arguments) {
            "is code, and languages disagree on where such a range ends. Write the first and \
             the last number with a dash, as in 1-12."
        } else if is_spaced && !is_qualifier(name) && is_whole_list {
            continue;
        } else if starts_with_digit(arguments) && !(is_spaced && end <= list_start)
            || (!is_spaced && end > list_start)
            || (!is_spaced && !is_closed && has_digit(after))
        {
            "is not a number. Formulas are not worked out: write the value as a whole number, a \
             decimal or a fraction."
        } else {
            continue;
        };
        return Err(SpanError::new(
            line.start + start..line.start + end,
            problem,
        ));
    }
    Ok(())
}

/// Whether no bare number follows this closing bracket: the line ends, or another group begins.
fn holds_the_rest(after: &str) -> bool {
    let next = after.trim_start_matches([')', ']', '}', ',', ';', ' ']);
    !starts_with_digit(next)
}
