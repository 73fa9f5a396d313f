//! The figures and exercises of the lesson.

use serde::Serialize;
use sumtriples_core::lesson::{self, Ending, Question, Specimen};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;

#[derive(Serialize, Tsify)]
pub struct Questions(Vec<Question>);

#[derive(Serialize, Tsify)]
pub struct Endings(Vec<Ending>);

#[wasm_bindgen]
pub fn questions(seed: u32) -> Result<Ts<Questions>> {
    Ok(Questions(lesson::questions(seed)).into_ts()?)
}

#[wasm_bindgen]
pub fn endings(n: u32) -> Result<Ts<Endings>> {
    Ok(Endings(lesson::endings(n)).into_ts()?)
}

#[wasm_bindgen]
pub fn specimen(set: &str, rules: &str) -> Result<Ts<Specimen>> {
    Ok(Specimen::of(&set.parse()?, rules.parse()?)?.into_ts()?)
}
