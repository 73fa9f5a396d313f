//! A table with one answer in each row, as a form exports it.

use itertools::Itertools;

use super::super::label::{
    AnswerLabel, LabelMark, LabelRole, gives_up, names_person, names_remarks, names_work, split,
};
use super::super::line::Line;
use super::groups::{self, TripleColumns};
use super::{AnswerTable, TableLines};
use crate::numbers::{is_digits, is_summary};
use crate::solutions::Fault;
use crate::solutions::check::is_whole_sequence;
use crate::solutions::terms::{Term, read_line};

const HEADER_OR_ANSWER: &str = "This row holds no partition, and it is not clear whether it is the \
    header. If it is, head the column of names “name”.";

/// Some cells hold a triple or more, and most rows with such a cell have a label in another.
pub(super) fn read(table: &AnswerTable) -> Option<TableLines> {
    let answer_rows = AnswerRows::new(table).filter(AnswerRows::has_labels)?;
    let is_one_triple = |&row: &usize| answer_rows.size(row, answer_rows.main) <= 3;
    if answer_rows.data.len() > 1
        && answer_rows.answers.len() == 1
        && answer_rows.data.iter().all(is_one_triple)
    {
        let columns = TripleColumns {
            header: answer_rows.header,
            shift: 0,
            triple: answer_rows.answers,
        };
        let triple = |row| terms(table, table.cell(row, answer_rows.main));
        return Some(groups::read(table, &columns, triple));
    }
    let columns = table.describe(&answer_rows.answers, |column| answer_rows.name(column));
    let note = format!("Read as a table with an answer in each row, in {columns}");
    Some((answer_rows.lines(), note))
}

struct AnswerRows<'a> {
    table: &'a AnswerTable<'a>,
    /// For each cell, how many terms it has if it may be an answer or part of one, and else 0.
    sizes: Vec<Vec<usize>>,
    /// The rows with such a cell.
    data: Vec<usize>,
    /// The column with the most of them, and all the columns that mostly have them.
    main: usize,
    answers: Vec<usize>,
    header: Option<usize>,
    width: usize,
}

impl<'a> AnswerRows<'a> {
    fn new(table: &'a AnswerTable) -> Option<Self> {
        if table.delimiter == b' ' {
            return None;
        }
        let rows = 0..table.rows.len();
        let sizes = |row: usize| {
            let cells = table.rows[row].cells.iter();
            cells.map(|cell| size(table, cell.text)).collect_vec()
        };
        let sizes = rows.clone().map(sizes).collect_vec();
        let data = rows.filter(|&row| sizes[row].iter().any(|&size| size > 0));
        let data = data.collect_vec();
        let answered = |column: usize| {
            let sizes = sizes.iter().filter_map(|row| row.get(column));
            sizes.filter(|&&size| size > 0).count()
        };
        let main = (0..table.width).rev().max_by_key(|&at| answered(at))?;
        let top = *data.first()?;
        let header = (0..top).rev().find(|&row| is_header(table, row, main, top));
        let width = header.map_or(table.width, |row| table.rows[row].cells.len());
        let holds_answers = |&column: &usize| {
            let filled = data.iter().filter_map(|&row| table.rows[row].cell(column));
            let is_remarks = header.is_some_and(|row| names_remarks(table.cell(row, column)));
            column == main || (2 * answered(column) > filled.count() && !is_remarks)
        };
        let answers = (0..width).filter(holds_answers).collect();
        Some(Self {
            table,
            sizes,
            data,
            main,
            answers,
            header,
            width,
        })
    }

    fn size(&self, row: usize, column: usize) -> usize {
        self.sizes[row].get(column).copied().unwrap_or(0)
    }

