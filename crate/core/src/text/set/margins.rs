//! What stands beside the numbers: comments, ruled lines, a program's remarks, bullets and indices.
//!
//! They are overwritten with spaces, so that everything else keeps its place.

use std::ops::Range;

use super::headings::starts_heading;
use crate::numbers::ratio::is_digits;
use crate::numbers::shortened;
use crate::text::vocabulary::{is_among, is_lost_number};
use crate::text::words::{OPENERS, Word, has_digit, lines, starts_with_digit, starts_with_letter};

/// A text with its margins blanked out, and what they showed about it.
pub(super) struct ClearedText {
    pub text: String,
    /// Where the first bullet or index stood, if the text is a list with such marks.
    pub first_item: Option<usize>,
    /// Whether pandas printed it as a Series, with an index before each value.
    pub is_series: bool,
    pub notes: Vec<String>,
}

impl ClearedText {
    pub fn of(text: &str) -> Self {
        let (mut blanks, mut content, mut notes) = (Vec::new(), Vec::new(), Vec::new());
        let (mut is_series, mut follows_numbers, mut first_comment) = (false, false, None);
        let is_from_r = text.contains("[1] ");
        for mut line in lines(text) {
            let is_footer = line.text.starts_with("dtype: ") || line.text.contains(", dtype: ");
            is_series |= is_footer;
            if is_footer
                || is_ruled_line(line.text, follows_numbers)
                || is_remark(line.text, is_from_r)
            {
                blanks.push(line.span());
                continue;
            }
            if let Some(at) = comment_start(line.text, follows_numbers) {
                first_comment.get_or_insert(&line.text[at..]);
                blanks.push(line.start + at..line.end());
                line.text = line.text[..at].trim_end();
            }
            if !line.text.is_empty() {
                follows_numbers |= has_digit(line.text) && !line.text.starts_with('#');
                content.push(line);
            }
        }
        if let Some(comment) = first_comment {
            notes.push(format!(
                "Skipped comments, from “{}” on.",
                shortened(comment)
            ));
        }
        let marks = marks(&content);
        if let Some(mark) = marks.first().map(|mark| &text[mark.clone()])
            && has_digit(mark)
        {
            notes.push(format!("Read “{mark}” as numbering, not as a number."));
        }
        let first_item = marks.first().map(|mark| mark.start);
        let mut bytes = text.as_bytes().to_vec();
        for blank in blanks.into_iter().chain(marks) {
            bytes[blank].fill(b' ');
        }
        Self {
            text: String::from_utf8(bytes).expect("whole characters were overwritten"),
            first_item,
            is_series,
            notes,
        }
    }
}

/// Whether the line only draws a border. Plain dashes under numbers do not count: a total may
/// follow them, and skipping them would let it into the set.
fn is_ruled_line(line: &str, follows_numbers: bool) -> bool {
    let is_drawn = line.bytes().all(|byte| b"-=+|: ".contains(&byte));
    is_drawn
        && (line.contains("--")
            || line.contains("==")
            || line.contains("|-")
            || line.contains(":-"))
        && (!follows_numbers || line.contains(['|', '+']))
}

/// A line in which R, Python, MATLAB or Julia talks about the values that it prints.
fn is_remark(line: &str, is_from_r: bool) -> bool {
    let words: Vec<&str> = line.split_whitespace().take(6).collect();
    let is_pair = |word: &str| {
        word.split_once('×')
            .is_some_and(|(rows, _)| is_digits(rows))
    };
    match words[..] {
        [">" | ">>" | ">>>" | "julia>", code, ..] => is_from_r || starts_with_letter(code),
        ["Columns", _, "through" | "and", last] | ["Column", last] => {
            is_digits(last.trim_end_matches(':'))
        }
        [_, "rows", "x", _, "columns]"] | [_, "rows)"] => line.starts_with(OPENERS),
        [only] if is_from_r && only.starts_with("[[") => is_digits(only.trim_matches(['[', ']'])),
        [size, kind, ..] if starts_with_letter(kind) => size.ends_with("-element") || is_pair(size),
        _ => words.iter().all(|word| word.starts_with("[,")),
    }
}

