//! The figures and exercises of the lesson.

use serde::Serialize;
use sumtriples_core::page::lesson::{
    self, AnswerKey, LastSixSet, Question, SetAnalysis, SetOrigins,
};
use sumtriples_core::page::{Answer, stepper};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::sets::set_of;

#[derive(Serialize, Tsify)]
pub struct Questions(Vec<(Question, AnswerKey)>);

#[derive(Serialize, Tsify)]
pub struct Endings(Vec<LastSixSet>);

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

#[wasm_bindgen(js_name = searchedLargestFirst)]
pub fn searched_largest_first(n: u32, rules: &str) -> Result<u32> {
    let values = Vec::from_iter(1..=3 * u64::from(n));
    Ok(lesson::searched_largest_first(&values, rules.parse()?))
}

/// Nothing, unless the set has six numbers.
#[wasm_bindgen]
pub fn origins(set: &str) -> Result<Option<Ts<SetOrigins>>> {
    let origins = SetOrigins::of(&set_of(set)?);
    Ok(origins.map(|each| each.into_ts()).transpose()?)
}

/// An analysis, with the evidence of the rules.
#[derive(Serialize, Tsify)]
pub struct Examination {
    analysis: SetAnalysis,
    /// The answer of each rule that was asked, in the paper's order.
    answers: Vec<Answer>,
    /// The leading rule's answer.
    leading: Option<Answer>,
}

#[wasm_bindgen]
pub fn examine(set: &str, rules: &str) -> Result<Ts<Examination>> {
    let numbers = set_of(set)?;
    let rules = rules.parse()?;
    let analysis = SetAnalysis::of(&numbers, rules)?;
    let answers = analysis.verdict.answers(&numbers);
    let rule = stepper::leading_rule(&numbers, rules);
    let leading = answers.iter().find(|each| Some(each.rule) == rule).cloned();
    Ok(Examination {
        analysis,
        answers,
        leading,
    }
    .into_ts()?)
}
