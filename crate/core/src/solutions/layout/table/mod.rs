//! Tables, cut into cells by the set reader, and turned into lines.

mod answers;
mod groups;
mod triples;

use itertools::Itertools;

use super::label::AnswerLabel;
use super::line::Line;
use crate::numbers::{DELIMITERS, Numbers, TableRow, rows, shortened};

/// The lines that stand for a table, and a sentence on how it was read.
type TableLines = (Vec<Line>, String);

/// The first that fits, with any delimiter, is taken.
const LAYOUTS: [fn(&AnswerTable) -> Option<TableLines>; 3] =
    [triples::under_xyz, answers::read, triples::by_their_sums];

/// A wider table is read as lines.
const MAX_COLUMNS: usize = 200;

pub(super) fn read(text: &str, set: Option<&Numbers>) -> Option<TableLines> {
    let delimiters = DELIMITERS
        .into_iter()
        .filter(|byte| text.as_bytes().contains(byte));
    let tables = delimiters.filter_map(|delimiter| AnswerTable::new(text, delimiter, set));
    let tables = tables.collect_vec();
    LAYOUTS
        .iter()
        .find_map(|layout| tables.iter().find_map(layout))
}

struct AnswerTable<'a> {
    text: &'a str,
    set: Option<&'a Numbers>,
    delimiter: u8,
    /// Without the ruled lines between them.
    rows: Vec<TableRow<'a>>,
    /// The line on which each row starts.
    numbers: Vec<usize>,
    width: usize,
}

impl<'a> AnswerTable<'a> {
    fn new(text: &'a str, delimiter: u8, set: Option<&'a Numbers>) -> Option<Self> {
        let mut rows = rows(text, delimiter);
        rows.retain(|row| {
            row.filled()
                .any(|cell| cell.text.contains(char::is_alphanumeric))
        });
        // A quote that is never closed has swallowed the rows after it.
        let last = rows.last()?.cells.last()?;
        if last.text.contains('\n') && !text[last.end()..].contains('"') {
            return None;
        }
        let width = rows.iter().map(|row| row.cells.len()).max()?;
        let (mut number, mut counted) = (1, 0);
        let line_of = |row: &TableRow| {
            let start = row.first().start;
            number += text[counted..start].matches('\n').count();
            counted = start;
            number
        };
        let numbers = rows.iter().map(line_of).collect();
        (2..=MAX_COLUMNS).contains(&width).then_some(Self {
            text,
            set,
            delimiter,
            rows,
            numbers,
            width,
        })
    }

    /// A cell past the row's end is empty.
    fn cell(&self, row: usize, column: usize) -> &'a str {
        self.rows[row].cell(column).map_or("", |cell| cell.text)
    }

    /// The text from the first of these cells to the last.
    fn span(&self, row: usize, first: usize, last: usize) -> &'a str {
        let cells = self.rows[row].cells.iter().take(last + 1).skip(first);
        let mut filled = cells.filter(|cell| !cell.text.is_empty());
        let first = filled.next();
        let span = first.map(|first| first.start..filled.next_back().unwrap_or(first).end());
        span.map_or("", |span| &self.text[span])
    }

    fn whole(&self, row: usize) -> &'a str {
        self.span(row, 0, self.width)
    }

    /// A row that is no part of the table, such as a title.
    fn as_line(&self, row: usize) -> Option<Line> {
        Line::read(self.numbers[row], self.whole(row), self.set, false)
    }

    /// These cells of a row as one name.
    fn label(&self, row: usize, columns: &[usize]) -> Option<AnswerLabel> {
        let cells = columns.iter().map(|&column| self.cell(row, column));
        let text = cells.filter(|cell| !cell.is_empty()).join(" ");
        (!text.is_empty()).then(|| AnswerLabel::name(&text.replace("\"\"", "\"")))
    }

    /// "column 3", or "columns “x”, “y”, “z”".
    fn describe(&self, columns: &[usize], name: impl Fn(usize) -> &'a str) -> String {
        let names = columns.iter().map(|&column| match name(column) {
            "" => (column + 1).to_string(),
            name => format!("“{}”", shortened(name)),
        });
        let plural = if columns.len() > 1 { "s" } else { "" };
        format!("column{plural} {}", names.format(", "))
    }
}
