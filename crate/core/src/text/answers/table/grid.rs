//! Answers side by side, each running down a column.

use itertools::Itertools;

use super::super::divide::{rounds, values};
use super::super::label::{Label, Mark, Role, gives_up, names_person, names_remarks};
use super::super::line::{Content, Line};
use super::super::{Each, most};
use super::cells::{self, Row};
use super::{Item, OPENING_BYTES, Sink, Table};
use crate::solutions::Fault;

/// The most rows that are looked at together.
const MAX_ROWS: usize = 2000;

pub fn find(table: Table) -> Option<Table> {
    let start = &table.text[..table.text.floor_char_boundary(OPENING_BYTES)];
    let is_grid = bands(&table, start).any(|band| columns(&table, &band).is_some());
    is_grid.then_some(table)
}

pub fn read(table: &Table, sink: &mut Sink) -> Result<(), Fault> {
    for band in bands(table, table.text) {
        let columns = columns(table, &band);
        for row in band.iter().filter(|_| columns.is_none()) {
            sink(row.number, Item::Text(row.text))?;
        }
        for column in columns.into_iter().flatten() {
            sink(band[0].number, Item::Text("---"))?;
            for line in column {
                sink(line.number, Item::Line(line))?;
            }
        }
    }
    Ok(())
}

fn has_triple(table: &Table, row: &Row) -> bool {
    // Names and dates come first, so the search is shorter from the end.
    let mut cells = row.filled().rev();
    cells.any(|it| table.content(it) > Content::Number)
}

/// Runs of rows with triples, each with the row of words above it. A blank or ruled row ends a run
/// that has no such header, unless it is the one that Markdown has under the first row.
fn bands<'a>(table: &Table<'a>, text: &'a str) -> impl Iterator<Item = Vec<Row<'a>>> {
    let rows = cells::rows(text, table.delimiter).peekable();
    rows.batching(|rows| {
        let mut band = vec![rows.next()?];
        let (has_header, has_cells) = (!has_triple(table, &band[0]), band[0].cells.len() > 1);
        while let Some(row) = rows.next_if(|row| match row.is_blank() {
            _ if !has_cells || band.len() == MAX_ROWS => false,
            true => has_header || band.len() == 1,
            false => has_triple(table, row) || gives_up(row.text),
        }) {
            band.extend((!row.is_blank()).then_some(row));
        }
        Some(band)
    })
}

/// The lines of each column, under its name, if the answers run down this band.
fn columns(table: &Table, band: &[Row]) -> Option<Vec<Vec<Line>>> {
    let (header, rows) = band.split_at(usize::from(!has_triple(table, &band[0])));
    let name = |at: usize| header.first().map_or("", |row| row.cell(at));
    let width = band.iter().map(|row| row.cells.len()).max()?;
    let is_chosen = table.each == Some(Each::Column);
    // In a sentence or a list, a space follows each comma.
    let is_list = |row: &Row| row.text.contains(", ") || row.text.contains("; ");
    let is_prose =
        table.delimiter == " " || (",;".contains(table.delimiter) && most(band, is_list));
    let may_have_names = !header.is_empty() && !(0..width).any(|at| names_person(name(at)));
    let has_cells = rows.iter().any(|row| row.cells.len() > 1);
    // Reading every cell is slow, so first rule out what cannot be a grid.
    if !has_cells || (is_prose && !may_have_names && !is_chosen) {
        return None;
    }

    let cell = |row: &Row, at: usize| Line {
        number: row.number,
        ..Line::read(row.cell(at), table.set)
    };
    let column = |at: usize| (at, Vec::from_iter(rows.iter().map(|row| cell(row, at))));
    let is_empty = |line: &Line| line.gives_up() || line.label.text.len() + line.text.len() == 0;
    let is_label = |line: &Line| line.content <= Content::Number && !is_empty(line);
    let is_labels = |(_, lines): &(usize, Vec<Line>)| most(lines, is_label);
    let columns = (0..width).filter(|&at| !names_remarks(name(at)));
    let (labels, mut columns): (Vec<_>, Vec<_>) = columns.map(column).partition(is_labels);
    columns.retain(|(at, lines)| !name(*at).is_empty() || lines.iter().any(Line::has_numbers));
    if columns.len() < 2 {
        return None;
    }

    let is_name = |text| Label::new(text, Mark::Nothing).role == Role::Name;
    let is_counters = |(at, it): &(usize, Vec<Line>)| *at > 0 || it[0].label.role != Role::Name;
    let has_names = may_have_names
        && columns.iter().all(|&(at, _)| !name(at).is_empty())
        && most(&columns, |&(at, _)| is_name(name(at)))
        && labels.iter().all(is_counters);
    let is_plain = |line: &Line| !line.has_numbers() || line.label.role == Role::None;
    let lines = Vec::from_iter(columns.iter().map(|(_, lines)| lines.clone()));
    let is_unmarked = labels.is_empty() && lines.iter().flatten().all(is_plain);
    let is_possible = has_names || (is_unmarked && !is_prose);
    if !(is_chosen || (has_names && !is_prose) || (is_possible && runs_down(&lines))) {
        return None;
    }
    let under_name = |(at, lines): (usize, Vec<Line>)| {
        let mut heading = Line::default().under(Label::name(name(at), Mark::Cell));
        heading.number = band[0].number;
        let heading = Some(heading).filter(|_| has_names || (is_chosen && !header.is_empty()));
        let lines = lines.into_iter().filter(Line::has_numbers);
        heading.into_iter().chain(lines).collect()
    };
    Some(columns.into_iter().map(under_name).collect())
}

/// Whether the columns of triples come nearer than the rows to having every number once.
fn runs_down(columns: &[Vec<Line>]) -> bool {
    let cells = columns.concat();
    let all = values(&cells).iter().dedup().count();
    let nearness = |parts: &[Vec<Line>]| {
        let values = parts.iter().map(|part| values(part));
        let each = values.map(|it| 100 * it.iter().dedup().count() / it.len().max(all).max(1));
        each.sum::<usize>() / parts.len()
    };
    let row = |at: usize| Vec::from_iter(columns.iter().map(|column| column[at].clone()));
    let rows = Vec::from_iter((0..columns[0].len()).map(row));
    let are_triples = !most(&cells, |line| line.content > Content::Triple);
    are_triples && rounds(&cells) > 1 && nearness(columns) > nearness(&rows)
}
