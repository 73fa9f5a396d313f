//! Rules that are valid, but probably say something else than their author meant.

mod grouping;
mod indices;
mod linear;
mod ranges;
mod remainders;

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
        let mend = |text: &String| {
            let mut mended = doubts(text).into_iter().filter_map(|doubt| doubt.mended);
            mended.find(|mended| mended != text && parse::rule(mended).0.is_ok())
        };
        let readings = Vec::from_iter(
            doubts(&text)
                .into_iter()
                .map(|doubt| doubt.reading)
                .unique(),
        );
        let first = (!readings.is_empty()).then(|| mend(&text)).flatten();
        let likely = std::iter::successors(first, mend).take(MOST_MENDS).last();
        Self { readings, likely }
    }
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
