//! The Lab. Reading a rule is quick; whatever evaluates one belongs in a worker.

use serde::Serialize;
use sumtriples_core::lab::{
    CHALLENGES, Challenge, Conjecture, JUDGED_N, PAPER_CUTS, Trial, TrialReport, Warnings, Working,
    value_of,
};
use sumtriples_core::numbers::Numbers;
use sumtriples_core::page::map;
use sumtriples_core::rules::Rule;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::clock::lasting;
use crate::map::SearchMap;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LabContents {
    challenges: Vec<ChallengeRow>,
    paper_cuts: Vec<(Rule, String)>,
    judged_n: u32,
}

#[derive(Serialize, Tsify)]
pub struct ChallengeRow {
    id: String,
    rules: String,
    start: String,
    answer: String,
    example: Vec<u64>,
}

#[wasm_bindgen(js_name = labContents)]
pub fn lab_contents() -> Result<Ts<LabContents>> {
    let row = |challenge: Challenge| ChallengeRow {
        id: challenge.id.into(),
        rules: challenge.rules.to_string(),
        start: challenge.start.into(),
        answer: challenge.answer.into(),
        example: challenge.example.into(),
    };
    let contents = LabContents {
        challenges: CHALLENGES.map(row).into(),
        paper_cuts: PAPER_CUTS.map(|(rule, text)| (rule, text.into())).into(),
        judged_n: JUDGED_N,
    };
    Ok(contents.into_ts()?)
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum RuleReading {
    Rule {
        tex: String,
        /// How it is read, where that is probably not what was meant.
        warnings: Vec<String>,
        likely: Option<String>,
    },
    Mistake {
        message: String,
        /// The text before the mistake, the mistake itself, and the text after it.
        parts: [String; 3],
        likely: Option<String>,
    },
}

#[wasm_bindgen(js_name = readRule)]
pub fn read_rule(text: &str) -> Result<Ts<RuleReading>> {
    let reading = match text.parse::<Conjecture>() {
        Ok(rule) => {
            let warnings = Warnings::of(text);
            RuleReading::Rule {
                tex: rule.tex(),
                warnings: warnings.readings,
                likely: warnings.likely,
            }
        }
        Err(mistake) => RuleReading::Mistake {
            parts: mistake.split(text).map(String::from),
            message: mistake.message,
            likely: mistake.likely,
        },
    };
    Ok(reading.into_ts()?)
}

/// The value of a term in a set of rising numbers.
#[wasm_bindgen(js_name = termValue)]
pub fn term_value(term: &str, set: &[u32]) -> Result<Option<String>> {
    Ok(value_of(term, &widened(set))?)
}

/// A rule in the numbers of a set.
#[wasm_bindgen(js_name = workRule)]
pub fn work_rule(text: &str, set: &[u32]) -> Result<Ts<Working>> {
    let rule: Conjecture = text.parse()?;
    Ok(rule.working(&widened(set)).into_ts()?)
}

fn widened(set: &[u32]) -> Vec<u64> {
    set.iter().map(|&number| number.into()).collect()
}

#[wasm_bindgen]
pub struct RuleTrial(Trial);

#[wasm_bindgen]
impl RuleTrial {
    /// A challenge brings its own choice of the paper's rules.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, rules: &str, challenge: Option<String>) -> Result<RuleTrial> {
        let rule = text.parse()?;
        Ok(Self(match challenge.and_then(|id| Challenge::named(&id)) {
            Some(challenge) => Trial::of_attempt(&rule, &challenge),
            None => Trial::new(&rule, rules.parse()?),
        }))
    }

    pub fn advance(&mut self, milliseconds: f64) -> Result<Ts<TrialReport>> {
        self.0.advance(&lasting(milliseconds));
        Ok(self.0.report().into_ts()?)
    }
}

/// The map of the search under the paper's rules, with the cuts of one more if it is given.
#[wasm_bindgen(js_name = mapRule)]
pub fn map_rule(text: Option<String>, rules: &str, n: u32) -> Result<SearchMap> {
    let (numbers, rules) = (Numbers::classic(n)?, rules.parse()?);
    let rule: Option<Conjecture> = text.map(|text| text.parse()).transpose()?;
    Ok(SearchMap(match rule {
        Some(rule) => {
            map::SearchMap::with_own_rule(&numbers, rules, rules, move |set| rule.cuts(set))
        }
        None => map::SearchMap::new(&numbers, rules, rules),
    }?))
}
