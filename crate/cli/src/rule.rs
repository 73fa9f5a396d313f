//! `rule`.

use std::io::{self, Write};
use std::time::Instant;

use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Value, json};
use sumtriples_core::lab::{
    Conjecture, Counterexample, MAX_LENGTH, Mistake, RuleVerdict, Savings, Trial, TrialReport,
    Warnings,
};
use sumtriples_core::rules::Rules;

use crate::count::ROUND;
use crate::failure::{Failure, note};

pub fn run(text: &str, n: &str, rules: Rules, as_json: bool) -> Result<(), Failure> {
    let rule: Conjecture = (text.parse()).map_err(|why| Failure::BadInput(marked(text, &why)))?;
    let (trial, n) = Trial::including(&rule, rules, n).map_err(Failure::bad_input)?;
    let warnings = warnings(text);
    for warning in &warnings {
        note(format_args!("warning: {warning}"));
    }
    let report = finish(trial);
    let savings = report.savings.iter().find(|savings| savings.n == n);
    let savings = savings.expect("the trial includes this n");
    let result = match as_json {
        true => to_json(&rule, &warnings, rules, &report, savings).to_string(),
        false => to_text(&rule, rules, &report, savings),
    };
    let written = writeln!(io::stdout(), "{result}");
    if report.verdict == Some(RuleVerdict::Refuted) {
        return Err(Failure::NoPartition("The rule is refuted.".to_owned()));
    }
    Ok(written?)
}

/// Each says how a part of the rule is read, and offers the likely rule if there is one.
fn warnings(text: &str) -> Vec<String> {
    let Warnings {
        readings, likely, ..
    } = Warnings::of(text);
    let offer = likely.map_or_else(String::new, |rule| format!(" Did you mean “{rule}”?"));
    readings
        .into_iter()
        .map(|reading| reading + &offer)
        .collect()
}

fn finish(mut trial: Trial) -> TrialReport {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%  {elapsed}");
    let bar = ProgressBar::new(1000).with_style(style.expect("the template is valid"));
    loop {
        let deadline = Instant::now() + ROUND;
        let share = trial.advance(&|| Instant::now() < deadline);
        if share == 1.0 {
            bar.finish_and_clear();
            return trial.report();
        }
        bar.set_position((1000.0 * share) as u64);
    }
}

/// The message, and the text on one line with its mistake underlined.
fn marked(text: &str, mistake: &Mistake) -> String {
    if text.chars().count() > MAX_LENGTH {
        return mistake.to_string();
    }
    let [before, at, _] = mistake.split(text).map(|part| part.chars().count());
    let line = text.replace(char::is_control, " ");
    let underline = " ".repeat(before) + &"^".repeat(at.max(1));
    format!("{mistake}\n  {line}\n  {underline}")
}

fn to_json(
    rule: &Conjecture,
    warnings: &[String],
    rules: Rules,
    report: &TrialReport,
    savings: &Savings,
) -> Value {
    let mut object = json!({
        "rule": rule.to_string(),
        "warnings": warnings,
        "method": rules.to_string(),
        "n": savings.n,
        "verdict": report.verdict,
        "tried": report.tried.to_string(),
        "opened": savings.opened.to_string(),
        "opened_without": savings.opened_without.to_string(),
        "needed": savings.needed.to_string(),
        "partitions": savings.partitions.to_string(),
    });
    if let Some(score) = savings.score {
        object["score"] = json!(score);
    }
    if let Some(lost) = &report.counterexample {
        let mut shown = json!({ "set": lost.working.set, "partition": lost.partition });
        if let Some(n) = lost.n {
            shown["n"] = json!(n);
            shown["position"] = json!(lost.position);
        }
        object["counterexample"] = shown;
    }
    object
}

fn to_text(rule: &Conjecture, rules: Rules, report: &TrialReport, savings: &Savings) -> String {
    let verdict = match &report.counterexample {
        Some(lost) => describe(lost),
        None => format!(
            "unrefuted: it cuts none of the {} sets with a partition that were tried. \
             That is evidence, not proof.",
            report.tried
        ),
    };
    let mut lines = vec![
        verdict,
        format!("Rule: {rule}"),
        format!("Sets searched at n = {}, with --method {rules}:", savings.n),
        format!("{:>12}  without the rule", savings.opened_without),
        format!("{:>12}  with it", savings.opened),
        format!("{:>12}  with a perfect rule", savings.needed),
        format!("Partitions found with it: {}", savings.partitions),
    ];
    // Rounded down, so that only a perfect rule shows 100%.
    let percent = savings.score.map(|score| (1000.0 * score).floor() / 10.0);
    lines.extend(
        percent.map(|percent| format!("Score: {percent:.1}% of the way to a perfect rule")),
    );
    lines.join("\n")
}

fn describe(lost: &Counterexample) -> String {
    let numbers = Vec::from_iter(lost.working.set.iter().map(u64::to_string)).join(", ");
    let equations = (lost.partition.iter()).map(|[x, y, z]| format!("{x}+{y}={z}"));
    let partition = Vec::from_iter(equations).join(" ");
    let opening = match lost.n {
        Some(n) => format!("refuted: in the search of 1, …, {}", 3 * n),
        None => "search-only: it lost nothing in the searches that were tried, but".to_owned(),
    };
    format!(
        "{opening} it cuts {{{numbers}}}, which has the partition {partition}.\nThere it reads: {}",
        lost.working.text
    )
}
