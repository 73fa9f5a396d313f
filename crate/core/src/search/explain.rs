//! The search's steps in the command's words. Each rule's own sentences are in its file.

use itertools::Itertools;

use super::{Check, Fate, Verdict};
use crate::numbers::{Numbers, Triple};
use crate::rules::Effect;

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
        effect: Some(effect),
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
    let saving = match (verdict.fate, effect, spared) {
        (Fate::DeadEnd, ..) => format!(" There is no such triple for {smallest}: a dead end."),
        (_, Effect::Cut | Effect::Force, _) => String::new(),
        (.., 0) => " Here that rules nothing out.".to_owned(),
        (.., 1 | 2) => {
            let mut named = (verdict.spared.iter()).map(|&triple| equation(numbers, triple));
            format!(" That rules out {}.", named.join(" and "))
        }
        _ => format!(
            " That rules out {spared} of the next {}.",
            triples(spared + tried)
        ),
    };
    let verb = match effect {
        Effect::Force => "forces the next triple",
        Effect::Narrow => "narrows the choice",
        Effect::Cut => "cuts this branch",
    };
    (format!("{rule} {verb}"), format!("{reason}{saving}"))
}

/// The heading and the explanation of the step that leaves a set, which gave that many partitions if that is known.
pub fn returning(is_root: bool, found: Option<u64>) -> (String, String) {
    let found = match found {
        None => String::new(),
        Some(0) => ", with no partition found from here".to_owned(),
        Some(1) => ", with 1 partition found from here".to_owned(),
        Some(count) => format!(", with {count} partitions found from here"),
    };
    let title = if is_root {
        "The search is complete"
    } else {
        "This branch is finished"
    };
    let next = if is_root {
        ""
    } else {
        " Next, this triple is taken back."
    };
    (
        title.to_owned(),
        format!("Nothing is left to try{found}.{next}"),
    )
}

fn triples(count: usize) -> String {
    format!("{count} triple{}", if count == 1 { "" } else { "s" })
}
