//! Partitions side by side, with a triple in each cell.

use itertools::Itertools;

use super::line::Line;
use crate::solutions::terms::Term;

/// The most rows of a grid that are looked at together.
const MAX_ROWS: usize = 500;
/// The longest line that may be a row of a grid.
const MAX_TERMS: usize = 300;

/// The grid's rows that these lines start with.
pub(super) fn rows(lines: &[Line]) -> &[Line] {
    let is_row = |&(at, line): &(usize, &Line)| {
        let terms = line.terms();
        // Markdown has a ruled line under the first row.
        (at < 2 || !line.follows_break)
            && line
                .label
                .as_ref()
                .is_none_or(|label| !label.text.contains(char::is_alphabetic))
            && !line.is_answer_row
            && terms.len() <= MAX_TERMS
            && cells(terms).nth(1).is_some()
            && cells(terms).any(|cell| cell.len() == 3)
    };
    &lines[..lines
        .iter()
        .take(MAX_ROWS)
        .enumerate()
        .take_while(is_row)
        .count()]
}

/// The columns, as lines, if the partitions run down the grid: its rows repeat more numbers than
/// its columns do. On a tie they do so if each column has a name, or the grid is tall.
pub(super) fn columns(rows: &[Line], names: usize) -> Option<Vec<Vec<Line>>> {
    let width = rows.iter().map(|row| cells(row.terms()).count()).max()?;
    let cell = |row: &Line, at: usize| {
        let terms = cells(row.terms()).nth(at)?.to_vec();
        Some(Line::new(row.number, None, Ok(terms)))
    };
    let columns: Vec<Vec<Line>> = (0..width)
        .map(|at| rows.iter().filter_map(|row| cell(row, at)).collect())
        .collect();
    let across: usize = rows.chunks(1).map(repeats).sum();
    let down: usize = columns.iter().map(|column| repeats(column)).sum();
    let is_tall = || rows.len() > width && repeats(rows) > rows.len();
    let runs_down = across > down || (across == down && (names == width || is_tall()));
    (rows.len() > 1 && runs_down).then_some(columns)
}

/// The cells of a line above a grid.
pub(super) fn names(heading: &str) -> Vec<&str> {
    let is_prose = heading.contains(", ");
    let cells = heading.split(|c| "|\t;".contains(c) || (c == ',' && !is_prose));
    cells
        .map(str::trim)
        .filter(|name| !name.is_empty())
        .collect()
}

fn cells(terms: &[Term]) -> impl Iterator<Item = &[Term]> {
    terms.chunk_by(|_, next| !next.gap.has_bar)
}

fn repeats(lines: &[Line]) -> usize {
    let values = lines.iter().flat_map(Line::terms).map(|term| term.value);
    let values = values.sorted_unstable();
    values.len() - values.dedup().count()
}
