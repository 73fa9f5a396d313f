//! The stepper.

use serde::Serialize;
use sumtriples_core::Decimal;
use sumtriples_core::rules::{Rule, Rules};
use sumtriples_core::search::{Bin, Position, Run, Step, Stepper, Target, Tree};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;

/// All that one drawing of Explore needs.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Moment {
    step: Step,
    tree: Tree,
    share: f64,
    total_steps: Option<Decimal>,
}

#[derive(Serialize, Tsify)]
pub struct Timeline(Vec<Bin>);

/// A choice of rules: its shortest name, and its members.
#[derive(Serialize, Tsify)]
pub struct RuleSet {
    name: String,
    members: Vec<Rule>,
}

#[wasm_bindgen(js_name = readRules)]
pub fn read_rules(text: &str) -> Result<Ts<RuleSet>> {
    let rules: Rules = text.parse()?;
    Ok(RuleSet {
        name: rules.to_string(),
        members: rules.iter().collect(),
    }
    .into_ts()?)
}

#[wasm_bindgen]
pub struct Explorer(Stepper);

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(constructor)]
    pub fn new(set: &str, rules: &str) -> Result<Explorer> {
        Ok(Self(Stepper::new(&set.parse()?, rules.parse()?)?))
    }

    pub fn moment(&self) -> Result<Ts<Moment>> {
        let stepper = &self.0;
        let total_steps = stepper.total_steps().map(Decimal::from);
        Ok(Moment {
            step: stepper.step(),
            tree: stepper.tree(),
            share: stepper.share(),
            total_steps,
        }
        .into_ts()?)
    }

    pub fn timeline(&self, most_bins: u32) -> Result<Ts<Timeline>> {
        Ok(Timeline(self.0.timeline(most_bins)).into_ts()?)
    }

    pub fn forward(&mut self) -> bool {
        self.0.forward()
    }

    pub fn back(&mut self) -> bool {
        self.0.back()
    }

    pub fn over(&mut self) {
        self.0.over();
    }

    pub fn out(&mut self) {
        self.0.out();
    }

    /// Goes as near to the position as it can, and tells whether that is the position itself.
    #[wasm_bindgen(js_name = goTo)]
    pub fn go_to(&mut self, position: &str) -> bool {
        let (position, is_whole) = Position::read(position);
        self.0.go_to(&position) && is_whole
    }

    #[wasm_bindgen(js_name = goToShare)]
    pub fn go_to_share(&mut self, share: f64) {
        self.0.go_to_share(share);
    }

    /// The target is `solution`, a rule, or `#` and the number of a step.
    pub fn run(&mut self, target: &str, most_steps: u32) -> Result<Ts<Run>> {
        let target = match target.strip_prefix('#') {
            Some(number) => Target::Step(number.parse()?),
            None if target == "solution" => Target::Solution,
            None => Target::Rule(target.parse()?),
        };
        Ok(self.0.run(target, most_steps).into_ts()?)
    }
}
