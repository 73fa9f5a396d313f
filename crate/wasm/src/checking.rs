//! Checking partitions that the user has written down.

use serde::Serialize;
use sumtriples_core::numbers::{Numbers, Size, Triple};
use sumtriples_core::solutions::{self, Division, Each, MAX_CONSTRUCTED_N, Standing, Whole};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::choice::{Choice, ChoiceKind};
use crate::solution::Solution;

#[wasm_bindgen(js_name = checkPartition)]
pub fn check_partition(choice: Ts<Choice>, text: &str) -> Result<Ts<Solution>> {
    let choice = choice.to_rust()?;
    let whole = match choice.kind {
        ChoiceKind::Set => Whole::Set(&choice.text.parse()?),
        _ => Whole::Classic(Size::read(&choice.text, MAX_CONSTRUCTED_N)?.value()?),
    };
    Ok(Solution::new(&solutions::check(text, whole)?, whole).into_ts()?)
}

/// The verdict on one partition of a text.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Finding {
    line: usize,
    label: Option<String>,
    sentence: String,
    /// What was judged.
    text: String,
    /// The n of the {1, …, 3n} that it was checked against.
    n: Option<u32>,
    is_readable: bool,
    /// Only of a valid partition.
    triples: Option<Vec<Triple>>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Findings {
    findings: Vec<Finding>,
    /// How the text was read.
    notes: Vec<String>,
    /// The number and the name of each column that may hold the answers.
    columns: Vec<(usize, String)>,
    has_doubts: bool,
}

/// With no set, each partition is checked against the {1, …, 3n} that it suggests.
#[wasm_bindgen(js_name = checkAll)]
pub fn check_all(
    text: &str,
    set: Option<String>,
    each: Option<Ts<Each>>,
    column: Option<String>,
) -> Result<Ts<Findings>> {
    let set: Option<Numbers> = set.map(|set| set.parse()).transpose()?;
    let finding = |found: solutions::Finding| Finding {
        line: found.line,
        label: found.label,
        sentence: found.sentence,
        text: found.text,
        n: found.n,
        is_readable: found.standing != Standing::Unreadable,
        triples: found.partition.map(|valid| valid.triples().to_vec()),
    };
    let each = each.map(|each| each.to_rust()).transpose()?;
    let report = Division { each, column }.report(text, set.as_ref())?;
    let findings = Findings {
        findings: report.findings.into_iter().map(finding).collect(),
        notes: report.notes,
        columns: report.columns,
        has_doubts: report.has_doubts,
    };
    Ok(findings.into_ts()?)
}
