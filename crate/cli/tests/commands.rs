//! The command as a user runs it.

mod common;

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use common::{PROGRAM, assert_refused, json, output, sumtriples};
use predicates::str::contains;
use serde_json::Value;

#[test]
fn a_count_is_bare_digits() {
    sumtriples("count 13")
        .assert()
        .success()
        .stdout("103372655\n")
        .stderr("");
    sumtriples("count 0").assert().success().stdout("1\n");
    sumtriples("packings 13 --threads 1")
        .assert()
        .success()
        .stdout("40\n");
    for method in [
        "auto", "sign-sum", "memo", "naive", "basic", "theorem2", "theorem3",
    ] {
        assert_eq!(
            output(sumtriples("count 8 --threads 3 --method").arg(method)),
            "3040\n"
        );
    }
}

#[test]
fn json_has_decimal_strings() {
    let search = json("count 8 --method basic --json");
    assert_eq!([&search["count"], &search["calls"]], ["3040", "49059"]);
    let fast = json("packings 20 --json");
    assert_eq!(
        (fast["count"].as_str(), fast.get("calls")),
        (Some("5134"), None)
    );
}

#[test]
fn a_plain_obstacle_gives_0_with_the_reason() {
    for (arguments, reason) in [
        ("count 99999999999999999999999999", "n ≡ 3 (mod 4)"),
        ("count --set 1,2,3,4", "not a multiple of 3"),
        ("count --set 1,2,4", "odd total"),
    ] {
        sumtriples(arguments)
            .assert()
            .success()
            .stdout("0\n")
            .stderr(contains(reason));
    }
}

#[test]
fn bad_input_names_its_cause() {
    for (arguments, cause) in [
        (
            "count -4",
            "-4 is negative: give a whole number from 0 to 21",
        ),
        ("count 4.5", "4.5 is written as a fraction"),
        ("count ", "n is empty"),
        (
            "count 24",
            "24 is too large: give a whole number from 0 to 21",
        ),
        ("packings 65", "from 0 to 64"),
        ("find 1000001", "from 0 to 1000000"),
        ("count 4 --threads 0", "--threads"),
        ("count 4 --method quick", "“quick” is not a method"),
        ("count 4 --shard 2/2", "I from 0 to K − 1"),
        ("count 4 --shard 0/2 --method naive", "sign sum only"),
        (
            "count --set 1,2,3,10,20,30 --method theorem3",
            "Theorem 3 holds only",
        ),
        (
            "trace --set 1,2,3,10,20,30 --method theorem3",
            "Theorem 3 holds only",
        ),
        ("count --set 1,2,two", "“two” (item 3)"),
        ("count --set 1-999999999999", "64"),
        ("count --file no-such-file", "no-such-file cannot be read"),
    ] {
        assert_refused(&mut sumtriples(arguments), cause);
    }
}

#[test]
fn a_set_comes_from_standard_input_in_any_encoding() {
    let utf16: Vec<u8> = "\u{feff}Length\r\n0,1\r\n0,2\r\n0,3\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    sumtriples("list --file -")
        .write_stdin(utf16)
        .assert()
        .success()
        .stdout("0,1+0,2=0,3\n")
        .stderr(contains("{0,1; 0,2; 0,3}"));
    assert_refused(
        sumtriples("count --file -").write_stdin(vec![b' '; 1_000_001]),
        "1 MB",
    );
}

#[test]
fn lists_and_finds() {
    assert_eq!(
        output(&mut sumtriples("list 4 --limit 1")),
        "1+5=6 2+8=10 3+9=12 4+7=11\n"
    );
    assert_eq!(output(&mut sumtriples("list 5")).lines().count(), 21);
    assert_eq!(output(&mut sumtriples("find 33")).split(' ').count(), 33);
    assert_eq!(
        output(&mut sumtriples("find --set 30,1/2,20,1,10,1.5")),
        "1/2+1=1.5 10+20=30\n"
    );
    sumtriples("find 11")
        .assert()
        .code(1)
        .stdout("")
        .stderr(contains("odd"));
    sumtriples("find --set 1,6,7,8,10,12")
        .assert()
        .code(1)
        .stdout("");
}

#[test]
fn a_closed_pipe_is_no_error() {
    for command in ["list", "trace"] {
        let mut child = Command::new(PROGRAM)
            .args([command, "17"])
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        assert!(
            BufReader::new(child.stdout.take().unwrap())
                .lines()
                .next()
                .is_some()
        );
        let ended = child.wait_with_output().unwrap();
        assert!(ended.status.success() && ended.stderr.is_empty());
    }
}

#[test]
fn the_trace_of_4() {
    insta::assert_snapshot!(output(&mut sumtriples("trace 4")));
}

#[test]
fn a_json_trace_ends_on_the_totals_of_the_count() {
    let trace = output(&mut sumtriples("trace 5 --method basic --json"));
    let last: Value = serde_json::from_str(trace.lines().last().unwrap()).unwrap();
    let counted = json("count 5 --method basic --json");
    assert_eq!(
        [&last["calls"], &last["solutions"]],
        [&counted["calls"], &counted["count"]]
    );
}
