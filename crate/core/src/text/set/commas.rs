//! Whether a comma between digits separates two numbers or is a decimal comma.
//!
//! The whole text decides. Marks that may group thousands are never guessed at.

use super::SpanError;
use crate::numbers::ratio::is_digits;
use crate::text::words::{LINE_ENDS, QUOTES, Word};

pub(super) const SPACES: [&str; 4] = [" ", "\u{A0}", "\u{2009}", "\u{202F}"];
pub(super) const THOUSANDS: &str = "is ambiguous: it may have a thousands separator. Write one number \
    without it, or with a decimal point, and put a semicolon between two.";
const DECIMAL_OR_LIST: &str = "is ambiguous: it may be one decimal or two numbers. Use a decimal \
    point, or put semicolons between all the numbers.";

/// Splits the words at every comma that separates. The commas that stay are decimal commas.
pub(super) fn split_lists<'a>(
    text: &'a str,
    words: &[Word<'a>],
) -> Result<Vec<Word<'a>>, SpanError> {
    let is_quoted = |word: &Word| {
        text[..word.start].ends_with(QUOTES) && text[word.end()..].starts_with(QUOTES)
    };
    // A CSV file quotes a cell that holds a comma, so its other commas separate.
    let quotes_commas = words
        .iter()
        .any(|word| word.text.contains(',') && is_quoted(word));
    let in_doubt = |word: &Word| word.text.contains(',') && is_quoted(word) == quotes_commas;
    let doubtful: Vec<Word> = words.iter().copied().filter(in_doubt).collect();

    let has_other_separator = words.len() > 1 || text[words[0].end()..].contains(';');
    let decimal = has_other_separator
        && may_be_decimals(&doubtful)?
        && (quotes_commas || layout_shows_decimals(words, &doubtful[0])?);

    let mut items = Vec::new();
    for word in words {
        if decimal && in_doubt(word) {
            items.push(*word);
        } else {
            items.extend(word.split_at_commas().take(super::MAX_WORDS));
        }
    }
    if decimal && let Some(item) = items.iter().find(|item| is_grouped(item.text, ".")) {
        return Err(SpanError::at(item, THOUSANDS));
    }
    refuse_split_thousands(text, &items)?;
    Ok(items)
}

pub(super) fn may_be_decimals(doubtful: &[Word]) -> Result<bool, SpanError> {
    let is_thousands = |word: &Word| is_grouped(word.text, ",") || is_grouped(word.text, ".");
    if doubtful.is_empty()
        || !doubtful
            .iter()
            .all(|word| word.is_number() || is_thousands(word))
    {
        return Ok(false);
    }
    // One number such as 2,25 shows that 1,125 is a decimal too.
    match doubtful.iter().find(|word| !word.is_number()) {
        Some(word) => Err(SpanError::at(word, THOUSANDS)),
        None if doubtful.iter().all(is_thousands) => Err(SpanError::at(&doubtful[0], THOUSANDS)),
        None => Ok(true),
    }
}

/// Judges `1,5` by what else separates the numbers, and by whether they would rise as a list.
fn layout_shows_decimals(words: &[Word], first: &Word) -> Result<bool, SpanError> {
    let gaps = || words[1..].iter().map(|word| word.gap);
    let has_cells = words.len() == 1 || gaps().any(|gap| gap.contains([';', '\t']));
    let has_spaces = gaps().any(|gap| !gap.contains([';', '\t']) && !gap.contains(LINE_ENDS));
    let is_mixed = (has_cells && has_spaces) || gaps().any(|gap| gap.contains(','));
    let parts = words.iter().flat_map(|word| word.text.split(','));
    let list = parts.filter_map(|part| part.parse::<u64>().ok());
    let rises = [0].into_iter().chain(list).is_sorted_by(|a, b| a < b);
    match (is_mixed, rises) {
        (true, true) => Ok(false),
        (false, _) if has_cells || !rises => Ok(true),
        _ => Err(SpanError::at(first, DECIMAL_OR_LIST)),
    }
}

/// Refuses `1 500; 2 600`, where a space only ever groups thousands, and `1,000` anywhere.
fn refuse_split_thousands(text: &str, items: &[Word]) -> Result<(), SpanError> {
    let joined = |run: &[Word]| run[0].start..run[run.len() - 1].end();
    let ambiguous = |run: &[Word]| Err(SpanError::new(joined(run), THOUSANDS));
    for space in SPACES {
        let runs = items.chunk_by(|_, next| next.gap == space);
        let spaced: Vec<&[Word]> = runs.filter(|run| run.len() > 1).collect();
        if let Some(first) = spaced.first()
            && first.len() < items.len()
            && spaced
                .iter()
                .all(|run| is_grouped(&text[joined(run)], space))
        {
            return ambiguous(first);
        }
    }
    let is_padded_group = |pair: &&[Word]| {
        let mark = pair[1].gap;
        (mark == "," || SPACES.contains(&mark))
            && pair[1].text.starts_with('0')
            && is_grouped(&text[joined(pair)], mark)
    };
    items
        .windows(2)
        .find(is_padded_group)
        .map_or(Ok(()), ambiguous)
}

/// Whether `mark` groups thousands in this text, as in 12,345.5. Three or more full groups,
/// as in 100,200,300, are far more often a list.
pub(super) fn is_grouped(text: &str, mark: &str) -> bool {
    let is_decimal_mark = |c: char| ".,".contains(c) && !mark.contains(c);
    let (units, places) = text.split_once(is_decimal_mark).unwrap_or((text, "0"));
    let Some((head, tail)) = units.split_once(mark) else {
        return false;
    };
    let longest_head = if tail.contains(mark) { 2 } else { 3 };
    is_digits(head)
        && is_digits(places)
        && head.len() <= longest_head
        && !head.starts_with('0')
        && tail
            .split(mark)
            .all(|group| group.len() == 3 && is_digits(group))
}
