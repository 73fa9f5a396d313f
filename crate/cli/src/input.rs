//! The set to work on, from N, a text or a file.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use sumtriples_core::count::Problem;
use sumtriples_core::numbers::{
    MAX_N, MAX_TEXT_BYTES, Numbers, Size, SizeError, decode, read, read_column,
};

use crate::failure::{Failure, note};

#[derive(Args)]
#[command(group = ArgGroup::new("source").args(["n", "set", "file"]).required(true))]
pub struct Input {
    /// Take the set {1, …, 3N}
    #[arg(allow_negative_numbers = true)]
    n: Option<String>,
    /// Take this set, such as "1-6, 0.5, 3/2, 10"
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    set: Option<String>,
    /// Take the set in this file; - is standard input
    #[arg(long, value_name = "PATH")]
    file: Option<PathBuf>,
    /// Take this column of a table, by its name or its number from 1
    #[arg(long, value_name = "NAME|NUMBER", conflicts_with = "n")]
    column: Option<String>,
}

pub enum ChosenSet {
    Classic(Size),
    Set(Numbers),
}

impl Input {
    /// Reads N, which will be held to that limit, or the set.
    pub fn read(&self, limit: u32) -> Result<ChosenSet, Failure> {
        let text = match (&self.n, &self.file) {
            (Some(n), _) => {
                return Size::read(n, limit)
                    .map(ChosenSet::Classic)
                    .map_err(|error| refuse_n(n, error));
            }
            (_, Some(path)) => {
                decode(&read_bytes(path, MAX_TEXT_BYTES)?).map_err(Failure::bad_input)?
            }
            _ => self.set.clone().unwrap_or_default(),
        };
        read_set(&text, self.column.as_deref()).map(ChosenSet::Set)
    }

    pub fn problem(&self) -> Result<Problem, Failure> {
        match self.read(MAX_N)? {
            ChosenSet::Classic(size) => {
                Problem::of_size(&size).map_err(|error| refuse_n(size.digits(), error))
            }
            ChosenSet::Set(numbers) => Ok(Problem::Partitions(numbers)),
        }
    }
}

/// Says why the text is no N, and what was probably meant: the set's size, or the set itself.
fn refuse_n(text: &str, error: SizeError) -> Failure {
    let set = read(text).ok().map(|reading| reading.numbers);
    let hint = match (text.parse::<u32>(), set) {
        (Ok(size), _) if size.is_multiple_of(3) && size / 3 <= MAX_N => {
            format!(" N counts the triples: 1, …, {size} is n = {}.", size / 3)
        }
        (_, Some(set)) if set.values().len() > 1 => {
            let n = set
                .classic_n()
                .map_or(String::new(), |n| format!(" This one is n = {n}."));
            format!(
                " A set goes after --set, as in --set \"{}\".{n}",
                set.to_text()
            )
        }
        _ if Path::new(text).is_file() => " A file goes after --file.".to_owned(),
        _ => String::new(),
    };
    Failure::BadInput(format!("{error}{hint}"))
}

/// Reads a set, and says on standard error how it was understood.
pub fn read_set(text: &str, column: Option<&str>) -> Result<Numbers, Failure> {
    let reading = column.map_or_else(|| read(text), |column| read_column(text, column));
    let reading = reading.map_err(|error| match error.needs_column() {
        true => Failure::BadInput(format!("{error} Use --column NAME or --column NUMBER.")),
        false => Failure::bad_input(error),
    })?;
    reading.notes.iter().for_each(note);
    note(format_args!("Set: {}", reading.numbers));
    Ok(reading.numbers)
}

/// Reads one byte past the limit at most, so that an endless input is refused at once.
pub fn read_bytes(path: &Path, limit: usize) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let read = open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes);
    read.map_err(|error| unreadable(path, error))?;
    Ok(bytes)
}

/// The path `-` is standard input.
pub fn open(path: &Path) -> Result<Box<dyn Read>, Failure> {
    Ok(match path.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(File::open(path).map_err(|error| unreadable(path, error))?),
    })
}

pub fn unreadable(path: &Path, error: io::Error) -> Failure {
    Failure::BadInput(format!("{} cannot be read: {error}.", path.display()))
}
