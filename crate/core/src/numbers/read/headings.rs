//! The titles, column headers and row label that may come before the numbers.

use super::words::{DASHES, LINE_ENDS, Word, words};

/// Returns the byte offset at which the numbers start, and the headings before it.
///
/// A heading is a line that starts with a letter or `#`. If it goes on with a list, as in
/// `Numbers;1;2;3` or `S = {1, 2, 3}`, only its label is a heading.
pub(super) fn skip_headings(text: &str) -> (usize, Vec<&str>) {
    let mut headings = Vec::new();
    let mut start = 0;
    for line in text.split_inclusive(LINE_ENDS) {
        if let Some(first) = words(line, 0).next() {
            let is_text = first
                .text
                .starts_with(|c: char| c.is_alphabetic() || c == '#');
            if !is_text || is_lost_number(first.text) {
                break;
            }
            let (label, list) = line.split_at(list_start(line));
            let ends_cell = label
                .trim_end_matches([' ', '\u{A0}'])
                .ends_with(ends_label);
            let length = list_length(list);
            if ends_cell && length >= 2 && !first.text.starts_with('#') {
                headings.push(label);
                return (start + label.len(), headings);
            }
            if length >= 3 && !first.text.starts_with('#') {
                // As in "x 1 2 3": skipping this line could lose numbers, so it is a stray word.
                break;
            }
            headings.push(line);
        }
        start += line.len();
    }
    (start, headings)
}

/// Whether the word is what a program writes for a number that it lacks. Skipping it as a heading
/// would hide the gap.
fn is_lost_number(word: &str) -> bool {
    let cell = word.split(',').next().unwrap_or(word).to_lowercase();
    let is_formula_error = cell.starts_with('#') && cell.ends_with(['!', '?']);
    is_formula_error || ["nan", "inf", "infinity", "na", "n/a", "#n/a", "null"].contains(&&*cell)
}

fn ends_label(c: char) -> bool {
    ":=,;|\t\"{[(".contains(c)
}

/// Where the list that ends the line starts: at the first number after the last text.
fn list_start(line: &str) -> usize {
    let is_text = |&(at, c): &(usize, char)| {
        let is_exponent = "eE".contains(c) && line[..at].ends_with(|c: char| c.is_ascii_digit());
        (c.is_alphabetic() && !is_exponent) || ":=#".contains(c)
    };
    let after_text = line
        .char_indices()
        .rfind(is_text)
        .map_or(0, |(at, c)| at + c.len_utf8());
    // Digits that touch the text, as in "Column1", belong to it.
    let touches_text =
        |word: &Word| word.start == after_text && !line[..after_text].ends_with([':', '=']);
    let mut items = words(line, after_text).flat_map(Word::split_at_commas);
    items
        .find(|word| !touches_text(word))
        .map_or(line.len(), |word| word.start)
}

/// Roughly how many numbers a list names. A range counts as its two ends, and a date as one.
fn list_length(list: &str) -> usize {
    let items = words(list, 0).flat_map(Word::split_at_commas);
    items
        .map(|word| 1 + usize::from(word.text.matches(DASHES).count() == 1))
        .sum()
}
