#![allow(dead_code, reason = "each test file uses only some of these")]

use assert_cmd::Command;
use predicates::str::contains;
use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_sumtriples");

/// The command with these arguments, which single spaces divide.
pub fn sumtriples(arguments: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(arguments.split(' '));
    command
}

pub fn output(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap()
}

pub fn json(arguments: &str) -> Value {
    serde_json::from_str(&output(&mut sumtriples(arguments))).unwrap()
}

pub fn assert_refused(command: &mut Command, cause: &str) {
    command.assert().code(2).stdout("").stderr(contains(cause));
}
