//! Where the layout of a set's text is recognised: is it a list, or a table?
//!
//! Each layout is a function, with its test stated above it. `docs/sets.md` has them as a table.

mod header;
mod tables;

use itertools::Itertools;

use super::margins::ClearedText;
use super::table::Table;
use crate::text::words::LINE_ENDS;
use tables::Candidate;

/// The first that fits is taken. If none does, the text is a list.
const LAYOUTS: [fn(SetText) -> Option<ReadAs>; 4] =
    [marked_list, one_line, table_layouts, column_asked_for];

/// All of these are tried with one delimiter before any is tried with the next.
const TABLE_LAYOUTS: [for<'a> fn(&Candidate<'_, 'a>) -> Option<ReadAs<'a>>; 6] = [
    tables::pandas_series,
    tables::saved_partition,
    tables::data_frame,
    tables::named_columns,
    tables::labelled_rows,
    tables::numbered_rows,
];

/// What a layout makes of a text.
pub(super) enum ReadAs<'a> {
    /// All its numbers are the set.
    List,
    /// One of its columns is the set.
    Table(Table<'a>),
}

/// A text, and whether the user has asked for a column of it.
#[derive(Clone, Copy)]
struct SetText<'a> {
    cleared: &'a ClearedText,
    wants_column: bool,
}

pub(super) fn recognise(cleared: &ClearedText, wants_column: bool) -> ReadAs<'_> {
    let text = SetText {
        cleared,
        wants_column,
    };
    LAYOUTS
        .iter()
        .find_map(|layout| layout(text))
        .unwrap_or(ReadAs::List)
}

/// Every line under the headings had a bullet or a counter.
fn marked_list(text: SetText) -> Option<ReadAs> {
    text.cleared.first_item.map(|_| ReadAs::List)
}

/// There is one line, and no column is asked for.
fn one_line(text: SetText) -> Option<ReadAs> {
    let has_lines = text.cleared.text.trim().contains(LINE_ENDS);
    (!has_lines && !text.wants_column).then_some(ReadAs::List)
}

/// With some delimiter, one of the [`TABLE_LAYOUTS`] fits.
fn table_layouts(text: SetText) -> Option<ReadAs> {
    header::tables(&text.cleared.text).find_map(|table| {
        let candidate = Candidate::new(&table, text)?;
        TABLE_LAYOUTS.iter().find_map(|layout| layout(&candidate))
    })
}

/// The user has asked for a column, so any rows of numbers are a table.
fn column_asked_for(text: SetText) -> Option<ReadAs> {
    if !text.wants_column {
        return None;
    }
    let tables = header::tables(&text.cleared.text).map(|mut table| {
        table.has_index = Candidate::new(&table, text).is_some_and(|it| it.has_bare_index());
        let width = table.rows[0].cells.len();
        table.header.take_if(|header| header.cells.len() < width);
        table
    });
    tables
        .find_or_last(|table| table.width() > 1)
        .map(ReadAs::Table)
}
