//! What the map says of a set.

use serde::Serialize;

use crate::rules::Rule;

/// What the search makes of a set of the baseline's tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", content = "rule", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Shade {
    /// It is searched, and the search finds a partition from there.
    Fruitful,
    /// It is searched, and the search finds none.
    Vain,
    /// This rule cuts it. `None` means the cut given to `Mapping::with_cut`.
    Cut(Option<Rule>),
    /// It is never visited, because this rule cut a set above it or left out a triple there.
    Skipped(Option<Rule>),
}

/// The rules and the extra cut.
const CAUSES: usize = Rule::ALL.len() + 1;

impl Shade {
    /// How many shades there are.
    pub const COUNT: usize = 2 + 2 * CAUSES;

    /// Every shade, from the most work to the least.
    pub fn all() -> impl Iterator<Item = Self> {
        let causes = || Rule::ALL.into_iter().map(Some).chain([None]);
        [Self::Fruitful, Self::Vain]
            .into_iter()
            .chain(causes().map(Self::Cut))
            .chain(causes().map(Self::Skipped))
    }

    /// Its place in [`Shade::all`].
    pub fn index(self) -> usize {
        let cause = |rule: Option<Rule>| rule.map_or(CAUSES - 1, |rule| rule as usize);
        match self {
            Self::Fruitful => 0,
            Self::Vain => 1,
            Self::Cut(rule) => 2 + cause(rule),
            Self::Skipped(rule) => 2 + CAUSES + cause(rule),
        }
    }
}
