//! Finding the columns of a table that hold its answers, its triples or their numbers.

use std::cmp::Reverse;

use itertools::{Itertools, izip};

use super::super::label::{Label, Mark, Role, gives_up, names_person, names_remarks, names_work};
use super::super::line::{Content, Line};
use super::super::most;
use super::Table;
use super::cells::{Row, number};
use crate::numbers::ratio::is_digits;
use crate::solutions::check::is_triple;
use crate::text::words::{has_digit, starts_with_digit, starts_with_letter};

/// Cells hold answers or triples. The user may have `chosen` a column, by name or number from 1.
pub fn find<'a>(mut table: Table<'a>, chosen: Option<&str>) -> Option<Table<'a>> {
    let is_answer = |cell: &str| table.content(cell) >= Content::Triple;
    let is_data = |row: &&Row| {
        // A header may show an example.
        let is_heading = |cell| starts_with_letter(cell) && row.filled().any(names_person);
        row.filled().any(|it| is_answer(it) && !is_heading(it))
    };
    table.data = table.opening.iter().filter(is_data).cloned().collect();
    // For each column, the cells that hold a triple or more.
    let columns = Vec::from_iter((0..table.width()).map(|at| {
        let cells = table.data.iter().map(|row| row.cell(at));
        let cells = cells.map(|cell| (cell, table.content(cell)));
        Vec::from_iter(cells.filter(|&(_, content)| content >= Content::Triple))
    }));
    let main = columns.iter().position_min_by_key(|it| Reverse(it.len()))?;
    let is_chosen = |cell: &str| chosen.is_some_and(|name| cell.eq_ignore_ascii_case(name));
    let top = &table.data[0];
    let above = Vec::from_iter(table.opening.iter().filter(|row| row.number < top.number));
    let last = |test: &dyn Fn(&Row) -> bool| above.iter().copied().rfind(|row| test(row));
    let named = last(&|row| row.filled().any(is_chosen) || names_columns(row, top, main));
    let header = named.or_else(|| last(&|row| has_words_over_numbers(row, top, main)));
    let below = &table.opening[above.len()..];
    // Spaces also stand inside answers, so they divide cells only if they do so evenly.
    let has_cells = match table.delimiter {
        "   " => table
            .data
            .iter()
            .chain(header)
            .map(|row| row.cells.len())
            .all_equal(),
        _ => !most(below, |row| row.cells.len() < 2),
    };
    let width = header.map_or(columns.len(), |row| row.cells.len());
    table.header = header.cloned();

    let answered = (0..width.min(columns.len())).filter(|&at| !columns[at].is_empty());
    table.choices = Vec::from_iter(answered.clone().map(|at| (at + 1, table.name(at))));
    let is_work = |&at: &usize| names_work(table.heading(at));
    let holds_answers = |&at: &usize| {
        let filled = table.data.iter().filter(|row| !row.cell(at).is_empty());
        let is_other = names_remarks(table.heading(at));
        is_work(&at) || (2 * columns[at].len() >= filled.count() && !is_other)
    };
    let is_plain = |at: &usize| is_work(at) || !most(&columns[*at], |it| starts_with_letter(it.0));
    let all = narrowed(answered.clone().collect(), holds_answers);
    let all = narrowed(all, is_plain);
    // Columns of one triple each make one answer, unless another column holds whole answers.
    let least = header.map_or(Content::Whole, |_| Content::Triples);
    let has_wholes = all.iter().any(|&at| most(&columns[at], |it| it.1 >= least))
        || all.iter().filter(|at| is_work(at)).count() == 1;
    let holds_wholes = |at: &usize| is_work(at) || !most(&columns[*at], |it| it.1 < least);
    let (wholes, first) = (all.iter().filter(|at| holds_wholes(at)), *all.first()?);
    // A delimiter inside an answer that has no quotes makes its row longer.
    let spills = |row: &Row| row.cells.iter().skip(width).any(|cell| !cell.is_empty());
    let spills = most(&table.data, spills);
    let is_named = |at: &usize| is_chosen(table.heading(*at)) || is_chosen(&(at + 1).to_string());
    table.questions = match chosen {
        Some(_) => vec![vec![answered.clone().find(is_named)?]],
        None if spills => vec![vec![first]],
        None if has_wholes => wholes.map(|&at| vec![at]).collect(),
        None => vec![Vec::from_iter(first..=*all.last()?)],
    };
    table.has_triple_rows = matches!(table.questions.concat()[..], [at] if table.data.len() > 1
        && !spills
        && most(&columns[at], |it| it.1 == Content::Triple));
    let has_labels = || most(&table.data, |row| has_label(&table, row, first));
    let has_names = table.header.is_some() || !table.names().0.is_empty();
    let is_dense = 2 * table.data.len() >= below.len() || table.header.is_some();
    let fits = named.is_some() || (has_names && is_dense && has_labels());
    (chosen.is_some() || (fits && has_cells)).then_some(table)
}

/// The columns that pass the test, if any does.
fn narrowed(columns: Vec<usize>, test: impl Fn(&usize) -> bool) -> Vec<usize> {
    let passing = columns.iter().copied().filter(test).collect_vec();
    if passing.is_empty() { columns } else { passing }
}

