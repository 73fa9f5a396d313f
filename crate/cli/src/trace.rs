//! `trace`.

use std::io::{self, BufWriter, Write};

use serde_json::{Value, json};
use sumtriples_core::numbers::{MAX_N, Numbers};
use sumtriples_core::rules::Rules;
use sumtriples_core::search::{Step, Stepper, valid_rules};

use crate::failure::{Failure, note};
use crate::input::{ChosenSet, Input};

pub fn run(
    input: &Input,
    rules: Option<Rules>,
    limit: Option<usize>,
    as_json: bool,
) -> Result<(), Failure> {
    let numbers = match input.read(MAX_N)? {
        ChosenSet::Classic(size) => Numbers::classic(size.value().map_err(Failure::bad_input)?)
            .map_err(Failure::bad_input)?,
        ChosenSet::Set(numbers) => numbers,
    };
    let rules = rules.unwrap_or_else(|| valid_rules(&numbers));
    let mut stepper = Stepper::new(&numbers, rules).map_err(Failure::bad_input)?;
    numbers.obstacle().iter().for_each(note);

    let mut out = BufWriter::new(io::stdout().lock());
    for number in 1..=limit.unwrap_or(usize::MAX) {
        let step = stepper.step();
        if as_json {
            writeln!(out, "{}", to_json(&numbers, &step))?;
        } else {
            let Step {
                action,
                title,
                sentence,
                ..
            } = &step;
            let indent = "  ".repeat(step.placed.len());
            let stop = if title.ends_with('!') { "" } else { "." };
            writeln!(
                out,
                "{number:>4} {indent}{action}. {title}{stop} {sentence}"
            )?;
        }
        if !stepper.forward() {
            break;
        }
    }
    Ok(out.flush()?)
}

/// The step with numbers as they were typed, in place of indices.
fn to_json(numbers: &Numbers, step: &Step) -> Value {
    let labels = |indices: &[u32]| -> Vec<&str> {
        indices.iter().map(|&index| numbers.label(index)).collect()
    };
    let verdict = &step.verdict;
    let credited = verdict.credited.as_ref().filter(|_| !step.is_return);
    json!({
        "step": step.number,
        "position": step.position,
        "event": if step.is_return { json!("return") } else { json!(verdict.fate) },
        "placed": step.placed.iter().map(|triple| labels(triple)).collect::<Vec<_>>(),
        "low": labels(&verdict.low),
        "high": labels(&verdict.high),
        "s1": verdict.sums[0],
        "s2": verdict.sums[1],
        "rule": credited.map(|check| check.rule),
        "effect": credited.map(|check| check.effect),
        "action": step.action,
        "title": step.title,
        "sentence": step.sentence,
        "calls": step.counters.as_ref().map(|counters| counters.calls),
        "solutions": step.counters.as_ref().map(|counters| counters.solutions),
    })
}
