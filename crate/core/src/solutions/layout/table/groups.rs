//! Which rows belong together in a table that has one triple in each.

use std::collections::HashMap;

use itertools::Itertools;

use super::super::label::{gives_up, names_person, names_remarks, names_work};
use super::super::line::Line;
use super::{AnswerTable, TableLines};
use crate::numbers::is_summary;
use crate::solutions::Fault;
use crate::solutions::terms::Term;

/// Where a table's names and triples stand.
pub(super) struct TripleColumns {
    pub header: Option<usize>,
    /// 1 if the header has no name over the row labels, as R and pandas print it.
    pub shift: usize,
    pub triple: Vec<usize>,
}

impl TripleColumns {
    fn name<'a>(&self, table: &AnswerTable<'a>, column: usize) -> &'a str {
        let place = self.header.zip(column.checked_sub(self.shift));
        place.map_or("", |(row, column)| table.cell(row, column))
    }
}

type RowTerms = Result<Vec<Term>, Fault>;

/// `triple` gives a row's terms, which are none if the row is other text.
pub(super) fn read(
    table: &AnswerTable,
    columns: &TripleColumns,
    triple: impl Fn(usize) -> RowTerms,
) -> TableLines {
    let header = columns.header.map(|row| table.whole(row));
    let is_kept = |(row, terms): &(usize, RowTerms)| {
        let first = table.rows[*row].first().text;
        // As in `<dbl>` and `[4 rows x 3 columns]`.
        let is_print_out =
            first.starts_with(['<', '[', '(']) && !terms.as_ref().is_ok_and(|it| !it.is_empty());
        Some(table.whole(*row)) != header && !is_summary(first) && !is_print_out
    };
    let below = columns.header.map_or(0, |row| row + 1)..table.rows.len();
    let read = |row: usize| match table.rows[row].is_comment {
        true => (row, Ok(Vec::new())),
        false => (row, triple(row)),
    };
    let rows = below.map(read).filter(is_kept).collect_vec();

    let describe = |which: &[usize]| table.describe(which, |column| columns.name(table, column));
    let mut note = format!(
        "Read as a table with a triple in each row, in {}",
        describe(&columns.triple)
    );
    let mut lines = Vec::new();
    match owners(table, columns, &rows) {
        Ok(owners) if owners.is_empty() => lines.extend(row_by_row(table, rows)),
        Ok(owners) => {
            note += &format!(", grouped by {}", describe(&owners));
            lines.extend(by_owner(table, &owners, rows));
        }
        Err(column) => {
            let fault = format!(
                "It is not clear whether {} divides the rows into several answers. Head it \
                 “name” if it does, and “remark” if not.",
                describe(&[column])
            );
            lines.push(Line::new(table.numbers[rows[0].0], None, Err(Fault(fault))));
        }
    }
    let has_headings = lines
        .iter()
        .any(|line| line.as_words().is_some() && line.is_named());
    let above = (0..columns.header.unwrap_or(0)).filter_map(|row| {
        let (line, text) = (table.as_line(row)?, table.whole(row));
        let is_answer = line.terms().len() >= 3 || text.contains('+') || gives_up(text);
        let is_heading = has_headings || text.ends_with(':');
        Some(match is_answer || is_heading {
            true => line,
            false => Line::title(line.number, text),
        })
    });
    (above.chain(lines).collect(), note)
}

fn is_text(terms: &RowTerms) -> bool {
    terms.as_ref().is_ok_and(Vec::is_empty)
}

/// The columns that say whose triple a row is, or the one of which that is doubtful. A column with
/// a new value in every row only labels the rows, unless they cannot be one partition.
fn owners(
    table: &AnswerTable,
    columns: &TripleColumns,
    rows: &[(usize, RowTerms)],
) -> Result<Vec<usize>, usize> {
    let data = rows.iter().filter(|(_, terms)| !is_text(terms));
    let name = |column: usize| columns.name(table, column);
    let cells = |column: usize| data.clone().map(move |&(row, _)| table.cell(row, column));
    let mut others =
        (0..table.width).filter(|at| !columns.triple.contains(at) && !names_remarks(name(*at)));
    let has_repeats = !cells(columns.triple[0]).all_unique();
    let is_owner = |&column: &usize| {
        let is_word = |cell: &str| cell.contains(char::is_alphabetic);
        let lacks_triple = |&(row, ref terms): &(usize, RowTerms)| {
            is_text(terms) && !table.rows[row].is_comment && is_word(table.cell(row, column))
        };
        let are_answers =
            cells(column).all(is_word) && (has_repeats || rows.iter().any(lacks_triple));
        let is_in_front = columns.header.is_none() && column < columns.triple[0];
        (names_person(name(column)) || names_work(name(column)) || is_in_front)
            && (are_answers || !cells(column).all_unique())
    };
    let owners = others.clone().filter(is_owner).collect_vec();
    let has_runs = |&column: &usize| {
        let runs = cells(column).dedup_with_count().collect_vec();
        runs.len() > 1
            && runs
                .iter()
                .all(|&(length, cell)| length > 1 && !cell.is_empty())
            && runs.iter().map(|(_, cell)| cell).all_unique()
    };
    match others.find(has_runs) {
        _ if !owners.is_empty() => Ok(owners),
        // With no number twice, the rows may as well be one partition.
        Some(column) if !has_repeats => Err(column),
        column => Ok(Vec::from_iter(column)),
    }
}

/// A line for each row. But the rows around one that cannot be read are parts of its answer, and
/// must get no verdict without it.
fn row_by_row(table: &AnswerTable, rows: Vec<(usize, RowTerms)>) -> Vec<Line> {
    let line = |(row, terms): (usize, RowTerms)| match is_text(&terms) {
        true => table.as_line(row),
        false => Some(Line {
            follows_break: table.rows[row].follows_blank,
            ..Line::new(table.numbers[row], None, terms)
        }),
    };
    let lines = rows.into_iter().filter_map(line).collect_vec();
    let runs = lines.chunk_by(|a, b| a.label.is_none() && b.label.is_none() && !b.follows_break);
    let kept = runs.flat_map(
        |run| match run.iter().position(|line| line.terms.is_err()) {
            Some(at) => &run[at..=at],
            None => run,
        },
    );
    kept.cloned().collect()
}

/// A line for each owner. Empty cells stand for the owner above them.
fn by_owner(table: &AnswerTable, owners: &[usize], rows: Vec<(usize, RowTerms)>) -> Vec<Line> {
    let (mut lines, mut places, mut place) = (Vec::<Line>::new(), HashMap::new(), 0);
    for (row, terms) in rows
        .into_iter()
        .filter(|&(row, _)| !table.rows[row].is_comment)
    {
        let owner = owners.iter().map(|&at| table.cell(row, at)).collect_vec();
        if lines.is_empty() || owner.iter().any(|cell| !cell.is_empty()) {
            place = *places.entry(owner).or_insert(lines.len());
        }
        match (lines.get_mut(place).map(|line| &mut line.terms), terms) {
            (Some(Ok(terms)), Ok(more)) => terms.extend(more),
            (Some(terms @ Ok(_)), fault) => *terms = fault,
            (Some(Err(_)), _) => {}
            (None, terms) => lines.push(Line::answer_row(
                table.numbers[row],
                table.label(row, owners),
                terms,
            )),
        }
    }
    lines
}
