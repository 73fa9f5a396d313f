//! The numbers that large calls return, for a worker.

use sumtriples_core::page::stepper;
use sumtriples_core::search::Position;
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::clock::lasting;
use crate::sets::set_of;

/// A call that is forecast to take longer is not counted. That leaves 13 triples of 1, …, 3n.
const MOST_SECONDS: f64 = 1.0;
/// The forecast for a set of one's own can be far too low.
const PATIENCE_MS: f64 = 5000.0;

/// In digits, unless that would take too long.
#[wasm_bindgen(js_name = countCall)]
pub fn count_call(set: &str, position: &str) -> Result<Option<String>> {
    let (numbers, position) = (set_of(set)?, Position::read(position).0);
    let count = stepper::count_call(&numbers, &position, MOST_SECONDS, &lasting(PATIENCE_MS));
    Ok(count.map(|count| count.to_string()))
}
