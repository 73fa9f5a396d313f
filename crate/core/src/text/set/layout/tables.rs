//! The layouts of a text in rows and columns.
//!
//! Rows of numbers alone are a list. A table has a header, a column of words or numbered rows.

use super::header::is_title;
use super::{ReadAs, SetText};
use crate::numbers::ratio::Ratio;
use crate::text::rows::TableRow;
use crate::text::set::table::Table;
use crate::text::words::{CLOSERS, OPENERS, Word, has_digit, starts_with_letter};

/// Two columns, over the `dtype:` line that pandas prints.
pub(super) fn pandas_series<'a>(it: &Candidate<'_, 'a>) -> Option<ReadAs<'a>> {
    it.is_series
        .then(|| it.read_with(it.table.header.clone(), true))
}

/// The header is x, y, z and every row adds up, as the page saves a partition.
pub(super) fn saved_partition<'a>(it: &Candidate<'_, 'a>) -> Option<ReadAs<'a>> {
    let adds_up = |row: &TableRow| {
        let values = Vec::from_iter(row.cells.iter().map(|cell| Ratio::read(cell.text)));
        matches!(values[..], [Ok(x), Ok(y), Ok(z)] if x.plus(y) == Some(z))
    };
    let names = it.table.header.as_ref()?.cells.iter().map(|cell| cell.text);
    let fits = !it.wants_column && names.eq(["x", "y", "z"]) && it.table.rows.iter().all(adds_up);
    fits.then_some(ReadAs::List)
}

/// The header has no name over the row labels. R and pandas indent it past them, and in a file R
/// numbers the rows in quotes.
pub(super) fn data_frame<'a>(it: &Candidate<'_, 'a>) -> Option<ReadAs<'a>> {
    let (text, mut header) = (it.table.text, it.table.header.clone()?);
    if !it.is_even() || header.cells.len() + 1 != it.width {
        return None;
    }
    let indent = |cell: &Word| cell.start - text[..cell.start].trim_end_matches(' ').len();
    let is_quoted = |cell: &Word| text[cell.end()..].starts_with('"');
    let (label, last) = (it.data[0].first(), &it.data[0].cells[it.width - 1]);
    let is_printed = it.is_spaced() && indent(header.first()) > indent(label);
    let is_saved = it.counts_from(1) && is_quoted(label) && !is_quoted(last);
    header.cells.insert(0, Word { text: "", ..*label });
    (is_printed || is_saved).then(|| it.read_with(Some(header), true))
}

/// A header names several columns, or one beside an index. It is as wide as the rows, and does
/// not read as a title.
pub(super) fn named_columns<'a>(it: &Candidate<'_, 'a>) -> Option<ReadAs<'a>> {
    let header = it.table.header.as_ref()?;
    let is_numbered = it.counts_from(0) || it.counts_from(1);
    let has_index = header.cell(0).is_none() && is_numbered;
    let has_names = header.filled().count() > 1 || has_index;

    let (names, has_words) = (header.cells.len(), !it.is_all_numbers());
    let matches_a_row = it.data.iter().any(|row| row.cells.len() == names);
    let is_as_wide = match it.is_spaced() {
        true => names == it.width || (has_words && matches_a_row),
        false => names >= it.width || has_words || matches_a_row,
    };
    let is_title = !has_words && is_title(header, it.table.delimiter, is_numbered && it.width == 2);
    (has_names && is_as_wide && !is_title).then(|| it.read_with(Some(header.clone()), has_index))
}

/// One column has a word in every row, and something other than spaces divides the cells.
pub(super) fn labelled_rows<'a>(it: &Candidate<'_, 'a>) -> Option<ReadAs<'a>> {
    let has_words = |column| it.column(column).all(starts_with_letter);
    let fits = it.is_even() && !it.is_spaced() && (0..it.width).any(has_words);
    fits.then(|| it.read_with(None, it.has_bare_index()))
}

