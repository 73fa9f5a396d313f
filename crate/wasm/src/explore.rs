//! The stepper, and the table of the rules that it follows.

use serde::Serialize;
use sumtriples_core::Decimal;
use sumtriples_core::page::Answer;
use sumtriples_core::page::lesson::LastSixBound;
use sumtriples_core::page::stepper::{self, Commentary, MOST_OPEN_SETS, Tree};
use sumtriples_core::rules::{Effect, Firing, Rule, Rules, Scope};
use sumtriples_core::search::{Position, Run, Step, Stepper, Target, check_rules};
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
    step: Step,
    /// The answer of the rule that acts at this step.
    credited: Option<Answer>,
    commentary: Commentary,
    /// The sets searched so far, unless a far jump has lost count.
    searched: Option<Decimal>,
    share: f64,
    total_steps: Option<Decimal>,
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
    statement: String,
    in_words: String,
    /// When it acts.
    condition: String,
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
        statement: rule.statement().into(),
        in_words: rule.in_words().into(),
        condition: rule.condition().into(),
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
        // The page has the same, and more, from `credited` and `answers`.
        let mut step = stepper.step();
        (step.verdict.checks, step.verdict.credited) = Default::default();
        Ok(StepReport {
            step,
            credited: stepper.credited(),
            commentary: stepper.commentary(),
            searched: stepper::sets_searched(stepper).map(Decimal::from),
            share: stepper.share(),
            total_steps: stepper.total_steps().map(Decimal::from),
        }
        .into_ts()?)
    }

    /// What each rule that is on says about the current set.
    pub fn answers(&self) -> Result<Ts<Answers>> {
        Ok(Answers(stepper::answers(&self.0)).into_ts()?)
    }

    pub fn tree(&self) -> Result<Ts<Tree>> {
        Ok(self.0.tree().into_ts()?)
    }

    /// Every branch, unless there are too many.
    #[wasm_bindgen(js_name = openTree)]
    pub fn open_tree(&self) -> Result<Option<Ts<Tree>>> {
        Ok(self.0.open_tree().map(|tree| tree.into_ts()).transpose()?)
    }

    /// Takes the number with this index as the partner of the smallest, or says why it cannot.
    pub fn pick(&mut self, index: u32) -> Option<String> {
        self.0.pick(index).err().map(|why| why.to_string())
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

/// Nothing, unless the set has six numbers. Theorem 3's proof quotes it.
#[wasm_bindgen(js_name = lastSixBound)]
pub fn last_six_bound(set: &str) -> Result<Option<Ts<LastSixBound>>> {
    let bound = LastSixBound::of(&set_of(set)?);
    Ok(bound.map(|each| each.into_ts()).transpose()?)
}
