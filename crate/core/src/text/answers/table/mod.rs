//! Tables. The opening of the text settles what the columns are, and then each row is read alike.

mod cells;
mod columns;
mod grid;
mod rows;

use super::line::{Content, Line};
use super::{Division, Each};
use crate::numbers::Numbers;
use crate::solutions::Fault;
use cells::{DELIMITERS, Row};

/// How much of a text shows whether it is a table, and of which kind.
pub const OPENING_BYTES: usize = 64_000;

/// What a table makes of a row. One that is no part of the table stays text.
pub enum Item<'a> {
    Line(Line),
    Text(&'a str),
}

/// Takes each item, with the number of its line.
pub type Sink<'s> = dyn FnMut(usize, Item) -> Result<(), Fault> + 's;

#[derive(Clone, Default)]
pub struct Table<'a> {
    text: &'a str,
    delimiter: &'a str,
    set: Option<&'a Numbers>,
    each: Option<Each>,
    /// The first rows, without those that are blank or comments.
    opening: Vec<Row<'a>>,
    header: Option<Row<'a>>,
    /// The rows of the opening that hold triples.
    data: Vec<Row<'a>>,
    /// The columns of each answer in a row. A grid has none, since its answers run down.
    questions: Vec<Vec<usize>>,
    /// Whether a row has one triple, and not a whole answer.
    has_triple_rows: bool,
    /// Whether each three of an answer's columns hold a triple.
    has_threes: bool,
    /// The number from 1 and the name of each column that may hold the answers.
    pub choices: Vec<(usize, String)>,
}

impl<'a> Table<'a> {
    /// The first layout that fits, with any delimiter.
    pub fn find(text: &'a str, set: Option<&'a Numbers>, division: &Division) -> Option<Self> {
        let start = &text[..text[..text.floor_char_boundary(OPENING_BYTES)].rfind('\n')?];
        let (each, column) = (division.each, division.column.as_deref());
        let cut = |delimiter| {
            let mut opening = Vec::from_iter(cells::rows(start, delimiter));
            opening.retain(|row| !row.is_blank() && !row.text.starts_with("# "));
            Self {
                text,
                delimiter,
                set,
                each,
                opening,
                ..Self::default()
            }
        };
        let is_used = |it: &&str| start.contains(it) && (*it != " " || !start.contains('\t'));
        let delimiters = DELIMITERS.into_iter().filter(is_used);
        let tables = Vec::from_iter(delimiters.map(cut));
        let first = |layout: &dyn Fn(Self) -> Option<Self>| tables.iter().cloned().find_map(layout);
        let answers =
            |table: Self| (table.delimiter != " ").then(|| columns::find(table, column))?;
        match (each, column) {
            (Some(Each::Column), _) => first(&grid::find),
            (_, Some(_)) => first(&answers),
            _ => first(&columns::under_xyz)
                .or_else(|| first(&|table| grid::find(table).filter(|_| each.is_none())))
                .or_else(|| first(&answers))
                .or_else(|| first(&columns::between_blanks))
                .or_else(|| first(&columns::by_their_sums)),
        }
    }

    fn content(&self, cell: &str) -> Content {
        Line::of_cell(cell, self.set).content
    }

    fn heading(&self, column: usize) -> &'a str {
        self.header.as_ref().map_or("", |row| row.cell(column))
    }

    fn width(&self) -> usize {
        let lengths = self.data.iter().map(|row| row.cells.len());
        lengths.max().unwrap_or(0)
    }
}