/// Whether a row names people or their work. `below` is the first row with an answer.
fn names_columns(row: &Row, below: &Row, main: usize) -> bool {
    let main = main.min(row.cells.len().saturating_sub(1));
    let is_name = |(at, cell): (usize, &&str)| match at == main {
        true => names_work(cell) && cell.split(' ').count() < 3,
        false => names_person(cell) && !names_person(below.cell(at)) && !cell.contains(": "),
    };
    let is_prose = row.text.contains(", ") && row.text.ends_with([':', '.']);
    let is_over_answers = row.cells.len() > 1 && !row.cell(main).is_empty() && !is_prose;
    is_over_answers && row.cells.iter().enumerate().any(is_name)
}

/// Whether a row has a title over the answers, or words over a column of dates or numbers.
fn has_words_over_numbers(row: &Row, below: &Row, main: usize) -> bool {
    let is_word = |at: usize| starts_with_letter(row.cell(at)) && !gives_up(row.cell(at));
    let is_over_number = |at| !has_digit(row.cell(at)) && starts_with_digit(below.cell(at));
    let is_title = Label::new(row.cell(main), Mark::Nothing).role == Role::Title;
    is_word(main) && (is_title || (0..main).any(|at| is_word(at) && is_over_number(at)))
}

/// With no header, the delimiter may have cut through an answer, as in `Ann: 1+5=6, 2+8=10` or
/// `0,5 + 1 = 1,5`. So another cell must clearly be a label.
fn has_label(table: &Table, row: &Row, first: usize) -> bool {
    let Line { label, content, .. } = Line::read(row.cell(first), table.set);
    let before = &row.cells[..first.min(row.cells.len())];
    let Some(last) = before.iter().rfind(|cell| !cell.is_empty()) else {
        let has_name = row.filled().any(|it| it.starts_with(char::is_uppercase));
        return has_name && label.role == Role::None && content == Content::Whole;
    };
    let is_piece = |cell: &&str| {
        let has_plus = cell.contains('+') && !cell.contains(':');
        let has_triple = table.content(cell) >= Content::Triple;
        has_plus || has_triple || cell.contains(['=', '[', '{']) || cell.contains(": ")
    };
    let is_counter = first == 1 && table.set.is_none_or(|set| set.classic_n().is_some());
    let is_apart = table.delimiter == "\t" || row.is_quoted(first);
    (is_apart || is_counter || last.contains(char::is_alphabetic))
        && (label.mark == Mark::Nothing || is_digits(&label.text))
        && !before.iter().any(is_piece)
}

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
        return Some(with_several(table, &all));
    }
    let may_shift = most(&table.data, |row| row.cells.len() > header.cells.len());
    let shifts = (0..=usize::from(may_shift)).map(|shift| places.map(|column| column + shift));
    let triple = shifts.max_by_key(|&triple| fit(&table, triple))?;
    (fit(&table, triple).1 > 0).then(|| with(table, triple != places, triple))
}

/// Blank columns divide the numbers into threes.
pub fn between_blanks(mut table: Table) -> Option<Table> {
    table.data = table.opening.clone();
    table.data.retain(|row| row.numbers() > 1);
    let first = table
        .data
        .iter()
        .filter_map(|row| row.cells.iter().position(|it| number(it).is_some()))
        .min()?;
    let all = Vec::from_iter(
        (first..table.width())
            .step_by(4)
            .map(|at| [at, at + 1, at + 2]),
    );
    let is_divided = |row: &Row| all.iter().all(|[.., z]| row.cell(z + 1).is_empty());
    let fits = all.len() > 1 && table.data.iter().all(is_divided) && fit(&table, all[0]).1 > 0;
    fits.then(|| with_several(table, &all))
}

/// A row is an answer under x1, y1, z1, x2, …, or beside a name or an ID. Else the answers run down.
fn with_several<'a>(mut table: Table<'a>, all: &[[usize; 3]]) -> Table<'a> {
    let is_name = |cell: &str| starts_with_letter(cell) && !has_digit(cell);
    let has_name =
        |row: &Row| row.filled().any(is_name) || (all[0][0] > 0 && row.cell(0).len() > 2);
    table.has_threes = has_digit(table.heading(all[0][0])) || most(&table.data, has_name);
    let size = if table.has_threes { 3 * all.len() } else { 3 };
    table.questions = all.concat().chunks(size).map(Vec::from).collect();
    table.has_triple_rows = !table.has_threes;
    table
}

/// Three neighbouring columns add up in most rows, and no other cell may belong to an answer.
pub fn by_their_sums(mut table: Table) -> Option<Table> {
    // pandas heads columns that have no names with 0, 1 and 2.
    let is_numbering = |row: &Row| row.filled().eq(["0", "1", "2"]);
    let is_data = |row: &Row| row.numbers() >= 3 && !is_numbering(row);
    table.data = table.opening.clone();
    table.data.retain(is_data);
    let (width, is_spaced) = (table.usual_width(), table.delimiter.starts_with(' '));
    let above = table.opening.iter().take_while(|row| !is_data(row));
    let above = above.filter(|row| row.filled().count() > 1).last();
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
