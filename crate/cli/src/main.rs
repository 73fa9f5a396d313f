//! The `sumtriples` command. Standard output holds the result and nothing else.

mod args;
mod check;
mod checkpoint;
mod count;
mod estimate;
mod failure;
mod input;
mod merge;
mod rule;
mod signals;
mod solutions;
mod trace;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use clap_complete::Shell;
use sumtriples_core::count::{Packings, Problem};

use args::Command;
use failure::Failure;

fn main() -> ExitCode {
    run(Command::parse()).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(command: Command) -> Result<(), Failure> {
    match command {
        Command::Count { input, options } => count::run(&input.problem()?, &options),
        Command::Packings { n, options } => {
            let packings = Packings::read(&n).map_err(Failure::bad_input)?;
            count::run(&Problem::Packings(packings), &options)
        }
        Command::Estimate { input, options } => estimate::run(&input.problem()?, &options),
        Command::Merge { files, json } => count::print(&merge::run(&files)?, json),
        Command::List { input, limit } => solutions::list(&input, limit),
        Command::Find { input } => solutions::find(&input),
        Command::Check {
            file,
            set,
            each,
            column,
        } => check::run(&file, set.as_deref(), each, column),
        Command::Trace {
            input,
            rules,
            limit,
            json,
        } => trace::run(&input, rules, limit, json),
        Command::Rule {
            text,
            n,
            rules,
            json,
        } => rule::run(&text, &n, rules, json),
        Command::Completions { shell } => print_completions(shell),
    }
}

fn print_completions(shell: Shell) -> Result<(), Failure> {
    // The generator panics if it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "sumtriples", &mut script);
    Ok(io::stdout().write_all(&script)?)
}
