//! `sumtriples rule`.

mod common;

use assert_cmd::Command;
use common::{assert_refused, output, sumtriples};
use predicates::str::contains;
use serde_json::{Value, json};

fn rule(text: &str, rest: &str) -> Command {
    let mut command = sumtriples("rule");
    command.arg(text).args(rest.split(' '));
    command
}

fn json_of(text: &str, rest: &str, code: i32) -> Value {
    let result = rule(text, rest).arg("--json").assert().code(code);
    serde_json::from_slice(&result.get_output().stdout).unwrap()
}

#[test]
fn an_unrefuted_rule_gets_its_counts() {
    let found = json_of("0 < (S2 - S1)/2 < b(2m+1) - b(2m)", "8 --method basic", 0);
    let fields = [
        "verdict",
        "opened",
        "opened_without",
        "needed",
        "partitions",
    ];
    assert_eq!(
        fields.map(|field| found[field].as_str().unwrap()),
        ["unrefuted", "29482", "49059", "16059", "3040"]
    );
    assert_eq!(found.get("counterexample"), None);
}

#[test]
fn a_refuted_rule_exits_with_1_whatever_n_is_asked_for() {
    let found = json_of("b1 + b(2m+1) > b(3m)", "4 --method basic", 1);
    assert_eq!(
        [&found["verdict"], &found["opened"], &found["partitions"]],
        ["refuted", "12", "0"]
    );
    assert_eq!(found["counterexample"]["partition"], json!([[1, 2, 3]]));
    assert_eq!(json_of("m = 9", "4", 1)["counterexample"]["n"], 9);
}

#[test]
fn theorem_3_holds_only_in_the_search() {
    let found = json_of("m = 2 and S1 != S2", "5", 0);
    assert_eq!(
        [&found["verdict"], &found["method"]],
        ["search-only", "theorem3"]
    );
    assert_eq!(found["opened"], found["opened_without"]);
    let lost = json!({ "set": [1, 2, 3, 4, 5, 7], "partition": [[1, 3, 4], [2, 5, 7]] });
    assert_eq!(found["counterexample"], lost);
}

#[test]
fn an_n_without_partitions_needs_no_set() {
    let found = json_of("-m > 0", "6", 0);
    assert_eq!([&found["needed"], &found["partitions"]], ["0", "0"]);
}

#[test]
fn the_text_says_what_is_known() {
    let text = output(&mut rule("ways(3m) = 0", "5 --method basic"));
    for part in ["unrefuted: ", "not proof", "146  with it", "Score: 45.8%"] {
        assert!(text.contains(part), "{text}");
    }
    let refuted = rule("S1 >= S2", "4").assert().code(1);
    refuted.stdout(contains(
        "{1, 2, 3}, which has the partition 1+2=3.\nThere it reads: 3 >= 3",
    ));
}

#[test]
fn a_misread_rule_keeps_its_meaning_and_is_warned_of() {
    let warning =
        "“S2 mod 2” is read as the remainder of S2 alone. Did you mean “S1 != S2 (mod 2)”?";
    let found = json_of("S1 != S2 mod 2", "4", 1);
    assert_eq!(found["warnings"], json!([warning]));
    let said = rule("S1 != S2 mod 2", "4").assert();
    said.stderr(contains(format!("warning: {warning}\n")));
    assert_eq!(json_of("S1 != S2 (mod 2)", "4", 0)["warnings"], json!([]));
    rule("low > high", "4").assert().success().stderr("");
}

#[test]
fn bad_input_is_refused() {
    assert_refused(
        &mut rule("S₁ > width", "4"),
        "\n  S₁ > width\n       ^^^^^\n",
    );
    assert_refused(&mut rule("m >\x1b", "4"), "\n  m > \n     ^\n");
    assert_refused(&mut rule(&"(".repeat(9999), "4"), "at most 500 characters");
    assert_refused(&mut rule("m > 1", "13"), "from 0 to 12");
    assert_refused(&mut rule("m > 1", "-1"), "negative");
    assert_refused(&mut rule("m > 1", "4 --method memo"), "not a rule");
}
