//! A table, of which one column is the set.

use std::fmt;

use super::commas::{SPACES, THOUSANDS, is_grouped, may_be_decimals};
use super::error::{ReadError, SpanError};
use super::items::{WrittenNumber, read_item, too_many};
use super::list::note_decimal_comma;
use crate::numbers::ratio::Ratio;
use crate::numbers::{MAX_NUMBERS, shortened};
use crate::text::respell::Respelled;
use crate::text::rows::TableRow;
use crate::text::vocabulary::{
    is_lost_number, is_named_number, is_placeholder, is_qualifier, is_summary, is_unit,
};
use crate::text::words::{LINE_ENDS, Word, has_digit, starts_with_digit, starts_with_letter};

/// The most columns that a message names.
const MOST_NAMED: usize = 12;

/// A column of numbers in a table. Its `Display` is its name in quotes, or else its number.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Column {
    /// Its place among all the table's columns, from 1.
    pub number: usize,
    /// Its header, which may be empty.
    pub name: String,
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name.as_str() {
            "" => write!(f, "{}", self.number),
            name => write!(f, "“{}”", shortened(name)),
        }
    }
}

pub(super) struct Table<'a> {
    pub text: &'a str,
    pub delimiter: u8,
    pub header: Option<TableRow<'a>>,
    pub rows: Vec<TableRow<'a>>,
    /// Whether the first column only labels the rows, as R and pandas print them.
    pub has_index: bool,
}

impl<'a> Table<'a> {
    pub fn width(&self) -> usize {
        let rows = self.rows.iter().chain(&self.header);
        rows.map(|row| row.cells.len()).max().unwrap_or(0)
    }

    fn column(&self, index: usize) -> Column {
        let name = self.header.as_ref().and_then(|header| header.cell(index));
        let name = name.map_or("", |cell| cell.text.strip_prefix("# ").unwrap_or(cell.text));
        Column {
            number: index + 1,
            name: name.to_owned(),
        }
    }

    /// The columns that hold a number, or mostly quantities such as `10 cm`. Without the latter,
    /// a column of ids could be the only one left, and be taken without asking.
    pub fn columns(&self) -> Vec<Column> {
        let mut weights = vec![0; self.width()];
        for row in &self.rows {
            for (weight, cell) in weights.iter_mut().zip(&row.cells) {
                *weight += match cell.is_number() {
                    true => self.rows.len(),
                    false => usize::from(is_quantity(cell.text)),
                };
            }
        }
        let indices = usize::from(self.has_index)..weights.len();
        let numeric = indices.filter(|&index| 2 * weights[index] > self.rows.len());
        numeric.map(|index| self.column(index)).collect()
    }

    /// The column with this number or name, or else the only one of numbers.
    pub fn choose(&self, wanted: Option<&str>, respelled: &Respelled) -> Result<Column, ReadError> {
        let columns = self.columns();
        let mut names: Vec<String> = columns
            .iter()
            .take(MOST_NAMED)
            .map(Column::to_string)
            .collect();
        if columns.len() > MOST_NAMED {
            names.push("…".to_owned());
        }
        let names = names.join(", ");
        let message = match (wanted.map(str::trim), &columns[..]) {
            (Some(wanted), _) => match &self.named(wanted)[..] {
                [only] => return Ok(only.clone()),
                [] => format!(
                    "The table has no column “{}”. Its columns of numbers are: {names}.",
                    shortened(wanted)
                ),
                _ => format!(
                    "Several columns are named “{}”. Give a number.",
                    shortened(wanted)
                ),
            },
            (None, []) => return Err(ReadError::new("The table has no column of numbers.")),
            (None, [only]) => match self.doubtful_label() {
                None => return Ok(only.clone()),
                Some(label) => {
                    let problem = "is not a number. If this is a table without a header, choose \
                        its column of numbers.";
                    return Err(SpanError::at(label, problem)
                        .explain(respelled)
                        .asking_for_column());
                }
            },
            (None, _) => format!(
                "The table has {} columns of numbers: {names}. Choose one.",
                columns.len()
            ),
        };
        Err(ReadError::new(&message).asking_for_column())
    }

    fn named(&self, wanted: &str) -> Vec<Column> {
        let width = self.width();
        if let Some(number) = wanted
            .parse()
            .ok()
            .filter(|number| (1..=width).contains(number))
        {
            return vec![self.column(number - 1)];
        }
        let mut columns: Vec<Column> = (0..width).map(|index| self.column(index)).collect();
        columns.retain(|column| !wanted.is_empty() && column.name.eq_ignore_ascii_case(wanted));
        if columns.iter().any(|column| column.name == wanted) {
            columns.retain(|column| column.name == wanted);
        }
        columns
    }

