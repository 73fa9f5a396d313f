//! The stepper, and the table of the rules that it follows.

use serde::Serialize;
use sumtriples_core::Decimal;
use sumtriples_core::page::Answer;
use sumtriples_core::page::stepper::{
    self, Breakpoint, Call, MOST_OPEN_SETS, PickError, StepFacts, Tree,
};
use sumtriples_core::rules::{Effect, Firing, Rule, Rules, Scope};
use sumtriples_core::search::{Position, Run, Stepper, Target, check_rules};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;
use crate::clock::lasting;
use crate::sets::set_of;

/// Long enough to number the steps of a small search, and too short to be felt.
const FIRST_ROUND_MS: f64 = 10.0;

/// What Explore draws at every step. The tree is asked for only while it is shown.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StepReport {
    step: StepFacts,
    /// The answer of the step's leading rule.
    leading: Option<Answer>,
    share: f64,
    total_steps: Option<Decimal>,
}

/// Why a number cannot be the next partner.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", content = "subject", rename_all = "camelCase")]
pub enum Refusal {
    Cut,
    Smallest(String),
    NoSum(String),
    RuledOut(String),
}

#[derive(Serialize, Tsify)]
pub struct Answers(Vec<Answer>);

/// One rule, as the core's table has it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RuleDescription {
    id: Rule,
    name: String,
    short_name: String,
    in_words: String,
    scope: Scope,
}

#[derive(Serialize, Tsify)]
pub struct RuleTable(Vec<RuleDescription>);

#[wasm_bindgen(js_name = ruleTable)]
pub fn rule_table() -> Result<Ts<RuleTable>> {
    let rows = Rule::ALL.map(|rule| RuleDescription {
        id: rule,
        name: rule.to_string(),
        short_name: rule.short_name().into(),
        in_words: rule.in_words().into(),
        scope: rule.scope(),
    });
    Ok(RuleTable(rows.into()).into_ts()?)
}

/// One firing, with its line of pseudocode.
#[derive(Serialize, Tsify)]
pub struct PseudocodeLine {
    rule: Rule,
    effect: Effect,
    line: String,
}

/// A choice of rules.
#[derive(Serialize, Tsify)]
pub struct RuleSet {
    /// Its shortest spelling.
    name: String,
    members: Vec<Rule>,
    /// The lines of the pseudocode, theorem by theorem.
    firings: Vec<PseudocodeLine>,
}

#[wasm_bindgen(js_name = readRules)]
pub fn read_rules(text: &str) -> Result<Ts<RuleSet>> {
    let rules: Rules = text.parse()?;
    let row = |firing: Firing| PseudocodeLine {
        rule: firing.rule(),
        effect: firing.effect(),
        line: firing.line().into(),
    };
    let mut firings = Vec::from_iter(rules.firings());
    firings.sort_by_key(|firing| firing.rule() == Rule::Theorem3);
    Ok(RuleSet {
        name: rules.to_string(),
        members: rules.iter().collect(),
        firings: firings.into_iter().map(row).collect(),
    }
    .into_ts()?)
}

/// Why a rule, a preset or a list of rules cannot be used on a set, if it cannot.
#[wasm_bindgen(js_name = whyRefused)]
pub fn why_refused(set: &str, rules: &str) -> Result<Option<String>> {
    let refusal = check_rules(&set_of(set)?, rules.parse()?).err();
    Ok(refusal.map(|refusal| refusal.to_string()))
}

/// The largest search whose tree opens every branch.
#[wasm_bindgen(js_name = mostOpenSets)]
pub fn most_open_sets() -> u32 {
    MOST_OPEN_SETS
}

#[wasm_bindgen]
pub struct Explorer(Stepper);

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(constructor)]
    pub fn new(set: &str, rules: &str) -> Result<Explorer> {
        let mut explorer = Self(stepper::new(&set_of(set)?, rules.parse()?)?);
        explorer.measure(FIRST_ROUND_MS);
        Ok(explorer)
    }

    /// Numbers the steps for about this long, and tells whether that is over.
    pub fn measure(&mut self, milliseconds: f64) -> bool {
        stepper::measure(&mut self.0, &lasting(milliseconds))
    }

    pub fn report(&self) -> Result<Ts<StepReport>> {
        let stepper = &self.0;
        Ok(StepReport {
            step: StepFacts::of(stepper),
            leading: stepper::leading_answer(stepper),
            share: stepper.share(),
            total_steps: stepper.total_steps().map(Decimal::from),
        }
        .into_ts()?)
    }

    /// What each rule that is on says about the current set.
    pub fn answers(&self) -> Result<Ts<Answers>> {
        Ok(Answers(stepper::answers(&self.0)).into_ts()?)
    }

    /// The open call at this depth, from 0.
    pub fn call(&self, depth: usize) -> Result<Ts<Call>> {
        let call = Call::at(&self.0, depth);
        Ok(call
            .ok_or_else(|| JsError::new("No such call is open."))?
            .into_ts()?)
    }

    pub fn tree(&self) -> Result<Ts<Tree>> {
        Ok(stepper::tree(&self.0).into_ts()?)
    }

    /// Every branch, unless there are too many.
    #[wasm_bindgen(js_name = openTree)]
    pub fn open_tree(&self) -> Result<Option<Ts<Tree>>> {
        Ok(stepper::open_tree(&self.0)
            .map(|tree| tree.into_ts())
            .transpose()?)
    }

    /// Takes the number with this index as the partner of the smallest, or says why it cannot.
    pub fn pick(&mut self, index: u32) -> Result<Option<Ts<Refusal>>> {
        let refusal = match self.0.pick(index) {
            Ok(()) => return Ok(None),
            Err(PickError::Cut(_)) => Refusal::Cut,
            Err(PickError::Smallest(number)) => Refusal::Smallest(number),
            Err(PickError::NoSum(equation)) => Refusal::NoSum(equation),
            Err(PickError::RuledOut(_, equation)) => Refusal::RuledOut(equation),
            Err(other) => return Err(other.into()),
        };
        Ok(Some(refusal.into_ts()?))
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

    #[wasm_bindgen(js_name = runToStep)]
    pub fn run_to_step(&mut self, number: f64, most_steps: u32) -> Result<Ts<Run>> {
        Ok(self
            .0
            .run(Target::Step(number as u64), most_steps)
            .into_ts()?)
    }

    /// `line` is an effect of one of `rules`, or else a line that is no rule's.
    #[wasm_bindgen(js_name = runToLine)]
    pub fn run_to_line(&mut self, line: &str, rules: &str, most_steps: u32) -> Result<Ts<Run>> {
        let breakpoint = match line {
            "partition" => Breakpoint::Partition,
            "loop" => Breakpoint::Loop,
            "call" => Breakpoint::Call,
            "return" => Breakpoint::Return,
            "cut" => Breakpoint::Rule(rules.parse()?, Effect::Cut),
            "force" => Breakpoint::Rule(rules.parse()?, Effect::Force),
            "narrow" => Breakpoint::Rule(rules.parse()?, Effect::Narrow),
            _ => return Err(JsError::new("The code has no such line.")),
        };
        Ok(breakpoint.run(&mut self.0, most_steps).into_ts()?)
    }
}
