//! Which rows of a table are titles, which is its header, and where its data starts.

use crate::text::rows::{DELIMITERS, TableRow, rows};
use crate::text::set::table::Table;
use crate::text::vocabulary::{is_among, is_column_name, is_id, is_unit};
use crate::text::words::Word;

/// The text as a table, for each delimiter that leaves a row of data. Titles are dropped.
pub(super) fn tables(text: &str) -> impl Iterator<Item = Table<'_>> {
    let is_used = |delimiter: &u8| *delimiter == b' ' || text.as_bytes().contains(delimiter);
    DELIMITERS
        .into_iter()
        .filter(is_used)
        .filter_map(|delimiter| table(text, delimiter))
}

fn table(text: &str, delimiter: u8) -> Option<Table<'_>> {
    let mut rows = rows(text, delimiter);
    if delimiter != b' ' && starts_with_years(&rows) {
        rows[0].has_number = false;
    }
    let first = first_data_row(&rows)?;
    let width = rows[first].cells.len();
    let header = header_row(&rows, first, delimiter);
    let mut data = rows.split_off(header.map_or(first, |at| at + 1));
    data.retain(|row| !row.is_comment);
    let mut header = header.and_then(|_| rows.pop());
    if let Some(header) = header.as_mut().filter(|_| delimiter == b' ' && width > 1) {
        header.join_names(text, width);
    }
    Some(Table {
        text,
        delimiter,
        header,
        rows: data,
        has_index: false,
    })
}

/// In `id,2023,2024` over a row of numbers, the years are names.
fn starts_with_years(rows: &[TableRow]) -> bool {
    let is_year = |cell: &Word| matches!(cell.text.parse(), Ok(1900..2100));
    let [first, second, ..] = rows else {
        return false;
    };
    first.starts_with_letter()
        && first.filled().skip(1).all(is_year)
        && first.cells.len() == second.cells.len()
        && second.first().is_number()
}

/// The first row with a number, unless it is a line such as "Year,2024" above the header.
fn first_data_row(rows: &[TableRow]) -> Option<usize> {
    let is_data = |row: &TableRow| row.has_number && !row.is_comment;
    let is_header = |row: &TableRow| !row.has_number && row.filled().count() > 1;
    let first = rows.iter().position(is_data)?;
    if let Some(at) = rows.iter().position(is_header).filter(|&at| at > first)
        && let Some(next) = rows[at..].iter().position(is_data).map(|count| at + count)
        && rows[..at].iter().all(TableRow::starts_with_letter)
        && (rows[at].follows_blank && !rows[next].follows_blank
            || rows[first].cells.len() != rows[next].cells.len()
            || rows[next].first().is_number())
    {
        return Some(next);
    }
    Some(first)
}

/// The highest row of names that is as wide as the data and in one block with it. Failing that,
/// the nearest row of names, or just the row above the `first` of the data.
fn header_row(rows: &[TableRow], first: usize, delimiter: u8) -> Option<usize> {
    let data = &rows[first];
    let is_text = |row: &TableRow| !row.has_number && !row.is_comment;
    // R prints types such as <dbl> under the names.
    let is_names = |row: &TableRow| is_text(row) && !row.filled().all(|c| c.text.starts_with('<'));
    let is_wide = |row: &TableRow| match delimiter {
        b' ' => row.cells.len() == data.cells.len(),
        _ => row.cells.len() >= data.cells.len(),
    };
    let is_header = |&at: &usize| {
        let (row, next) = (&rows[at], &rows[at + 1]);
        let is_over_header = is_text(next) && next.filled().any(|cell| is_column_name(cell.text));
        let is_sentence = row.is_prose() && !data.is_prose();
        is_names(row) && is_wide(row) && !is_sentence && !is_over_header
    };
    let starts_block = |row: &TableRow| row.follows_blank && !data.follows_blank;
    let block = rows[..first].iter().rposition(starts_block).unwrap_or(0);
    (block..first)
        .find(is_header)
        .or_else(|| rows[..first].iter().rposition(is_names))
        .or_else(|| first.checked_sub(1))
}

/// Whether the row over the data is one phrase, such as "My numbers", "x =" or "Length, mm".
pub(super) fn is_title(header: &TableRow, delimiter: u8, is_numbered: bool) -> bool {
    let [first, rest @ ..] = &header.cells[..] else {
        return false;
    };
    let is_lead_in = rest
        .last()
        .is_some_and(|last| last.text.ends_with([':', '=']));
    let is_lowercase = |cell: &Word| cell.text.starts_with(|c: char| c.is_ascii_lowercase());
    let is_capital = first.text.starts_with(|c: char| c.is_ascii_uppercase());
    is_lead_in
        || match (delimiter, rest) {
            _ if is_id(first.text.trim_start_matches("# ")) => false,
            (b',', [more]) => {
                let is_unit = more.text.len() > 1 && is_unit(more.text);
                let is_phrase = more.text.contains(' ') && is_lowercase(more);
                header.is_prose() && (is_unit || (is_phrase && (is_capital || header.is_comment)))
            }
            (b' ', _) if header.is_comment || is_among(first.text, "my our the") => true,
            (b' ', _) => {
                let is_sentence = rest
                    .iter()
                    .all(|cell| cell.gap == " " && is_lowercase(cell));
                is_capital && is_sentence && !is_numbered
            }
            _ => false,
        }
}
