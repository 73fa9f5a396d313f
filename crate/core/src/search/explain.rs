//! The rules' answers and the search's steps, in words.

use std::cmp::Ordering;

use super::node::Node;
use super::{Check, Fate, Verdict};
use crate::numbers::{Numbers, Triple};
use crate::rules::{Effect, Firing, Outline, Rule, Rules};
use crate::subset::highest;

/// Explains the rules at one set, with that set's own numbers.
pub struct Explainer<'a> {
    numbers: &'a Numbers,
    node: Node,
    outline: Outline,
}

impl<'a> Explainer<'a> {
    pub fn new(numbers: &'a Numbers, node: Node) -> Self {
        Self {
            numbers,
            node,
            outline: node.outline(numbers.values()),
        }
    }

    pub fn check(&self, rule: Rule) -> Check {
        let firing = Rules::NAIVE.with(rule).credited(&self.outline);
        let partner = match rule {
            Rule::Theorem2Part2 | Rule::Theorem2Part3 => Some(highest(self.node.low)),
            Rule::Theorem2Part4 => Some(self.node.high.trailing_zeros()),
            _ => None,
        };
        let reach = partner.map(|y| [self.node.smallest(), y, highest(self.node.high)]);
        let sums = (rule != Rule::Theorem2Part2).then(|| self.compare_sums());
        Check {
            rule,
            effect: firing.map(Firing::effect),
            reach,
            overshoot: reach.and_then(|reach| self.overshoot(reach)),
            comparisons: reach
                .map(|reach| self.compare_reach(reach))
                .into_iter()
                .chain(sums)
                .collect(),
            reason: firing.map_or_else(
                || self.why_not(rule, reach),
                |firing| self.why(firing, reach),
            ),
        }
    }

    fn sums(&self) -> [String; 2] {
        [self.node.s1, self.node.s2].map(|sum| self.numbers.show(sum))
    }

    fn compare_sums(&self) -> String {
        let [s1, s2] = self.sums();
        match self.node.s1.cmp(&self.node.s2) {
            Ordering::Equal => format!("S₁ = S₂ = {s1}"),
            order => format!("S₁ = {s1} {} {s2} = S₂", sign(order)),
        }
    }

    fn overshoot(&self, reach: Triple) -> Option<String> {
        let [x, y, largest] = reach.map(|index| self.numbers.values()[index as usize]);
        (x + y > largest).then(|| self.numbers.show(x + y))
    }

    fn compare_reach(&self, reach: Triple) -> String {
        let [x, y, largest] = reach.map(|index| self.numbers.values()[index as usize]);
        let [a, b, c] = reach.map(|index| self.numbers.label(index));
        match (x + y).cmp(&largest) {
            Ordering::Equal => format!("{a} + {b} = {c}"),
            order => format!(
                "{a} + {b} = {} {} {c}",
                self.numbers.show(x + y),
                sign(order)
            ),
        }
    }

    fn why(&self, firing: Firing, reach: Option<Triple>) -> String {
        let [s1, s2] = self.sums();
        let [x, y, z] = reach
            .unwrap_or_default()
            .map(|index| self.numbers.label(index));
        let m = self.node.m;
        match firing {
            Firing::Theorem1Cut if m == 1 => format!(
                "The two smaller numbers add up to {s1}, which is more than the last one, {s2}."
            ),
            Firing::Theorem1Cut => format!(
                "The {} smallest numbers add up to {s1}, more than the {m} largest ({s2}). \
                 However we choose, the summands outweigh the sums.",
                2 * m
            ),
            Firing::Theorem3Cut => format!(
                "The last six numbers must balance, but the four low ones add up to {s1} \
                 and the two high ones to {s2}."
            ),
            Firing::Part2Cut => format!(
                "We need {} summands, so one of them is at least {y}. \
                 But even {x} + {y} is more than the largest number left, {z}.",
                2 * m
            ),
            Firing::Part3Cut => format!(
                "{x} + {y} only just fits in {z}, so nothing above {y} can be a summand. \
                 Then low and high must balance, but they make {s1} and {s2}."
            ),
            Firing::Part3Force => format!(
                "One summand is at least {y}, and {x} + {y} only just fits in {z}. \
                 So every partition has the triple {x} + {y} = {z}."
            ),
            Firing::Part4Cut => format!(
                "Even {x} + {y} is more than {z}, so no high number can be a summand. \
                 Then low and high must balance, but they make {s1} and {s2}."
            ),
            Firing::Part1Narrow => {
                format!("Low and high balance at {s1}, so every triple must be low + low = high.")
            }
            Firing::Theorem3Narrow => format!(
                "The last six numbers balance at {s1}, so both triples must be low + low = high."
            ),
        }
    }