/// Where the line's comment starts. Above the numbers, a line that starts with `#` is kept, since
/// it may be a table's header.
fn comment_start(line: &str, follows_numbers: bool) -> Option<usize> {
    let is_hashed = line.strip_prefix('#').is_some_and(|rest| {
        let is_overflow = rest.starts_with("##") && rest.bytes().all(|byte| byte == b'#');
        let first = line.split([',', ';', '\t', ' ']).next().unwrap_or(line);
        follows_numbers && !starts_with_digit(rest) && !is_overflow && !is_lost_number(first)
    });
    let is_block = line.starts_with("/*") && line.find("*/") == Some(line.len() - 2);
    let is_marked = ["%", "-- ", "; "].iter().any(|mark| {
        let words = line
            .strip_prefix(mark)
            .map(|rest| rest.trim_start_matches(['%', ' ']));
        words.is_some_and(|words| starts_with_letter(words) && !has_digit(words))
    });
    if is_hashed || is_block || is_marked || line.starts_with("//") || line.starts_with("% ") {
        return Some(0);
    }
    // A comment after numbers must have words, since "7 // 2" may be a division.
    let at = line.find(" #").or_else(|| line.find(" //"))?;
    let (before, comment) = line.split_at(at);
    let is_prose = starts_with_letter(comment.trim_start_matches([' ', '#', '/']))
        || (comment.starts_with(" # ") && comment.contains(char::is_alphabetic));
    let is_cell = comment.contains('|') || is_lost_number(comment.trim_start());
    let ends_list = before.trim_end_matches([' ', ',', ';', ')', ']', '}']);
    let follows_number = ends_list.ends_with(|c: char| c.is_ascii_digit());
    (is_prose && follows_number && !is_cell && !comment.contains(" #N/A")).then_some(at + 1)
}

/// The bullets or indices, if every line from the first one on has one.
fn marks(lines: &[Word]) -> Vec<Range<usize>> {
    let mark = |line: &Word| {
        let text = without_echo(line.text);
        Some(line.start..line.end() - text.len() + mark_length(text)?)
    };
    let mut marks: Vec<Range<usize>> = lines.iter().rev().map_while(mark).collect();
    marks.reverse();
    let (above, items) = lines.split_at(lines.len() - marks.len());
    // One dash may be a minus sign, and one "1." a number.
    let is_clear = match items {
        [only] => {
            let text = without_echo(only.text);
            text.starts_with("[1]") || text.starts_with("[1,]") || text.starts_with('•')
        }
        _ => true,
    };
    if !is_clear || !above.iter().all(|line| starts_heading(line.text)) {
        marks.clear();
    }
    marks
}

/// R's reports put `##` or `#>` before each line of output.
fn without_echo(line: &str) -> &str {
    let output = line.strip_prefix("## ").or(line.strip_prefix("#> "));
    output
        .map(str::trim_start)
        .filter(|rest| rest.starts_with('['))
        .unwrap_or(line)
}

fn mark_length(line: &str) -> Option<usize> {
    let (mark, rest) = match line.chars().next()? {
        bullet @ ('•' | '◦' | '‣' | '▪' | '▫' | '■' | '□' | '●' | '○' | '⁃' | '・' | '➢' | '►'
        | '→' | '✓' | '\u{F0B7}') => return Some(bullet.len_utf8()),
        _ => match line.split_once(char::is_whitespace) {
            Some(parts) => parts,
            None => line.split_at(line.find(')').filter(|_| starts_with_digit(line))? + 1),
        },
    };
    let item = rest.trim_start();
    if is_among(mark, "- * + – — · ∙") {
        let task = ["[ ] ", "[x] "]
            .iter()
            .find_map(|box_| item.strip_prefix(box_));
        return Some(task.map_or(mark.len(), |item| line.len() - item.len()));
    }
    let counter = match mark.as_bytes() {
        [b'[', .., b',', b']'] => &mark[1..mark.len() - 2],
        [b'[', .., b']'] | [b'(', .., b')'] if !item.starts_with(OPENERS) => {
            &mark[1..mark.len() - 1]
        }
        [.., b'.', b')'] => &mark[..mark.len() - 2],
        [.., b'.' | b')'] | [b'0'..=b'9', .., b':'] => &mark[..mark.len() - 1],
        _ => return None,
    };
    let is_letter = counter.len() == 1 && starts_with_letter(counter);
    let is_roman = !counter.is_empty() && counter.bytes().all(|byte| b"ivxIVX".contains(&byte));
    (has_digit(item) && (is_digits(counter) || is_letter || is_roman)).then_some(mark.len())
}
