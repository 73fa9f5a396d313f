//! Rules that are valid, but probably say something else than their author meant.

mod grouping;
mod indices;
mod linear;
mod ranges;
mod remainders;

use std::iter::successors;

use itertools::Itertools;

use super::parse;

/// Mending one thing can bring another to light, and this many rounds end that.
const MOST_MENDS: usize = 24;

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
struct Doubt {
    reading: String,
    /// The whole text, with that place as it was probably meant.
    mended: Option<String>,
}

impl Warnings {
    /// There are none for a text that is no rule.
    pub fn of(text: &str) -> Self {
        let text = text.replace(char::is_control, " ");
        let found = doubts(&text);
        let readings = found
            .iter()
            .map(|doubt| doubt.reading.clone())
            .unique()
            .collect();
        let mends = successors(mended(found), |text| mended(doubts(text)));
        let likely = mends.take(MOST_MENDS).last();
        Self { readings, likely }
    }
}

/// The first mend that is a rule. It may be too long for one.
fn mended(doubts: Vec<Doubt>) -> Option<String> {
    let mut mends = doubts.into_iter().filter_map(|doubt| doubt.mended);
    mends.find(|text| parse::rule(text).0.is_ok())
}

/// Those about grouping come first, since mending them changes the indices.
fn doubts(text: &str) -> Vec<Doubt> {
    let (Ok(_), source) = parse::rule(text) else {
        return Vec::new();
    };
    let kinds = [
        grouping::doubts,
        remainders::doubts,
        indices::doubts,
        ranges::doubts,
    ];
    kinds.iter().flat_map(|doubts| doubts(&source)).collect()
}
