//! Finding the three columns of a table that has one triple in each row.

use itertools::Itertools;

use super::groups::{self, TripleColumns};
use super::{AnswerTable, TableLines};
use crate::numbers::{Ratio, Respelled, shortened};
use crate::solutions::Fault;
use crate::solutions::terms::{Term, is_triple};
use crate::solutions::words::Gap;

/// A header names three columns x, y and z, or a, b and c, and some row has numbers there.
pub(super) fn under_xyz(table: &AnswerTable) -> Option<TableLines> {
    let named = |row: usize, names: [&str; 3]| {
        let column = |name| {
            let mut cells = table.rows[row].cells.iter();
            cells.position(|cell| cell.text.trim_matches('$').eq_ignore_ascii_case(name))
        };
        let columns: Option<Vec<_>> = names.into_iter().map(column).collect();
        Some((row, columns?))
    };
    let (header, places) = (0..table.rows.len())
        .filter(|&row| !table.rows[row].has_number && !table.rows[row].is_comment)
        .find_map(|row| named(row, ["x", "y", "z"]).or(named(row, ["a", "b", "c"])))?;
    let shifted = |shift: usize| TripleColumns {
        header: Some(header),
        shift,
        triple: places.iter().map(|column| column + shift).collect(),
    };
    let fit = |columns: &TripleColumns| {
        let rows = header + 1..table.rows.len();
        let threes = rows.filter_map(|row| values(table, row, &columns.triple));
        let sums = threes.clone().filter(|&three| is_triple(three)).count();
        (sums, threes.count())
    };
    let may_shift = table.width > table.rows[header].cells.len();
    let columns = (0..=usize::from(may_shift)).map(shifted).max_by_key(fit)?;
    (fit(&columns).1 > 0).then(|| read(table, &columns))
}

/// Three neighbouring columns add up in most rows, and no other cell may belong to an answer.
pub(super) fn by_their_sums(table: &AnswerTable) -> Option<TableLines> {
    let (data, rest): (Vec<usize>, Vec<usize>) = (0..table.rows.len())
        .partition(|&row| numbers_in(table, row) >= 3 && !is_numbering(table, row));
    let length = |row: usize| table.rows[row].cells.len();
    let width = data.iter().map(|&row| length(row)).min()?;
    let header = data[0].checked_sub(1).filter(|&row| {
        let is_wider = length(row) > width && table.delimiter != b' ';
        let fits = is_wider || (width.max(4) - 1..=width).contains(&length(row));
        is_numbering(table, row) || (fits && !table.rows[row].has_number)
    });
    let is_list = data.len() < 2 || data.iter().all(|&row| length(row) == 3);
    let has_sums = |&row: &usize| Some(row) != header && table.whole(row).contains('+');
    if (is_list && header.is_none()) || rest.iter().any(has_sums) {
        return None;
    }
    let sums = |triple: &Vec<usize>| {
        let threes = data.iter().filter_map(|&row| values(table, row, triple));
        threes.filter(|&three| is_triple(three)).count()
    };
    let windows = (2..table.width).map(|last| vec![last - 2, last - 1, last]);
    let triple = windows.max_by_key(sums)?;
    let shift = usize::from(triple[0] > 0 && header.is_some_and(|row| length(row) < width));
    let columns = TripleColumns {
        header,
        shift,
        triple,
    };
    let is_clear = |&row: &usize| (0..length(row)).all(|at| is_explained(table, &columns, row, at));
    (2 * sums(&columns.triple) > data.len() && data.iter().all(is_clear))
        .then(|| read(table, &columns))
}

/// Whether the cell is one of the triple, or the row's label, or words, or has a name over it.
fn is_explained(table: &AnswerTable, columns: &TripleColumns, row: usize, column: usize) -> bool {
    let (cell, has_header) = (table.cell(row, column), columns.header.is_some());
    let has_signs = cell.contains(['+', '=', '(', ')', '[', ']', '{', '}']);
    let is_cell = table.delimiter != b' ' || column > columns.triple[2];
    let is_words = cell.contains(char::is_alphabetic) && is_cell;
    match number(cell) {
        _ if columns.triple.contains(&column) || cell.is_empty() => true,
        Some(_) if has_header => numbers_in(table, row) < 6,
        Some(_) => column == 0 && numbers_in(table, row) == 4,
        None => !has_signs && (is_words || has_header),
    }
}

/// pandas heads columns that have no names with 0, 1 and 2.
fn is_numbering(table: &AnswerTable, row: usize) -> bool {
    let cells = table.rows[row].filled().map(|cell| cell.text);
    cells.eq(["0", "1", "2"])
}

fn number(cell: &str) -> Option<Ratio> {
    let respelt = || Ratio::read(Respelled::new(cell).text.trim()).ok();
    Ratio::read(cell).ok().or_else(respelt)
}

fn numbers_in(table: &AnswerTable, row: usize) -> usize {
    let cells = table.rows[row].filled();
    cells.filter_map(|cell| number(cell.text)).count()
}

fn values(table: &AnswerTable, row: usize, triple: &[usize]) -> Option<[Ratio; 3]> {
    let cells = triple.iter().map(|&column| table.cell(row, column));
    cells.map_while(number).collect_array()
}

fn read(table: &AnswerTable, columns: &TripleColumns) -> TableLines {
    let names = columns
        .header
        .map_or(table.width, |row| table.rows[row].cells.len());
    groups::read(table, columns, |row| {
        let cells = columns.triple.iter().map(|&column| table.cell(row, column));
        let line = table.numbers[row];
        // A line of other text may stand between the rows.
        let is_sum = table.rows[row].filled().any(|cell| cell.text == "=");
        let has_no_number = cells.clone().all(|cell| number(cell).is_none());
        if is_sum || has_no_number || numbers_in(table, row) > names + 1 {
            return Ok(Vec::new());
        }
        let term = |(at, cell): (usize, &str)| {
            let value = number(cell).ok_or_else(|| match cell {
                "" => format!("Line {line} has an empty cell in its triple."),
                _ => format!("“{}”, on line {line}, is not a number.", shortened(cell)),
            });
            let gap = Gap {
                divides: at == 0,
                ..Gap::default()
            };
            Ok(Term {
                value: value.map_err(Fault)?,
                gap,
            })
        };
        cells.enumerate().map(term).collect()
    })
}
