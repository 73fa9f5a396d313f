//! The words around a step's sentence, for a reader who has never seen the search.

use itertools::Itertools;
use serde::Serialize;

use crate::numbers::Numbers;
use crate::page::stepper::Saving;
use crate::rules::{Rule, Rules};
use crate::search::{Cursor, Fate, Stepper, Verdict, equation};

/// The most triples that are named where a rule leaves some out.
const MOST_NAMED: usize = 3;

/// What leads up to a [`Step`](crate::search::Step)'s sentence, and what follows from it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Commentary {
    /// To be read before the sentence.
    pub premise: String,
    /// What a rule leaves out here, or the partition that was found.
    pub upshot: Option<String>,
    /// What the next step does, unless the sentence says so.
    pub next: Option<String>,
}

#[doc(hidden)]
impl Stepper {
    /// Puts the current step in its context.
    ///
    /// ```
    /// # #![allow(deprecated)]
    /// use sumtriples_core::{numbers::Numbers, rules::Rules, search::Stepper};
    ///
    /// let mut stepper = Stepper::new(&Numbers::classic(4)?, Rules::BASIC)?;
    /// stepper.forward();
    /// let next = stepper.commentary().next.unwrap();
    /// assert_eq!(next, "Next: take 1 + 2 = 3 back, and try 1 + 3 = 4.");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[deprecated(note = "only the page needed it")]
    pub fn commentary(&self) -> Commentary {
        let (cursor, is_return) = (&self.cursor, self.position().is_return);
        let plain = || premise(&self.numbers, cursor);
        Commentary {
            premise: (self.credited().and_then(|answer| answer.premise)).unwrap_or_else(plain),
            upshot: self.upshot().filter(|_| !is_return),
            next: self.next(),
        }
    }

    fn upshot(&self) -> Option<String> {
        let visit = self.cursor.current();
        let written = |triple| equation(&self.numbers, triple);
        match Fate::of(&visit) {
            Fate::Solution => {
                let triples = self.cursor.placed().into_iter().map(written).join(", ");
                (!triples.is_empty()).then(|| format!("{triples}."))
            }
            Fate::Cut => Some(format!(
                "So this branch has no partition{}.",
                skipped(self.saving())
            )),
            _ => {
                let spared = Verdict::without_checks(&self.numbers, &visit).spared;
                let named = spared
                    .iter()
                    .copied()
                    .take(MOST_NAMED)
                    .map(written)
                    .join(", ");
                match spared.len() {
                    0 => None,
                    1..=MOST_NAMED => Some(format!("Ruled out: {named}.")),
                    all => Some(format!("Ruled out: {named} and {} more.", all - MOST_NAMED)),
                }
            }
        }
    }

    fn next(&self) -> Option<String> {
        let mut next = self.cursor.clone();
        if !next.forward() {
            return None;
        }
        let [newest, coming] = [&self.cursor, &next]
            .map(|cursor| cursor.placed().pop())
            .map(|triple| triple.map(|triple| equation(&self.numbers, triple)));
        if next.depth() > self.cursor.depth() {
            let is_said = self.cursor.current().firing.is_none();
            return coming.filter(|_| !is_said).map(|c| format!("Next: {c}."));
        }
        Some(match next.position().is_return {
            true => format!("Next: take {} back, to look for other ways.", newest?),
            false => format!("Next: take {} back, and try {}.", newest?, coming?),
        })
    }
}

/// What leads up to the sentence of a step at which no rule acts.
fn premise(numbers: &Numbers, cursor: &Cursor) -> String {
    let (visit, depth) = (cursor.current(), cursor.depth());
    let is_return = cursor.position().is_return;
    match Fate::of(&visit) {
        _ if is_return && depth == 0 => "Nothing is left to try.".to_owned(),
        _ if is_return => {
            "The search has come back up, to see if anything is left to try here.".to_owned()
        }
        Fate::Solution => "No number is left, so the count goes up by one.".to_owned(),
        Fate::DeadEnd => {
            "The smallest number needs a partner, and their sum must be left too.".to_owned()
        }
        _ if depth == 0 => "In a triple x + y = z, call x and y the summands and z the sum. \
                            The search always places the smallest number next."
            .to_owned(),
        _ => {
            let [s1, s2] = [visit.node.s1, visit.node.s2].map(|sum| numbers.show(sum.0));
            let passes =
                format!("Low ({s1}) is not more than high ({s2}), so Theorem 1 cannot cut.");
            let rules = match cursor.rules() {
                Rules::NAIVE => "With no rules, the search just goes on.".to_owned(),
                Rules::BASIC => passes,
                rules if rules.contains(Rule::Theorem1) => format!("{passes} No other rule acts."),
                _ => "No rule that is switched on acts here.".to_owned(),
            };
            format!("{rules} The smallest number cannot be a sum, as none is left below it.")
        }
    }
}

fn skipped(Saving { sets, solutions }: Saving) -> String {
    let count = sets.round() as u128;
    match (count, solutions) {
        (0, _) => String::new(),
        (1, Some(_)) => ", and the 1 set below is never visited".to_owned(),
        (_, Some(_)) => format!(", and the {} sets below are never visited", grouped(count)),
        (_, None) => {
            let unit = 10u128.pow(count.ilog10().saturating_sub(1));
            let rounded = grouped((count + unit / 2) / unit * unit);
            format!(", and an estimated {rounded} sets below are never visited")
        }
    }
}

fn grouped(count: u128) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}
