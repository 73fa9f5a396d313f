//! The problem that the user chose, as the page shows it.

use serde::Serialize;
use sumtriples_core::count::Packings;
use sumtriples_core::numbers::{MAX_N, Numbers, Reading, Size};
use sumtriples_core::search::Stepper;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::choice::{Choice, ChoiceKind};

/// A set as the core understood it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct NumberSet {
    labels: Vec<String>,
    /// A short text that reads as the same set.
    text: String,
    /// All of it, in braces.
    display: String,
    total: String,
    /// What the reader skipped or assumed.
    notes: Vec<String>,
    /// The n for which it is {1, …, 3n}.
    n: Option<u32>,
    /// Why it has no partition, if that is plain.
    obstacle: Option<String>,
}

#[wasm_bindgen(js_name = readSet)]
pub fn read_set(choice: Ts<Choice>) -> Result<Ts<NumberSet>> {
    describe(read(choice)?)
}

/// The same, for a set that must have a search to step through.
#[wasm_bindgen(js_name = readSearchable)]
pub fn read_searchable(choice: Ts<Choice>) -> Result<Ts<NumberSet>> {
    let reading = read(choice)?;
    Stepper::check_size(&reading.numbers)?;
    describe(reading)
}

fn read(choice: Ts<Choice>) -> Result<Reading> {
    let Choice { kind, text } = choice.to_rust()?;
    Ok(match kind {
        ChoiceKind::Set => crate::sets::read(&text)?,
        _ => Reading {
            numbers: Numbers::classic(Size::read(&text, MAX_N)?.value()?)?,
            notes: Vec::new(),
        },
    })
}

fn describe(Reading { numbers, notes }: Reading) -> Result<Ts<NumberSet>> {
    let set = NumberSet {
        labels: numbers.labels().to_vec(),
        text: numbers.to_text(),
        display: numbers.to_string(),
        total: numbers.show(numbers.values().iter().sum()),
        notes,
        n: numbers.classic_n(),
        obstacle: numbers.obstacle().map(|obstacle| obstacle.to_string()),
    };
    Ok(set.into_ts()?)
}

/// The paper's reduction of one term of A002849.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Reduction {
    largest: u32,
    triples: u32,
    /// The numbers that each subproblem leaves out.
    left_out: Vec<Vec<u64>>,
}

#[wasm_bindgen(js_name = reducePackings)]
pub fn reduce_packings(largest: &str) -> Result<Ts<Reduction>> {
    let packings = Packings::read(largest)?;
    let left_out = packings.left_out().collect();
    Ok(Reduction {
        largest: packings.largest(),
        triples: packings.triples(),
        left_out,
    }
    .into_ts()?)
}

/// The text of the set that remains when these numbers are left out.
#[wasm_bindgen]
pub fn subproblem(largest: &str, left_out: &[u32]) -> Result<String> {
    let left_out: Vec<u64> = left_out.iter().map(|&number| number.into()).collect();
    Ok(Packings::read(largest)?.subproblem(&left_out).to_text())
}

/// The key of a problem to count, or why the choice is none.
#[wasm_bindgen(js_name = readProblem)]
pub fn read_problem(choice: Ts<Choice>) -> Result<String> {
    Ok(choice.to_rust()?.problem()?.key())
}