    /// With no header, a label that may be a value, or a first row that may be a header after all.
    fn doubtful_label(&self) -> Option<&Word<'a>> {
        if self.header.is_some() || self.has_index {
            return None;
        }
        let cells = self.rows.iter().flat_map(TableRow::filled);
        let mut labels = cells.filter(|cell| !cell.is_number());
        labels.find(|label| {
            let is_word = label.text.len() > 1 && !has_digit(label.text);
            let is_value = is_named_number(label.text) || is_qualifier(label.text);
            !is_word || is_value || !self.rows.len().is_multiple_of(3)
        })
    }

    /// Each cell of the column must be one number, or empty.
    pub fn read(
        &self,
        column: &Column,
        notes: &mut Vec<String>,
    ) -> Result<Vec<WrittenNumber>, SpanError> {
        notes.push(format!("Took the column {column}."));
        let index = column.number - 1;
        let (mut cells, mut empty) = (Vec::new(), 0);
        for (at, row) in self.rows.iter().enumerate() {
            self.refuse_broken(row)?;
            let is_last = at + 1 == self.rows.len();
            match row.cell(index) {
                None => empty += usize::from(at > 0 || row.has_number),
                Some(cell) if at == 0 && holds_units(row, index) => {
                    notes.push(format!("Skipped the unit “{}”.", shortened(cell.text)));
                }
                Some(_) if is_summary(row.first().text) && (is_last || at > 1) => {
                    notes.push(format!("Skipped the row “{}”.", row.first().text));
                }
                Some(cell) if is_last && self.is_bare_total(cell, &cells) => {
                    let problem =
                        "is the sum of the numbers above it. Remove it, or fill in its row.";
                    return Err(SpanError::at(cell, problem));
                }
                Some(cell) if cells.len() == MAX_NUMBERS => return Err(too_many(cell.span())),
                Some(cell) => cells.push(*cell),
            }
        }
        if empty > 0 {
            notes.push(format!("Skipped its empty cells: {empty}."));
        }
        self.refuse_thousands(&cells)?;
        note_decimal_comma(&cells, notes);
        cells.iter().map(read_item).collect()
    }

    /// Whether the last row, unlike the others, holds only one cell, and that is their sum.
    fn is_bare_total(&self, cell: &Word, above: &[Word]) -> bool {
        let add = |sum: Ratio, cell: &Word| sum.plus(Ratio::read(cell.text).ok()?);
        let sum = above.iter().try_fold(Ratio::whole(0), add);
        let is_bare = |row: &TableRow| row.filled().count() == 1;
        matches!(&self.rows[..], [.., a, b, last] if is_bare(last) && !is_bare(a) && !is_bare(b))
            && above.len() > 2
            && sum == Ratio::read(cell.text).ok()
    }

    /// Refuses a row whose cells may have slipped out of their columns.
    fn refuse_broken(&self, row: &TableRow) -> Result<(), SpanError> {
        let last = &row.cells[row.cells.len() - 1];
        if last.text.contains(LINE_ENDS) && !self.text[last.end()..].trim_start().starts_with('"') {
            return Err(SpanError::at(
                last,
                "starts with a quote that is never closed.",
            ));
        }
        let Some(names) = self.header.as_ref().map(|header| header.cells.len()) else {
            return Ok(());
        };
        let is_short = self.delimiter == b' ' && row.has_number && row.cells.len() < names;
        if is_short || row.cells.iter().skip(names).any(Word::is_number) {
            let span = row.first().start..last.end();
            return Err(SpanError::new(
                span,
                "does not have one cell for each name in the header.",
            ));
        }
        Ok(())
    }

    fn refuse_thousands(&self, cells: &[Word]) -> Result<(), SpanError> {
        let with = |mark: char| {
            cells
                .iter()
                .copied()
                .filter(move |cell| cell.text.contains(mark))
        };
        // A file with semicolons comes from where a point may group thousands.
        let points_group = may_be_decimals(&Vec::from_iter(with(',')))?
            || (self.delimiter == b';' && with('.').all(|cell| is_grouped(cell.text, ".")));
        let is_ambiguous = |cell: &&Word| {
            SPACES.iter().any(|space| is_grouped(cell.text, space))
                || (points_group && is_grouped(cell.text, "."))
        };
        let ambiguous = cells.iter().find(is_ambiguous);
        ambiguous.map_or(Ok(()), |cell| Err(SpanError::at(cell, THOUSANDS)))
    }
}

/// Whether the row under the header gives this column's unit. A word that is not known as one must
/// stand alone, in a row that has no label.
fn holds_units(row: &TableRow, index: usize) -> bool {
    let cell = row.cells[index].text;
    let is_alone = index > 0 && row.filled().count() == 1;
    let is_word =
        cell.chars().all(char::is_alphabetic) && !is_quantity(cell) && !is_placeholder(cell);
    !row.has_number && !is_lost_number(cell) && (is_unit(cell) || (is_alone && is_word))
}

/// Whether a cell that is no number stands for one, as `10 cm` and `about 3` do, and dates do not.
fn is_quantity(cell: &str) -> bool {
    let is_amount = cell.split_once(' ').is_some_and(|(word, rest)| {
        (is_qualifier(word) || is_unit(word)) && starts_with_digit(rest)
    });
    if is_amount || is_named_number(cell) {
        return true;
    }
    let is_date =
        cell.contains(':') || ['-', '/', '.'].iter().any(|&c| cell.matches(c).count() > 1);
    let is_formula = cell.contains('(') && !cell.contains(' ') && has_digit(cell);
    let unsigned = cell.trim_start_matches(|c: char| !c.is_alphanumeric());
    !is_date && (starts_with_digit(unsigned) || (starts_with_letter(cell) && is_formula))
}
