//! A moment of the search, as it stands in a link.

use std::fmt;

use itertools::Itertools;

/// A path from the whole set down the tree. It means the same under any rules that allow it.
///
/// As text it lists the partners chosen, each by its place in the set from 1, with points between
/// them. A last part `end` is the moment when everything below has been searched.
///
/// ```
/// use sumtriples_core::search::Position;
///
/// let (position, is_whole) = Position::read("5.8.end");
/// assert_eq!((&position.partners[..], position.is_return, is_whole), (&[4, 7][..], true, true));
/// assert_eq!(Position::read("5.x.9").0.to_string(), "5");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// The index of the partner that each smallest number took.
    pub partners: Vec<u32>,
    /// Whether the search is leaving this set, with all its branches done.
    pub is_return: bool,
}

impl Position {
    /// The step that enters the set at the end of this path.
    pub(crate) fn entering(partners: impl IntoIterator<Item = u32>) -> Self {
        Self {
            partners: partners.into_iter().collect(),
            is_return: false,
        }
    }

    /// For a branch that this position is not in: whether the search has finished it.
    pub(crate) fn is_past(&self, branch: &[u32]) -> bool {
        self.partners[..] > *branch || (self.is_return && branch.starts_with(&self.partners))
    }

    /// Reads as much of the text as makes sense, and tells whether that was all of it.
    pub fn read(text: &str) -> (Self, bool) {
        let mut parts = text.split_terminator('.').peekable();
        let index = |part: &&str| part.parse::<u32>().ok()?.checked_sub(1);
        let mut partners = Vec::new();
        while let Some(partner) = parts.peek().and_then(index) {
            partners.push(partner);
            parts.next();
        }
        let is_return = parts.next_if_eq(&"end").is_some();
        let position = Self {
            partners,
            is_return,
        };
        (position, parts.next().is_none())
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = self
            .partners
            .iter()
            .map(|&index| (u64::from(index) + 1).to_string());
        let end = self.is_return.then(|| "end".to_owned());
        places.chain(end).format(".").fmt(f)
    }
}
