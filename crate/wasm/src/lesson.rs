//! The figures and exercises of the lesson.

use serde::Serialize;
use sumtriples_core::lesson::{self, AnswerKey, Crowding, Ending, Origins, Question, Specimen};
use sumtriples_core::page::{Answer, stepper};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::sets::set_of;

#[derive(Serialize, Tsify)]
pub struct Questions(Vec<(Question, AnswerKey)>);

#[derive(Serialize, Tsify)]
pub struct Endings(Vec<Ending>);

#[wasm_bindgen]
pub fn questions(seed: u32) -> Result<Ts<Questions>> {
    let questions = lesson::questions(seed).into_iter();
    let keyed = questions.map(|question| (question.clone(), question.key()));
    Ok(Questions(keyed.collect()).into_ts()?)
}

#[wasm_bindgen]
pub fn endings(n: u32) -> Result<Ts<Endings>> {
    Ok(Endings(lesson::endings(n)).into_ts()?)
}

/// Nothing, unless the set has six numbers.
#[wasm_bindgen]
pub fn crowding(set: &str) -> Result<Option<Ts<Crowding>>> {
    let crowding = Crowding::of(&set_of(set)?);
    Ok(crowding.map(|each| each.into_ts()).transpose()?)
}

/// Nothing, unless the set has six numbers.
#[wasm_bindgen]
pub fn origins(set: &str) -> Result<Option<Ts<Origins>>> {
    let origins = Origins::of(&set_of(set)?);
    Ok(origins.map(|each| each.into_ts()).transpose()?)
}

/// A specimen, with the evidence of the rules.
#[derive(Serialize, Tsify)]
pub struct Examination {
    specimen: Specimen,
    /// The answer of each rule that was asked, in the paper's order.
    answers: Vec<Answer>,
    /// The one of them that the page leads with.
    credited: Option<Answer>,
}

#[wasm_bindgen]
pub fn examine(set: &str, rules: &str) -> Result<Ts<Examination>> {
    let numbers = set_of(set)?;
    let rules = rules.parse()?;
    let specimen = Specimen::of(&numbers, rules)?;
    let answers = specimen.verdict.answers(&numbers);
    let rule = stepper::leading_rule(&numbers, rules);
    let credited = answers.iter().find(|each| Some(each.rule) == rule).cloned();
    Ok(Examination {
        specimen,
        answers,
        credited,
    }
    .into_ts()?)
}
