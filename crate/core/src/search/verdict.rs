//! What the rules make of one set, as plain data to draw.

use serde::Serialize;

use super::node::{Node, Visit};
use crate::numbers::{Numbers, Triple};
use crate::rules::answer::Answer;
use crate::rules::comparison::ComparisonKind;
use crate::rules::{Effect, Firing, Rule, Rules};
use crate::subset::{Index, Subset};

/// What becomes of a set in the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Fate {
    /// No number is left.
    Solution,
    /// A rule ends the branch.
    Cut,
    /// The smallest number has no triple to try.
    DeadEnd,
    /// There are triples to try.
    Open,
}

impl Fate {
    pub(crate) fn of(visit: &Visit) -> Self {
        match visit.firing {
            _ if visit.node.is_solution() => Self::Solution,
            Some(firing) if firing.effect() == Effect::Cut => Self::Cut,
            _ if !visit.has_branches() => Self::DeadEnd,
            _ => Self::Open,
        }
    }
}

/// What one rule says about a set, with its evidence as text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Check {
    /// The rule that was asked.
    pub rule: Rule,
    /// What it does here, if it applies.
    pub effect: Option<Effect>,
    /// For the rules that add two numbers: the indices of b₁, its partner, and b₃ₘ.
    pub reach: Option<Triple>,
    /// The sum of the first two of `reach`, if it is more than the third.
    pub overshoot: Option<String>,
    /// The numbers compared, such as `S₁ = 22 > 17 = S₂`.
    pub comparisons: Vec<String>,
    /// Why it applies, or why not.
    pub reason: String,
}

impl From<Answer> for Check {
    fn from(answer: Answer) -> Self {
        let evidence = answer.evidence.iter();
        let reach = evidence
            .clone()
            .find(|each| each.kind == ComparisonKind::Reach);
        Self {
            rule: answer.rule,
            effect: answer.effect,
            reach: reach.map(|reach| [0, 1, 2].map(|at| reach.terms[at].members[0])),
            overshoot: reach.and_then(|reach| reach.overshoot.clone()),
            comparisons: evidence.map(|each| each.text.clone()).collect(),
            reason: answer.reason,
        }
    }
}

/// A set, with the answer of each rule that is switched on.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Verdict {
    /// The indices of the lowest 2m numbers.
    pub low: Vec<u32>,
    /// The indices of the highest m.
    pub high: Vec<u32>,
    /// S₁ and S₂, in the user's notation.
    pub sums: [String; 2],
    /// S₁ and S₂ in any one unit, for drawing them to scale.
    pub weights: [f64; 2],
    /// What becomes of the set.
    pub fate: Fate,
    /// The answer of the rule that gets the credit.
    pub credited: Option<Check>,
    /// The answers of all the rules, in the paper's order.
    pub checks: Vec<Check>,
    /// The triples that the search tries.
    pub tried: Vec<Triple>,
    /// The other triples of the smallest number, which a rule spares it.
    pub spared: Vec<Triple>,
}

impl Verdict {
    /// The verdict on a whole set, if its size is a multiple of 3.
    ///
    /// Theorem 3 answers for any set here, so that one can see it go wrong.
    ///
    /// ```
    /// use sumtriples_core::{rules::Rules, search::{Fate, Verdict}};
    ///
    /// let verdict = Verdict::of(&"4-9".parse()?, Rules::BASIC).unwrap();
    /// assert_eq!(verdict.fate, Fate::Cut);
    /// assert_eq!(verdict.checks[0].comparisons, ["S₁ = 22 > 17 = S₂"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn of(numbers: &Numbers, rules: Rules) -> Option<Self> {
        let root = Node::root(numbers.values())?;
        Some(Self::at(
            numbers,
            rules,
            &root.visit(numbers.values(), rules),
        ))
    }

    pub(crate) fn at(numbers: &Numbers, rules: Rules, visit: &Visit) -> Self {
        let answer = |rule| Answer::of(rule, numbers, visit.node.left());
        let checks = Vec::from_iter(rules.iter().filter_map(answer).map(Check::from));
        let credited = visit.firing.map(Firing::rule);
        Self {
            credited: checks.iter().find(|it| Some(it.rule) == credited).cloned(),
            checks,
            ..Self::without_checks(numbers, visit)
        }
    }

    /// This is much quicker, since a check writes out its rule's sentences.
    pub(crate) fn without_checks(numbers: &Numbers, visit: &Visit) -> Self {
        let (values, node) = (numbers.values(), visit.node);
        let triples =
            |partners: Subset| partners.members().map(|y| node.triple(values, y)).collect();
        Self {
            low: node.low.indices().collect(),
            high: node.high.indices().collect(),
            sums: [node.s1, node.s2].map(|sum| numbers.show(sum.0)),
            weights: [node.s1, node.s2].map(|sum| sum.0 as f64),
            fate: Fate::of(visit),
            credited: None,
            checks: Vec::new(),
            tried: triples(visit.partners),
            spared: triples(node.visit(values, Rules::NAIVE).partners - visit.partners),
        }
    }

    /// The [`checks`](Self::checks) with their evidence. `numbers` is the set that was judged.
    ///
    /// ```
    /// use sumtriples_core::search::Verdict;
    ///
    /// let numbers = "3 4 6 20 21 22".parse()?;
    /// let answers = Verdict::of(&numbers, "2.2".parse()?).unwrap().answers(&numbers);
    /// let partner = &answers[0].evidence[0].terms[1];
    /// assert_eq!((&*partner.name, &*partner.value, partner.members[0]), ("b₂ₘ", "20", 3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(hidden)]
    pub fn answers(&self, numbers: &Numbers) -> Vec<Answer> {
        let left = Subset::from_iter(self.low.iter().chain(&self.high).map(|&at| Index(at)));
        let answer = |check: &Check| Answer::of(check.rule, numbers, left);
        self.checks.iter().filter_map(answer).collect()
    }

    /// The rules that cut, force or narrow here, whichever gets the credit.
    pub fn applying(&self) -> impl Iterator<Item = Rule> {
        self.checks
            .iter()
            .filter(|check| check.effect.is_some())
            .map(|check| check.rule)
    }
}
