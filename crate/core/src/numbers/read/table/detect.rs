//! Whether a text is a table, and which of its rows is the header.
//!
//! Numbers in rows, under a title or none, are a list. It takes a header, a column of words or a
//! column of row numbers to make them a table.

use super::super::vocabulary::{is_among, is_column_name, is_id, is_unit};
use super::super::words::{CLOSERS, LINE_ENDS, OPENERS, Word, has_digit, starts_with_letter};
use super::Table;
use super::rows::{DELIMITERS, Row, rows};

/// `is_certain` if the user has asked for a column, and `is_series` if pandas printed the text.
pub(in super::super) fn detect(text: &str, is_series: bool, is_certain: bool) -> Option<Table<'_>> {
    if !text.trim().contains(LINE_ENDS) && !is_certain {
        return None;
    }
    let mut fallback = None;
    for delimiter in DELIMITERS {
        if !text.as_bytes().contains(&delimiter) && delimiter != b' ' {
            continue;
        }
        let Some(mut table) = split(text, delimiter) else {
            continue;
        };
        table.has_index = is_series && table.width() == 2;
        if table.has_index || table.is_evident() {
            return Some(table);
        }
        if is_certain
            && fallback
                .as_ref()
                .is_none_or(|other: &Table| other.width() < 2)
        {
            table
                .header
                .take_if(|header| header.cells.len() < table.rows[0].cells.len());
            fallback = Some(table);
        }
    }
    fallback
}

/// Divides the rows into titles, which are dropped, a header and the data.
fn split(text: &str, delimiter: u8) -> Option<Table<'_>> {
    let mut rows = rows(text, delimiter);
    if let [first, second, ..] = &mut rows[..] {
        let is_year = |cell: &Word| matches!(cell.text.parse(), Ok(1900..2100));
        let names_years = first.starts_with_letter() && first.filled().skip(1).all(is_year);
        let is_as_wide = delimiter != b' ' && first.cells.len() == second.cells.len();
        first.has_number &= !(names_years && is_as_wide && second.first().is_number());
    }
    let is_data = |row: &Row| row.has_number && !row.is_comment;
    let mut first = rows.iter().position(is_data)?;
    // Lines such as "Year,2024" may come before the header.
    let is_header = |row: &Row| !row.has_number && row.filled().count() > 1;
    if let Some(at) = rows.iter().position(is_header).filter(|&at| at > first)
        && let Some(next) = rows[at..].iter().position(is_data).map(|count| at + count)
        && rows[..at].iter().all(Row::starts_with_letter)
        && (rows[at].follows_blank && !rows[next].follows_blank
            || rows[first].cells.len() != rows[next].cells.len()
            || rows[next].first().is_number())
    {
        first = next;
    }

    let width = rows[first].cells.len();
    let is_text = |at: &usize| !rows[*at].has_number && !rows[*at].is_comment;
    let is_names = |at: &usize| is_text(at) && !rows[*at].filled().all(|c| c.text.starts_with('<'));
    let is_wide = |at: &usize| match delimiter {
        b' ' => rows[*at].cells.len() == width,
        _ => rows[*at].cells.len() >= width,
    };
    let starts_block = |at: &usize| rows[*at].follows_blank && !rows[first].follows_blank;
    let block = (0..first).rfind(starts_block).unwrap_or(0);
    let is_title = |at: &usize| {
        let names_columns = rows[at + 1].filled().any(|cell| is_column_name(cell.text));
        (rows[*at].is_prose() && !rows[first].is_prose()) || (names_columns && is_text(&(at + 1)))
    };
    let header = (block..first)
        .find(|at| is_names(at) && is_wide(at) && !is_title(at))
        .or_else(|| (0..first).rfind(is_names))
        .or_else(|| first.checked_sub(1));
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

