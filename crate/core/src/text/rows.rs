//! Cutting text into rows of cells, each of which remembers where it stood.

use csv::{ReaderBuilder, StringRecord};

use super::vocabulary::is_unit;
use super::words::{Word, line_ends, starts_with_letter};

/// From the least likely to stand inside a cell to the most.
pub const DELIMITERS: [u8; 5] = *b"\t;|, ";

#[derive(Clone)]
pub struct TableRow<'a> {
    /// Trimmed, up to the last that is filled.
    pub cells: Vec<Word<'a>>,
    pub follows_blank: bool,
    pub has_number: bool,
    pub is_comment: bool,
}

impl<'a> TableRow<'a> {
    pub fn filled(&self) -> impl Iterator<Item = &Word<'a>> {
        self.cells.iter().filter(|cell| !cell.text.is_empty())
    }

    pub fn cell(&self, column: usize) -> Option<&Word<'a>> {
        self.cells.get(column).filter(|cell| !cell.text.is_empty())
    }

    pub fn first(&self) -> &Word<'a> {
        self.filled().next().expect("empty rows are dropped")
    }

    pub fn starts_with_letter(&self) -> bool {
        starts_with_letter(self.first().text)
    }

    /// Whether a space follows each comma, as in a sentence.
    pub fn is_prose(&self) -> bool {
        self.cells.len() > 1 && self.cells[1..].iter().all(|cell| cell.gap == ", ")
    }

    /// Makes one name of words with single spaces between them, if that leaves so many names.
    pub fn join_names(&mut self, text: &'a str, count: usize) {
        let runs = self.cells.chunk_by(|_, next| next.gap == " ");
        let names = Vec::from_iter(runs.map(|run| Word::joined(text, run)));
        if names.len() == count {
            self.cells = names;
        }
    }
}

/// The rows that are not empty. Any number of spaces is one delimiter.
pub fn rows(text: &str, delimiter: u8) -> Vec<TableRow<'_>> {
    let mut reader = ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut rows, mut record, mut at) = (Vec::new(), StringRecord::new(), 0);
    while reader.read_record(&mut record).unwrap_or(false) {
        let previous = at;
        let mut cells: Vec<Word> = Vec::new();
        for field in &record {
            let cell = locate(text, field.trim(), at);
            at = cell.end();
            match cells.last_mut() {
                _ if delimiter == b' ' && cell.text.is_empty() => {}
                // "Length (mm)" is one name.
                Some(last)
                    if delimiter == b' ' && field.starts_with(['(', '[']) && is_unit(field) =>
                {
                    last.text = &text[last.start..at];
                }
                _ => cells.push(cell),
            }
        }
        while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
        if let Some(first) = cells.iter().find(|cell| !cell.text.is_empty()) {
            rows.push(TableRow {
                follows_blank: line_ends(&text[previous..first.start]) > 1,
                is_comment: first.text.starts_with("# ")
                    || (delimiter == b' ' && first.text == "#"),
                has_number: cells.iter().any(Word::is_number),
                cells,
            });
        }
    }
    // Markdown has a bar before the first cell.
    if delimiter == b'|'
        && rows
            .iter()
            .all(|row| row.cells.len() == 1 || row.cell(0).is_none())
    {
        for row in rows.iter_mut().filter(|row| row.cells.len() > 1) {
            row.cells.remove(0);
        }
    }
    rows
}

/// Finds a field in the text. Unquoting only drops characters, so the rest come in their order.
fn locate<'a>(text: &'a str, field: &str, from: usize) -> Word<'a> {
    let (mut start, mut end) = (None, from);
    for c in field.chars() {
        let Some(skipped) = text[end..].find(c) else {
            break;
        };
        start.get_or_insert(end + skipped);
        end += skipped + c.len_utf8();
    }
    let start = start.unwrap_or(from);
    Word {
        text: &text[start..end],
        gap: &text[from..start],
        start,
    }
}
