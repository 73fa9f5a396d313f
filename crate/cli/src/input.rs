//! The set to work on, from N, a text or a file.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use sumtriples_core::count::Problem;
use sumtriples_core::numbers::{MAX_N, MAX_TEXT_BYTES, Numbers, Size, decode, read};

use crate::failure::{Failure, note};

#[derive(Args)]
#[group(required = true, multiple = false)]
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
}

pub enum Chosen {
    Classic(Size),
    Set(Numbers),
}

impl Input {
    /// Reads N, which will be held to that limit, or the set.
    pub fn read(&self, limit: u32) -> Result<Chosen, Failure> {
        let text = match (&self.n, &self.file) {
            (Some(n), _) => {
                return Size::read(n, limit)
                    .map(Chosen::Classic)
                    .map_err(Failure::bad_input);
            }
            (_, Some(path)) => {
                decode(&read_bytes(path, MAX_TEXT_BYTES)?).map_err(Failure::bad_input)?
            }
            _ => self.set.clone().unwrap_or_default(),
        };
        let reading = read(&text).map_err(Failure::bad_input)?;
        reading.notes.iter().for_each(note);
        note(format_args!("Set: {}", reading.numbers));
        Ok(Chosen::Set(reading.numbers))
    }

    pub fn problem(&self) -> Result<Problem, Failure> {
        match self.read(MAX_N)? {
            Chosen::Classic(size) => Problem::of_size(&size).map_err(Failure::bad_input),
            Chosen::Set(numbers) => Ok(Problem::Partitions(numbers)),
        }
    }
}

/// Reads one byte past the limit at most, so that an endless input is refused at once.
pub fn read_bytes(path: &Path, limit: usize) -> Result<Vec<u8>, Failure> {
    let source: io::Result<Box<dyn Read>> = match path.to_str() {
        Some("-") => Ok(Box::new(io::stdin())),
        _ => File::open(path).map(|file| Box::new(file) as _),
    };
    let mut bytes = Vec::new();
    source
        .and_then(|source| source.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| {
            Failure::BadInput(format!("{} cannot be read: {error}.", path.display()))
        })?;
    Ok(bytes)
}
