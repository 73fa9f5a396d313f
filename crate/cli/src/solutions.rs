//! `list` and `find`.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use sumtriples_core::count::Problem;
use sumtriples_core::solutions::{MAX_CONSTRUCTED_N, Partitions, construct};

use crate::failure::{Failure, note};
use crate::input::{ChosenSet, Input};

pub fn list(input: &Input, limit: Option<usize>) -> Result<(), Failure> {
    let problem = input.problem()?;
    problem.obstacle().iter().for_each(note);
    if let Problem::Partitions(numbers) = &problem {
        for partition in Partitions::of(numbers).take(limit.unwrap_or(usize::MAX)) {
            print_line(partition.line(numbers))?;
        }
    }
    Ok(())
}

pub fn find(input: &Input) -> Result<(), Failure> {
    let n = match input.read(MAX_CONSTRUCTED_N)? {
        ChosenSet::Classic(size) => match size.obstacle() {
            Some(obstacle) => return Err(none(obstacle)),
            None => size.value().map_err(Failure::bad_input)?,
        },
        ChosenSet::Set(numbers) => match (numbers.obstacle(), numbers.classic_n()) {
            (Some(obstacle), _) => return Err(none(obstacle)),
            (_, Some(n)) => n,
            _ => {
                let found = Partitions::of(&numbers)
                    .next()
                    .ok_or_else(|| none("The search tried every way."))?;
                return print_line(found.line(&numbers));
            }
        },
    };
    print_line(construct(n).map_err(none)?.classic_line())
}

fn none(reason: impl Display) -> Failure {
    Failure::NoPartition(format!("There is no partition. {reason}"))
}

/// One write for a short line, so that it arrives at once, and few for a line of megabytes.
fn print_line(line: impl Display) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    writeln!(out, "{line}")?;
    Ok(out.flush()?)
}
