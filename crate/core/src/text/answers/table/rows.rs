//! Reading the rows of a table whose columns are known.

use std::collections::HashMap;

use itertools::Itertools;

use super::super::label::{
    Label, Mark, Role, gives_up, name_key, names_person, names_remarks, names_work,
};
use super::super::line::Line;
use super::super::{Each, most};
use super::cells::{self, Row, number};
use super::{Item, Sink, Table, grid};
use crate::numbers::shortened;
use crate::solutions::Fault;
use crate::text::vocabulary::is_summary;
use crate::text::words::{has_digit, starts_with_letter};

const HEADER_OR_ANSWER: &str = "This row holds no partition, and it is not clear whether it is the \
    header. If it is, head the column of names “name”.";
const GROUPED_OR_NOT: &str = "It is not clear whether a column divides the rows into several \
    answers. Head it “name” if it does, and “remark” if not.";

impl Table<'_> {
    /// The columns that say whose row it is, and whether it is in doubt that they do.
    pub(super) fn names(&self) -> (Vec<usize>, bool) {
        let used = self.questions.concat();
        let is_other = |at: &usize| !used.contains(at) && !names_remarks(self.heading(*at));
        let mut others = (0..self.width()).filter(is_other).collect_vec();
        let cells = |at: usize| Vec::from_iter(self.data.iter().map(|row| row.cell(at)));
        let is_word = |cell: &&str| {
            starts_with_letter(cell) && Label::new(cell, Mark::Sign).role != Role::Counter
        };
        // A few rows each, perhaps with the name in the first alone.
        let has_runs = |at: usize| {
            let runs = Vec::from_iter(cells(at).into_iter().filter(|it| !it.is_empty()).dedup());
            let is_filled = at < used[0] || !cells(at).contains(&"");
            (2..=self.data.len() / 2).contains(&runs.len()) && runs.iter().all_unique() && is_filled
        };
        let recurs = |at: usize| 2 * cells(at).iter().unique().count() <= self.data.len();
        // From the best choice to the worst.
        let rank = |&at: &usize| match (self.has_triple_rows, at < used[0]) {
            _ if names_person(self.heading(at)) => Some(0),
            (true, _) if names_work(self.heading(at)) => Some(0),
            (true, true) if most(&cells(at), is_word) && (self.header.is_none() || recurs(at)) => {
                Some(1)
            }
            (true, _) => has_runs(at).then_some(4 + at),
            (false, true) => Some(if most(&cells(at), is_word) { 1 } else { 2 }),
            (false, false) => most(&cells(at), is_word).then_some(3),
        };
        let best = others.iter().filter_map(rank).min();
        // With few numbers twice, the rows may as well be one partition.
        let numbers = used.iter().flat_map(|&at| cells(at)).collect_vec();
        let come_round = 4 * numbers.iter().unique().count() < 3 * numbers.len();
        let is_doubtful = best >= Some(4) && !come_round && self.each.is_none();
        others.retain(|at| best.is_some() && rank(at) == best);
        (others, is_doubtful)
    }

    /// A column's heading in quotes, or else its number.
    pub(super) fn name(&self, column: usize) -> String {
        match self.heading(column) {
            "" => (column + 1).to_string(),
            name => format!("“{}”", shortened(name)),
        }
    }

    pub fn describe(&self) -> String {
        let list = |columns: Vec<usize>| {
            let plural = if columns.len() > 1 { "s" } else { "" };
            let names = columns.into_iter().map(|at| self.name(at)).join(", ");
            format!("column{plural} {names}")
        };
        if self.questions.is_empty() {
            return "Read as a grid, with an answer down each column".to_owned();
        }
        let (what, groups) = match self.names() {
            _ if !self.has_triple_rows => ("an answer", String::new()),
            _ if self.questions.len() > 1 => ("triples", ", and an answer down each three".into()),
            (names, _) if names.is_empty() => ("a triple", String::new()),
            (names, false) => ("a triple", format!(", grouped by {}", list(names))),
            (names, true) => ("a triple", format!(", perhaps grouped by {}", list(names))),
        };
        let columns = list(self.questions.concat());
        format!("Read as a table with {what} in each row, in {columns}{groups}")
    }

    /// Each three columns hold an answer, under the name above them.
    fn read_down(&self, sink: &mut Sink) -> Result<(), Fault> {
        let top = self.data[0].number;
        let is_header = |row: &Row| self.header.as_ref().is_some_and(|it| it.text == row.text);
        let above = (self.opening.iter()).rfind(|row| row.number < top && !is_header(row));
        for columns in &self.questions {
            let name = above.map_or(String::new(), |row| self.name_in(row, columns));
            let heading = Line::default().under(Label::name(&name, Mark::Cell));
            sink(top, Item::Line(heading))?;
            for row in cells::rows(self.text, self.delimiter).filter(|row| row.number >= top) {
                if let Some(text) = self.triple(&row, columns, row.cells.len()) {
                    sink(row.number, Item::Line(Line::of_answer(text, self.set)))?;
                }
            }
        }
        Ok(())
    }

    pub fn read(&self, sink: &mut Sink) -> Result<(), Fault> {
        let header = self.header.as_ref();
        let top = header.or(self.data.first()).map_or(0, |row| row.number);
        if self.questions.is_empty() {
            return grid::read(self, sink);
        } else if self.has_triple_rows && self.questions.len() > 1 {
            return self.read_down(sink);
        }
        let (names, is_doubtful) = self.names();
        let is_grouped = self.has_triple_rows && !names.is_empty() && self.each != Some(Each::Line);
        let is_header = |row: &Row| header.is_some_and(|it| it.text == row.text);
        // Words above the header name an answer only where other words name the next one.
        let has_headings = self.opening.iter().filter(|row| is_header(row)).count() > 1;
        let width = self.usual_width();
        let (mut groups, mut places, mut place) = (Vec::new(), HashMap::new(), 0);
        for row in cells::rows(self.text, self.delimiter) {
            let is_above = row.number < top && (header.is_some() || row.cells.len() < 2);
            let is_text = has_headings || row.text.ends_with(':') || row.text.contains('=');
            let is_total = row.filled().next().is_some_and(is_summary);
            let triple = || self.triple(&row, &self.questions[0], width);
            let is_footer = !is_above && width > 1 && row.cells.len() == 1 && has_digit(row.text);
            if row.is_blank() || (is_above && is_text) || (is_footer && !self.has_triple_rows) {
                sink(row.number, Item::Text(row.text))?;
            } else if is_header(&row) {
                sink(row.number, Item::Text("---"))?;
            } else if is_above || is_total || row.text.starts_with("# ") {
                let title = Line::default().under(Label::title(row.text));
                sink(row.number, Item::Line(title))?;
            } else if is_grouped {
                // An empty cell stands for the name above it.
                let name = self.name_in(&row, if is_doubtful { &[] } else { &names });
                if groups.is_empty() || !name.is_empty() {
                    place = *places.entry(name_key(&name)).or_insert(groups.len());
                }
                groups.extend((place == groups.len()).then(|| (row.number, name, String::new())));
                let (_, _, text) = &mut groups[place];
                text.extend(triple().map(|triple| triple + "\n"));
            } else if self.has_triple_rows {
                let line = triple().map(|text| Line::of_answer(text, self.set));
                sink(row.number, line.map_or(Item::Text(row.text), Item::Line))?;
            } else {
                for line in self
                    .questions
                    .iter()
                    .filter_map(|it| self.answer(&row, it, &names))
                {
                    sink(row.number, Item::Line(line))?;
                }
            }
        }
        groups.into_iter().try_for_each(|(number, name, text)| {
            let mut line = Line::of_answer(text.trim_end().to_owned(), self.set);
            line.doubt = is_doubtful.then_some(GROUPED_OR_NOT);
            line.label = Label::name(&name, Mark::Sign);
            sink(number, Item::Line(line))
        })
    }

    pub(super) fn usual_width(&self) -> usize {
        let mut lengths = self.data.iter().map(|row| row.cells.len()).sorted();
        lengths.nth(self.data.len() / 2).unwrap_or(0)
    }

    /// How many cells have spilt out of the answer that ends in this column.
    fn spilt(&self, row: &Row, last: usize) -> usize {
        let goes_on = |it: &&&str| !starts_with_letter(it) && it.contains(['+', ')', ']', '}']);
        match &self.header {
            _ if row.is_quoted(last) => 0,
            Some(header) => row.cells.len().saturating_sub(header.cells.len()),
            None if self.questions.len() > 1 => 0,
            None => row.cells.iter().skip(last + 1).take_while(goes_on).count(),
        }
    }

    /// Cells that spill out of an answer push the later ones along.
    fn name_in(&self, row: &Row, names: &[usize]) -> String {
        let first = self.questions[0][0];
        let cell = |&at: &usize| row.cell(at + self.spilt(row, first) * usize::from(at > first));
        let cells = names.iter().map(cell).filter(|cell| !cell.is_empty());
        cells.map(plain).join(" ").replace("\"\"", "\"")
    }

    fn text_in(&self, row: &Row, columns: &[usize]) -> String {
        if self.has_threes {
            let triple = |three| self.triple(row, three, row.cells.len());
            return columns.chunks(3).filter_map(triple).join(" ");
        }
        let (first, last) = (columns[0], columns[columns.len() - 1]);
        let cells = (first..=last + self.spilt(row, last)).map(|at| row.cell(at));
        let is_by_cell = first < last && self.header.is_some();
        let gap = if is_by_cell { "\n" } else { self.delimiter };
        cells.filter(|cell| !cell.is_empty()).join(gap)
    }

    fn answer(&self, row: &Row, columns: &[usize], names: &[usize]) -> Option<Line> {
        let text = self.text_in(row, columns);
        let mut line = Line::of_cell(&text, self.set);
        let is_first = self.header.is_none() && row.number == self.opening[0].number;
        let may_be_header = is_first && starts_with_letter(&text) && !gives_up(&text);
        line.doubt = (may_be_header && !line.has_numbers()).then_some(HEADER_OR_ANSWER);
        // Two lists may stand side by side, each with its own column of names.
        let is_alike = |a: usize, b: usize| self.heading(a) == self.heading(b);
        let name = match names {
            &[first, second, ..] if self.header.is_some() && is_alike(first, second) => {
                let own = *names.iter().rfind(|&&at| at < columns[0]).unwrap_or(&first);
                Some(row.cell(own).to_owned()).filter(|it| it.len() + text.len() > 0)?
            }
            _ if self.questions.len() == 1 => self.name_in(row, names),
            _ => format!("{}, {}", self.name_in(row, names), self.heading(columns[0])),
        };
        Some(line.under(Label::name(&name, Mark::Cell)))
    }

    /// The text of a row's triple, unless the row is other text. Numbers past the `width` of most
    /// rows belong to it.
    fn triple(&self, row: &Row, columns: &[usize], width: usize) -> Option<String> {
        if columns.len() == 1 {
            let line = Line::of_cell(&self.text_in(row, columns), self.set);
            return line.has_numbers().then_some(line.text);
        }
        let is_extra = |&at: &usize| self.heading(at).is_empty() && number(row.cell(at)).is_some();
        let extras = (width..row.cells.len()).filter(is_extra);
        let all = columns.iter().copied().chain(extras);
        let mut cells = all.map(|at| row.cell(at)).collect_vec();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        let numbers = cells.iter().filter_map(|cell| number(cell)).count();
        let is_row = numbers >= cells.len().clamp(1, 2) && !row.cells.contains(&"=");
        is_row.then(|| format!("({})", cells.into_iter().map(plain).format(", ")))
    }
}

/// Spells `1.0` and `１` as `1`, but keeps the zeros of an id.
fn plain(cell: &str) -> String {
    let value = number(cell).filter(|_| !cell.starts_with('0'));
    value.map_or(cell.to_owned(), |value| value.to_string())
}