impl Table<'_> {
    /// Whether the text can only be meant as a table. If so, this settles its header and index.
    fn is_evident(&mut self) -> bool {
        let data: Vec<&Row> = self.rows.iter().filter(|row| row.has_number).collect();
        let cells = || data.iter().flat_map(|row| row.filled());
        let width = data.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let has_one_column = data.iter().all(|row| {
            row.first().start == row.cells[row.cells.len() - 1].start && row.cells.len() == width
        });
        if data.len() < 2 || has_one_column || cells().any(is_piece_of_list) {
            return false;
        }
        let is_spaced = self.delimiter == b' ';
        let is_even = data.iter().all(|row| row.cells.len() == width);
        let is_all_numbers = cells().all(Word::is_number);
        let counts_from = |start: u64| {
            let mut numbered = data.iter().zip(start..);
            numbered.all(|(row, number)| row.cells[0].text.parse() == Ok(number))
        };
        let (from_zero, from_one) = (counts_from(0), counts_from(1));
        let second = || {
            data.iter()
                .filter_map(|row| row.cell(1))
                .map(|cell| cell.text)
        };
        if is_spaced && width == 2 && second().all(|cell| cell.contains('/')) && is_all_numbers {
            return false;
        }

        if let Some(header) = &mut self.header {
            let names = header.cells.len();
            // R and pandas print no name over their row labels, and R quotes them in a file.
            let label = data[0].first();
            let is_quoted = |cell: &Word| self.text[cell.end()..].starts_with('"');
            let is_indented = indent(self.text, header.first()) > indent(self.text, label);
            let is_from_r = from_one
                && is_quoted(label)
                && !is_quoted(&data[0].cells[names.min(data[0].cells.len() - 1)]);
            if names + 1 == width && is_even && (is_spaced && is_indented || is_from_r) {
                header.cells.insert(0, Word { text: "", ..*label });
                self.has_index = true;
                return true;
            }
            self.has_index = header.cell(0).is_none() && (from_zero || from_one);
            let fits = match is_spaced {
                true => {
                    names == width
                        || (!is_all_numbers && data.iter().any(|row| row.cells.len() == names))
                }
                false => {
                    names >= width
                        || !is_all_numbers
                        || data.iter().any(|row| row.cells.len() == names)
                }
            };
            let has_names = header.filled().count() > 1 || self.has_index;
            let is_numbered = width == 2 && (from_zero || from_one);
            let is_title = is_all_numbers && is_title(header, self.delimiter, is_numbered);
            if has_names && fits && !is_title {
                return true;
            }
        }

        self.has_index = from_zero && self.delimiter != b',';
        let has_words = |column: usize| {
            data.iter()
                .all(|row| starts_with_letter(row.cells[column].text))
        };
        let has_labels = is_even && !is_spaced && (0..width).any(has_words);
        let is_numbered = is_even
            && width == 2
            && data.len() > 2
            && is_all_numbers
            && match self.delimiter {
                // No program writes decimals as 1,5 and 2,10.
                b',' => {
                    from_one
                        && second().any(|cell| cell.ends_with('0'))
                        && second().any(|cell| cell.len() != data[0].cells[1].text.len())
                }
                // The numbers 1 to 2k in two columns are just that.
                _ => {
                    from_zero
                        || from_one
                            && second().any(|cell| {
                                !cell
                                    .parse()
                                    .is_ok_and(|value: usize| value <= 2 * data.len())
                            })
                }
            };
        let is_table = has_labels || is_numbered;
        if is_table {
            self.header = None;
        }
        is_table
    }
}

/// `{1` or `2,`: the delimiter has cut through a list.
fn is_piece_of_list(cell: &Word) -> bool {
    let is_unbalanced = cell.text.matches(OPENERS).count() != cell.text.matches(CLOSERS).count();
    let is_cut = is_unbalanced || cell.text.ends_with([',', ';']);
    is_cut && has_digit(cell.text) && !cell.text.contains(char::is_alphabetic)
}

fn indent(text: &str, cell: &Word) -> usize {
    cell.start - text[..cell.start].trim_end_matches(' ').len()
}

/// Whether the would-be header is one phrase, such as "My numbers", "x =" or "Length, mm".
fn is_title(header: &Row, delimiter: u8, is_numbered: bool) -> bool {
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
