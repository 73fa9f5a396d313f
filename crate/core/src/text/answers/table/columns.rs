//! Finding the columns of a table whose cells hold answers or triples, as a form exports it.

use std::cmp::Reverse;

use itertools::Itertools;

use super::super::label::{Label, Mark, Role, gives_up, names_person, names_remarks, names_work};
use super::super::line::{Content, Line};
use super::super::most;
use super::Table;
use super::cells::Row;
use crate::numbers::ratio::is_digits;
use crate::text::words::{has_digit, starts_with_digit, starts_with_letter};

/// The user may have `chosen` the column, by its name or its number from 1.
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
    let mut above = table.opening.iter().filter(|row| row.number < top.number);
    let header = above.rfind(|row| row.filled().any(is_chosen) || is_header(row, top, main));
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
    let is_clear = table.header.is_some() || chosen.is_some();
    (is_clear || (has_labels() && !table.names().0.is_empty())).then_some(table)
}

/// The columns that pass the test, if any does.
fn narrowed(columns: Vec<usize>, test: impl Fn(&usize) -> bool) -> Vec<usize> {
    let passing = columns.iter().copied().filter(test).collect_vec();
    if passing.is_empty() { columns } else { passing }
}

/// Whether a row names people or their work, or has words over a column of dates or numbers.
/// `below` is the first row with an answer.
fn is_header(row: &Row, below: &Row, main: usize) -> bool {
    let main = main.min(row.cells.len().saturating_sub(1));
    let is_name = |(at, cell): (usize, &&str)| match at == main {
        true if gives_up(cell) => false,
        true if names_work(cell) => cell.split(' ').count() < 3,
        true => Label::new(cell, Mark::Nothing).role == Role::Title,
        false if names_person(cell) => !names_person(below.cell(at)),
        false if has_digit(cell) => false,
        false => at < main && starts_with_digit(below.cell(at)) && starts_with_letter(cell),
    };
    let is_prose = row.text.contains(", ") && row.text.ends_with([':', '.']);
    let is_over_answers = row.cells.len() > 1 && !row.cell(main).is_empty() && !is_prose;
    is_over_answers && row.cells.iter().enumerate().any(is_name)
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