    fn why_not(&self, rule: Rule, reach: Option<Triple>) -> String {
        let [s1, s2] = self.sums();
        let reach = reach
            .map(|reach| self.compare_reach(reach))
            .unwrap_or_default();
        match rule {
            Rule::Theorem1 => format!(
                "It needs the low numbers to outweigh the high ones, but {s1} is not more than {s2}."
            ),
            Rule::Theorem3 => format!(
                "It needs exactly six numbers, and {} are left.",
                3 * self.node.m
            ),
            _ if self.node.m == 1 => {
                "With three numbers left, the search just tries them.".to_owned()
            }
            Rule::Theorem2Part1 => {
                format!("It needs low and high to balance, but they make {s1} and {s2}.")
            }
            Rule::Theorem2Part2 => format!(
                "It needs the smallest and the last low number to add up to more than the largest, but {reach}."
            ),
            Rule::Theorem2Part3 => format!(
                "It needs the smallest and the last low number to add up to exactly the largest, but {reach}."
            ),
            Rule::Theorem2Part4 if self.node.s1 == self.node.s2 => {
                format!("It only cuts sets that do not balance, and both parts make {s1}.")
            }
            Rule::Theorem2Part4 => format!(
                "It needs the smallest and the first high number to add up to more than the largest, but {reach}."
            ),
        }
    }
}

fn sign(order: Ordering) -> char {
    match order {
        Ordering::Less => '<',
        Ordering::Equal => '=',
        Ordering::Greater => '>',
    }
}

pub fn equation(numbers: &Numbers, triple: Triple) -> String {
    let [x, y, z] = triple.map(|index| numbers.label(index));
    format!("{x} + {y} = {z}")
}

/// The heading and the explanation of the step that enters a set.
pub fn entering(numbers: &Numbers, verdict: &Verdict) -> (String, String) {
    let Some(&smallest) = verdict.low.first() else {
        let sentence = "Every number is in exactly one triple, and every triple adds up.";
        return ("A partition!".to_owned(), sentence.to_owned());
    };
    let smallest = numbers.label(smallest);
    let (tried, spared) = (verdict.tried.len(), verdict.spared.len());
    let Some(Check {
        rule,
        effect,
        reason,
        ..
    }) = &verdict.credited
    else {
        return match verdict.tried[..] {
            [] => (
                "Dead end".to_owned(),
                format!(
                    "The smallest number left is {smallest}, and no two of the others differ by {smallest}."
                ),
            ),
            [first, ..] => (
                format!("Find a triple for {smallest}"),
                format!(
                    "The smallest number left, {smallest}, has to be a summand. It fits {}, {} {}.",
                    triples(tried),
                    if tried == 1 {
                        "namely"
                    } else {
                        "and the search starts with"
                    },
                    equation(numbers, first)
                ),
            ),
        };
    };
    let are = if tried == 1 { "is" } else { "are" };
    let saving = match (verdict.fate, spared) {
        (Fate::Cut, _) => String::new(),
        (Fate::DeadEnd, _) => format!(" There is no such triple for {smallest}: a dead end."),
        (_, 0) => format!(" For {smallest} there {are} {} to try.", triples(tried)),
        _ => format!(
            " Of the {} for {smallest}, only {tried} {are} left.",
            triples(spared + tried)
        ),
    };
    let verb = match effect {
        Some(Effect::Force) => "forces a triple",
        Some(Effect::Narrow) => "narrows the choice",
        _ => "cuts this branch",
    };
    (format!("{rule} {verb}"), format!("{reason}{saving}"))
}

/// The same for the step that leaves a set, which gave that many partitions if that is known.
pub fn returning(
    numbers: &Numbers,
    verdict: &Verdict,
    is_root: bool,
    found: Option<u64>,
) -> (String, String) {
    let smallest = numbers.label(verdict.low[0]);
    let found = match found {
        None => String::new(),
        Some(0) => ", with no partition found".to_owned(),
        Some(1) => ", with 1 partition found".to_owned(),
        Some(count) => format!(", with {count} partitions found"),
    };
    let title = if is_root {
        "The search is complete"
    } else {
        "This branch is finished"
    };
    let next = if is_root {
        ""
    } else {
        " The search takes the last triple back."
    };
    (
        title.to_owned(),
        format!("Every triple for {smallest} has been tried{found}.{next}"),
    )
}

fn triples(count: usize) -> String {
    format!("{count} triple{}", if count == 1 { "" } else { "s" })
}