    fn name(&self, column: usize) -> &'a str {
        self.header.map_or("", |row| self.table.cell(row, column))
    }

    fn others(&self) -> impl Iterator<Item = usize> {
        (0..self.width).filter(|column| !self.answers.contains(column))
    }

    fn holds_for_most(&self, test: impl Fn(usize) -> bool) -> bool {
        2 * self.data.iter().filter(|&&row| test(row)).count() > self.data.len()
    }

    /// With no header and no quotes, the delimiter may have cut through an answer, as in
    /// `Ann: 1+5=6, 2+8=10`. So the cells before it must clearly not belong to it.
    fn has_labels(&self) -> bool {
        let (table, first) = (self.table, self.answers[0]);
        self.holds_for_most(|row| {
            let Some(answer) = table.rows[row].cell(self.main) else {
                return false;
            };
            let is_quoted = answer.gap.ends_with('"') && !answer.gap.contains(' ');
            let mut before = (0..first).map(|column| table.cell(row, column));
            let ends_with_name = first == 1
                || table
                    .cell(row, first.max(1) - 1)
                    .contains(char::is_alphabetic);
            let is_apart = first > 0
                && ends_with_name
                && !before.any(is_piece)
                && split(answer.text).is_none();
            let has_label = self.others().any(|at| table.rows[row].cell(at).is_some());
            has_label && (self.header.is_some() || is_quoted || is_apart)
        })
    }

    /// The first and last column of each answer in a row. Columns of one triple each make one.
    fn questions(&self) -> Vec<(usize, usize)> {
        let holds_several =
            |&&column: &&usize| self.holds_for_most(|row| self.size(row, column) > 3);
        match self.header.is_some() && self.answers.iter().filter(holds_several).count() > 1 {
            true => self.answers.iter().map(|&at| (at, at)).collect(),
            false => vec![(self.answers[0], self.answers[self.answers.len() - 1])],
        }
    }

    /// The columns that may label a row, from the best choice to the worst.
    fn label_columns(&self) -> [Vec<usize>; 3] {
        let holds_words = |&column: &usize| {
            self.holds_for_most(|row| {
                self.table
                    .cell(row, column)
                    .starts_with(char::is_alphabetic)
            })
        };
        [
            self.others()
                .filter(|&at| names_person(self.name(at)))
                .collect(),
            (0..self.answers[0]).filter(holds_words).collect(),
            (0..self.answers[0]).collect(),
        ]
    }

    /// A title, a comment, a total, or the header once more.
    fn is_aside(&self, row: usize) -> bool {
        let (table, cells) = (self.table, &self.table.rows[row]);
        let first = cells.first();
        let is_title = match self.header {
            Some(header) => row < header || table.whole(row) == table.whole(header),
            // `Bob,` is a name with no answer.
            None => {
                let is_cell = table.text.as_bytes().get(first.end()) == Some(&table.delimiter);
                let is_name = is_cell && AnswerLabel::new(first.text, LabelMark::Nothing).is_name();
                row < self.data[0] && cells.cells.len() == 1 && !is_name
            }
        };
        self.size(row, self.main) == 0 && (is_title || cells.is_comment || is_summary(first.text))
    }

    /// Delimiters in an answer that has no quotes make its row longer.
    fn answer(&self, row: usize, (first, last): (usize, usize)) -> &'a str {
        let cells = &self.table.rows[row].cells;
        let end = match self.header {
            _ if Some(&last) != self.answers.last() => last,
            Some(_) => last + cells.len().saturating_sub(self.width),
            None => last.max(
                cells
                    .iter()
                    .rposition(|cell| {
                        is_piece(cell.text) && !cell.text.starts_with(char::is_alphabetic)
                    })
                    .unwrap_or(0),
            ),
        };
        self.table.span(row, first, end)
    }

    fn lines(&self) -> Vec<Line> {
        let (table, questions, choices) = (self.table, self.questions(), self.label_columns());
        let mut lines = Vec::new();
        let mut may_be_header = self.header.is_none();
        for row in (0..table.rows.len()).filter(|&row| Some(row) != self.header) {
            let number = table.numbers[row];
            if self.is_aside(row) {
                lines.push(Line::title(number, table.whole(row)));
                continue;
            }
            if self.answers[0] > 0 && self.size(row, 0) > 0 {
                lines.extend(table.as_line(row));
                continue;
            }
            let name = choices.iter().find_map(|columns| table.label(row, columns));
            for &question in &questions {
                let text = self.answer(row, question);
                let has_words = text.contains(char::is_alphabetic) && !gives_up(text);
                let terms = match may_be_header && row < self.data[0] && has_words {
                    true => Err(Fault(HEADER_OR_ANSWER.to_owned())),
                    false => terms(table, text),
                };
                let label = name.as_ref().map(|name| match questions.len() {
                    1 => name.clone(),
                    _ => AnswerLabel::name(&format!("{}, {}", name.text, self.name(question.0))),
                });
                lines.push(Line::answer_row(number, label, terms));
            }
            may_be_header = false;
        }
        lines
    }
}

/// A cell with one number, such as 20261234 or "Student 1000", is rarely meant as a sequence.
fn size(table: &AnswerTable, cell: &str) -> usize {
    let terms = terms(table, cell).unwrap_or_default();
    let mut numbers = cell
        .split(|c: char| !c.is_numeric())
        .filter(|it| !it.is_empty());
    let is_sequence = is_digits(cell) && is_whole_sequence(&terms);
    match terms.len() >= 3 && (numbers.nth(1).is_some() || is_sequence) {
        true => terms.len(),
        false => 0,
    }
}

/// The terms of a cell, which may have several lines.
fn terms(table: &AnswerTable, cell: &str) -> Result<Vec<Term>, Fault> {
    let mut all = Vec::new();
    for line in cell.lines() {
        let line = split(line).map_or(line, |(_, rest)| rest);
        all.extend(read_line(line, table.set, all.len() % 3 > 0)?.1);
    }
    Ok(all)
}

/// Whether a cell has a number and a sign that an answer has: `4+7`, `11)`, `Ann: 1`.
fn is_piece(cell: &str) -> bool {
    let has_sign = cell.contains(['=', '(', ')', '[', ']', '{', '}']) || cell.contains(": ");
    // A time may end in its zone, as in 10:15+01:00.
    let has_plus = cell.contains('+') && !cell.contains(':');
    (has_sign || has_plus) && cell.contains(char::is_numeric)
}

/// A row is the header if it names people or their work, or has words over a column of dates or
/// numbers. `top` is the first row with an answer.
fn is_header(table: &AnswerTable, row: usize, main: usize, top: usize) -> bool {
    let is_name = |column: usize| {
        let (cell, below) = (table.cell(row, column), table.cell(top, column));
        let is_over_digits =
            below.starts_with(char::is_numeric) && !cell.contains(char::is_numeric);
        match column == main {
            true => {
                names_work(cell)
                    || AnswerLabel::new(cell, LabelMark::Nothing).role == LabelRole::Title
            }
            false => {
                (names_person(cell) && !names_person(below)) || (is_over_digits && column < main)
            }
        }
    };
    let over_answers = table.cell(row, main);
    !over_answers.is_empty()
        && !gives_up(over_answers)
        && table.rows[row].cells.len() > 1
        && (0..table.width).any(is_name)
}
