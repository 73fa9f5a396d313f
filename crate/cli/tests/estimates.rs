//! `estimate`, and the count that offers it.

mod common;

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use common::{PROGRAM, assert_refused, json, output, sumtriples};
use predicates::str::contains;

#[test]
fn an_estimate_is_near_the_count_and_does_not_look_like_one() {
    for input in ["9", "--set 1-27"] {
        let found = json(&format!("estimate {input} --seed 1 --dives 20000 --json"));
        let [estimate, error] = ["estimate", "standard_error"].map(|key| found[key].as_f64());
        assert!((estimate.unwrap() - 20505.0).abs() < 3.0 * error.unwrap());
        assert!(error.unwrap() < 300.0 && found.get("count").is_none());
    }
    let text = output(&mut sumtriples("estimate 9 --seconds 0.05"));
    assert!(text.starts_with("Estimate: about ") && text.contains("e4 ± "));
}

#[test]
fn the_seed_and_the_dives_repeat_a_timed_run() {
    let timed = json("estimate 13 --seconds 0.1 --json");
    let (seed, dives) = (&timed["seed"], &timed["dives"]);
    let again = format!("estimate 13 --seed {seed} --dives {dives} --threads 3 --json");
    assert_eq!(json(&again), timed);
}

#[test]
fn a_zero_comes_with_its_reason_or_a_warning() {
    let mut ruled_out = sumtriples("estimate 6 --seconds 1000");
    ruled_out.assert().success().stderr(contains("odd"));
    let mut barren = sumtriples("estimate --set 1,2,4,8,16,33 --dives 100");
    barren.assert().success().stderr(contains("Too few dives"));
}

#[test]
fn a_bad_time_is_refused() {
    for seconds in ["0", "-1", "NaN", "inf", "soon"] {
        let mut command = sumtriples(&format!("estimate 8 --seconds {seconds}"));
        assert_refused(&mut command, "a number of seconds above 0");
    }
}

#[test]
fn a_long_count_offers_an_estimate() {
    let mut command = Command::new(PROGRAM);
    let command = command.args(["count", "20", "--threads", "1"]);
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let warning = BufReader::new(child.stderr.take().unwrap()).lines().next();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(warning.unwrap().unwrap().contains("`sumtriples estimate`"));
}
