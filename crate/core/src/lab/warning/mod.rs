//! Rules that are valid, but probably do not say what their author meant.

mod grouping;
mod indices;
mod linear;
mod ranges;
mod remainders;

use std::iter::successors;

use itertools::Itertools;

use super::parse;

/// One correction can raise another warning, so the rounds need a limit.
const MOST_CORRECTIONS: usize = 24;

/// Where a rule is probably read otherwise than it was meant.
///
/// ```
/// use sumtriples_core::lab::Warnings;
///
/// let warnings = Warnings::of("S1/2m > b(m)");
/// assert_eq!(warnings.likely.unwrap(), "S1/(2m) > b(m)");
/// assert!(Warnings::of("S1/2 * m > b(m)").readings.is_empty());
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warnings {
    /// For each such place, how it is read.
    pub readings: Vec<String>,
    /// The rule that was probably meant, if that can be told.
    pub likely: Option<String>,
}

/// One doubtful place.
struct Warning {
    reading: String,
    /// The whole text, with that place as it was probably meant.
    corrected: Option<String>,
}

impl Warnings {
    /// A text that does not parse has no warnings.
    pub fn of(text: &str) -> Self {
        let text = text.replace(char::is_control, " ");
        let found = warnings(&text);
        let readings = found
            .iter()
            .map(|warning| warning.reading.clone())
            .unique()
            .collect();
        let corrections = successors(corrected(found), |text| corrected(warnings(text)));
        let likely = corrections.take(MOST_CORRECTIONS).last();
        Self { readings, likely }
    }
}

/// The first correction that parses. A correction may make the text too long to be a rule.
fn corrected(warnings: Vec<Warning>) -> Option<String> {
    let mut corrections = warnings.into_iter().filter_map(|warning| warning.corrected);
    corrections.find(|text| parse::rule(text).0.is_ok())
}

/// Those about grouping come first, since correcting them changes the indices.
fn warnings(text: &str) -> Vec<Warning> {
    let (Ok(_), source) = parse::rule(text) else {
        return Vec::new();
    };
    let kinds = [
        grouping::warnings,
        remainders::warnings,
        indices::warnings,
        ranges::warnings,
    ];
    kinds
        .iter()
        .flat_map(|warnings| warnings(&source))
        .collect()
}
