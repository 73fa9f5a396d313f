//! Finding the three columns of a table that has one triple in each row, and a number in each cell.

use itertools::{Itertools, izip};

use super::super::most;
use super::Table;
use super::cells::{Row, number};
use crate::solutions::check::is_triple;
use crate::text::words::{has_digit, starts_with_letter};

/// A header names columns x, y and z, or a, b and c, perhaps many times, and some row has numbers
/// there.
pub fn under_xyz(mut table: Table) -> Option<Table> {
    let is_margin = |c: char| c == '$' || c == '_' || c.is_numeric();
    let named = |row: &Row, names: [&str; 3]| {
        let is_named = |cell: &str, name| cell.trim_matches(is_margin).eq_ignore_ascii_case(name);
        let [x, y, z] = names.map(|name| row.cells.iter().positions(move |it| is_named(it, name)));
        Vec::from_iter(izip!(x, y, z).map(<[usize; 3]>::from))
    };
    let mut rows = table.opening.iter();
    let (header, all) = rows.find_map(|row| {
        let all = [named(row, ["x", "y", "z"]), named(row, ["a", "b", "c"])].concat();
        (!all.is_empty() && row.numbers() == 0).then(|| (row.clone(), all))
    })?;
    table.data = rows.filter(|row| row.numbers() > 1).cloned().collect();
    let places = all[0];
    table.header = Some(header.clone());
    if all.len() > 1 && fit(&table, places).1 > 0 {
        // A row is an answer under x1, y1, z1, x2, …, or beside a name. Else the answers run down.
        let is_name = |cell: &str| starts_with_letter(cell) && !has_digit(cell);
        let has_name = |row: &Row| row.filled().any(is_name);
        table.has_threes = has_digit(header.cell(places[0])) || most(&table.data, has_name);
        table.questions = match table.has_threes {
            true => vec![all.concat()],
            false => all.into_iter().map(Vec::from).collect(),
        };
        table.has_triple_rows = !table.has_threes;
        return Some(table);
    }
    let may_shift = most(&table.data, |row| row.cells.len() > header.cells.len());
    let shifts = (0..=usize::from(may_shift)).map(|shift| places.map(|column| column + shift));
    let triple = shifts.max_by_key(|&triple| fit(&table, triple))?;
    (fit(&table, triple).1 > 0).then(|| with(table, triple != places, triple))
}

/// Three neighbouring columns add up in most rows, and no other cell may belong to an answer.
pub fn by_their_sums(mut table: Table) -> Option<Table> {
    // pandas heads columns that have no names with 0, 1 and 2.
    let is_numbering = |row: &Row| row.filled().eq(["0", "1", "2"]);
    let is_data = |row: &Row| row.numbers() >= 3 && !is_numbering(row);
    table.data = table.opening.clone();
    table.data.retain(is_data);
    let (width, is_spaced) = (table.usual_width(), table.delimiter.starts_with(' '));
    let above = table.opening.iter().take_while(|row| !is_data(row)).last();
    table.header = above.cloned().filter(|row| {
        let fits = row.cells.len() + 1 >= width.max(4) && (row.cells.len() <= width || !is_spaced);
        is_numbering(row) || (fits && row.numbers() == 0 && (width > 3 || !is_spaced))
    });
    let windows = (2..width).map(|last| [last - 2, last - 1, last]);
    let triple = windows.max_by_key(|&triple| fit(&table, triple))?;
    let is_clear = |row: &Row| match row.numbers() {
        _ if row.text.contains(['+', '=', '(', '[', '{']) => false,
        count if table.header.is_some() => count < 6,
        count if is_spaced && count < row.cells.len() => false,
        count => count == 3 || (count == 4 && triple[0] > 0 && number(row.cell(0)).is_some()),
    };
    let mut others = table.opening.iter().filter(|row| row.numbers() < 3);
    let fits = (table.header.is_some() || (table.data.len() > 1 && width > 3))
        && !others.any(|row| row.text.contains('+') && row.text.contains(char::is_numeric))
        && 2 * fit(&table, triple).0 > table.data.len()
        && most(&table.data, is_clear);
    let is_shifted = triple[0] > 0 && above.is_some_and(|row| row.cells.len() < width);
    fits.then(|| with(table, is_shifted, triple))
}

/// The header `is_shifted` if it has no name over the row labels, as R and pandas print it.
fn with(mut table: Table, is_shifted: bool, triple: [usize; 3]) -> Table {
    (table.questions, table.has_triple_rows) = (vec![triple.into()], true);
    if let Some(header) = table.header.as_mut().filter(|_| is_shifted) {
        header.cells.insert(0, "");
    }
    table
}

/// In how many rows these columns add up, and in how many they hold numbers.
fn fit(table: &Table, columns: [usize; 3]) -> (usize, usize) {
    let numbers = |row: &Row| columns.map(|at| number(row.cell(at)));
    let three = |row: &Row| numbers(row).into_iter().flatten().collect_array();
    let threes = table.data.iter().filter_map(three);
    let sums = threes.clone().filter(|&three| is_triple(three));
    (sums.count(), threes.count())
}