/// Three or more rows of two numbers, of which the first counts the rows.
pub(super) fn numbered_rows<'a>(it: &Candidate<'_, 'a>) -> Option<ReadAs<'a>> {
    if !it.is_even() || it.width != 2 || it.data.len() < 3 || !it.is_all_numbers() {
        return None;
    }
    let fits = if it.table.delimiter == b',' {
        // These may be decimal commas, but no program writes both 1,5 and 2,10.
        let length = it.data[0].cells[1].text.len();
        it.counts_from(1)
            && it.column(1).any(|cell| cell.ends_with('0'))
            && it.column(1).any(|cell| cell.len() != length)
    } else {
        // The numbers 1 to 2k, written in two columns, are a list.
        let is_small = |cell: &str| cell.parse().is_ok_and(|k: usize| k <= 2 * it.data.len());
        it.counts_from(0) || (it.counts_from(1) && !it.column(1).all(is_small))
    };
    fits.then(|| it.read_with(None, it.has_bare_index()))
}

/// A text that one delimiter has cut into columns, and that may be a table.
pub(super) struct Candidate<'t, 'a> {
    table: &'t Table<'a>,
    /// The rows that hold a number, and the most cells in one of them.
    data: Vec<&'t TableRow<'a>>,
    width: usize,
    is_series: bool,
    wants_column: bool,
}

impl<'t, 'a> Candidate<'t, 'a> {
    pub fn new(table: &'t Table<'a>, text: SetText) -> Option<Self> {
        let data = Vec::from_iter(table.rows.iter().filter(|row| row.has_number));
        let candidate = Self {
            table,
            width: data.iter().map(|row| row.cells.len()).max().unwrap_or(0),
            data,
            is_series: text.cleared.is_series && table.width() == 2,
            wants_column: text.wants_column,
        };
        (candidate.is_series || candidate.has_columns()).then_some(candidate)
    }

    /// Whether there are several rows and columns, and not the pieces of a list or of `1 1/2`.
    fn has_columns(&self) -> bool {
        let is_one_cell = |row: &&TableRow| row.first().start == row.cells[self.width - 1].start;
        let is_one_column = self.is_even() && self.data.iter().all(is_one_cell);
        let is_mixed_numbers = self.is_spaced()
            && self.width == 2
            && self.is_all_numbers()
            && self.column(1).all(|cell| cell.contains('/'));
        let is_cut_list = self.cells().any(is_piece_of_list);
        self.data.len() > 1 && !is_one_column && !is_mixed_numbers && !is_cut_list
    }

    /// No set holds 0, so a column that counts from 0 is an index even without a header.
    pub fn has_bare_index(&self) -> bool {
        self.counts_from(0) && self.table.delimiter != b','
    }

    fn counts_from(&self, start: u64) -> bool {
        let mut numbered = self.data.iter().zip(start..);
        numbered.all(|(row, number)| row.cells[0].text.parse() == Ok(number))
    }

    fn is_spaced(&self) -> bool {
        self.table.delimiter == b' '
    }

    fn is_even(&self) -> bool {
        self.data.iter().all(|row| row.cells.len() == self.width)
    }

    fn is_all_numbers(&self) -> bool {
        self.cells().all(Word::is_number)
    }

    fn cells(&self) -> impl Iterator<Item = &Word<'a>> {
        self.data.iter().flat_map(|row| row.filled())
    }

    fn column(&self, index: usize) -> impl Iterator<Item = &'a str> {
        self.data
            .iter()
            .filter_map(move |row| Some(row.cells.get(index)?.text))
    }

    fn read_with(&self, header: Option<TableRow<'a>>, has_index: bool) -> ReadAs<'a> {
        let rows = self.table.rows.clone();
        ReadAs::Table(Table {
            header,
            rows,
            has_index,
            ..*self.table
        })
    }
}

/// `{1` or `2,`: the delimiter has cut through a list.
fn is_piece_of_list(cell: &Word) -> bool {
    let is_unbalanced = cell.text.matches(OPENERS).count() != cell.text.matches(CLOSERS).count();
    let is_cut = is_unbalanced || cell.text.ends_with([',', ';']);
    is_cut && has_digit(cell.text) && !cell.text.contains(char::is_alphabetic)
}
