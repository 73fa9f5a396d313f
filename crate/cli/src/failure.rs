//! How the command ends when it does not succeed, and its remarks along the way.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

/// Writes a line to standard error. Unlike `eprintln!`, it survives a closed pipe or a full disk.
pub fn note(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

pub enum Failure {
    NoPartition(String),
    BadInput(String),
    /// The system failed, or a stored total is wrong.
    Fault(String),
    Output(io::Error),
    Interrupted(String),
}

impl Failure {
    pub fn bad_input(cause: impl Display) -> Self {
        Self::BadInput(cause.to_string())
    }

    pub fn fault(cause: impl Display) -> Self {
        Self::Fault(cause.to_string())
    }

    pub fn report(self) -> ExitCode {
        let (code, message) = match self {
            Self::Output(error) if error.kind() == ErrorKind::BrokenPipe => {
                return ExitCode::SUCCESS;
            }
            Self::NoPartition(reason) => (1, reason),
            Self::BadInput(cause) => (2, format!("error: {cause}")),
            Self::Fault(cause) => (3, format!("error: {cause}")),
            Self::Output(error) => (
                3,
                format!("error: The result could not be written: {error}."),
            ),
            Self::Interrupted(state) => (130, state),
        };
        note(message);
        ExitCode::from(code)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}
