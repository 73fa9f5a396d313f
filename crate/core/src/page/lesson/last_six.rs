//! What Theorem 3 knows about six numbers and Theorem 2 does not: where they came from.

use itertools::Itertools;
use serde::Serialize;

use crate::numbers::{Numbers, Obstacle};
use crate::search::Position;
use crate::solutions::Partitions;

/// The searches up to this n are quick enough to look through between two keystrokes.
const LARGEST_TRIED: u32 = 9;

/// The comparison on which the proof of Theorem 3 turns: b₁ + b₂ + b₃ against b₆.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LastSixBound {
    /// b₁ + b₂ + b₃, in the user's notation.
    pub three_smallest: String,
    /// Whether that is at least b₆, as it is at the end of every search of {1, …, 3n}.
    pub is_crowded: bool,
}

impl LastSixBound {
    /// Of a set of six numbers.
    pub fn of(six: &Numbers) -> Option<Self> {
        let &[b1, b2, b3, _, _, b6] = six.values() else {
            return None;
        };
        Some(Self {
            three_smallest: six.show(b1 + b2 + b3),
            is_crowded: b1 + b2 + b3 >= b6,
        })
    }
}

/// The searches of {1, …, 3n} that come down to six given numbers, when no rule stops them first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SetOrigins {
    /// The least n that reaches b₆, and the greatest that can leave b₁. Only for whole numbers.
    pub bounds: Option<[u64; 2]>,
    /// For each n that does leave the six, the first way in which it does.
    pub found: Vec<SetOrigin>,
    /// The least n within the bounds whose search is too long to look through.
    pub first_untried: Option<u64>,
}

/// One place at which six numbers are left.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SetOrigin {
    /// The search is that of {1, …, 3n}.
    pub n: u32,
    /// The triples placed before, as numbers.
    pub placed: Vec<[u64; 3]>,
    /// The [`Position`], as text.
    pub position: String,
}

impl SetOrigins {
    /// Of a set of six numbers. An n with an odd total has no search, and so is no origin.
    ///
    /// ```
    /// use sumtriples_core::page::lesson::SetOrigins;
    ///
    /// let origins = SetOrigins::of(&"3 4 5 7 9 12".parse()?).unwrap();
    /// assert_eq!(origins.found[0].placed, [[1, 10, 11], [2, 6, 8]]);
    /// assert_eq!(SetOrigins::of(&"3 4 5 7 9 14".parse()?).unwrap().bounds, Some([5, 4]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn of(six: &Numbers) -> Option<Self> {
        let values: [u64; 6] = six.values().try_into().ok()?;
        let wholes = values.iter().map(|&value| six.show(value).parse().ok());
        let Some(six) = wholes.while_some().collect_array::<6>() else {
            return Some(Self::default());
        };
        let [least, most] = [u64::div_ceil(six[5], 3), six[0] + 1];
        // Parity repeats with n mod 4.
        let searched =
            |from: u64| (from..=most).filter(|n| Obstacle::for_classic((n % 4) as u32).is_none());
        let tried = searched(least).take_while(|&n| n <= LARGEST_TRIED.into());
        Some(Self {
            bounds: Some([least, most]),
            found: tried.filter_map(|n| origin(n as u32, six)).collect(),
            first_untried: searched(least.max(u64::from(LARGEST_TRIED) + 1)).next(),
        })
    }
}

/// The other numbers must fall into triples that the search places before it comes to b₁.
fn origin(n: u32, six: [u64; 6]) -> Option<SetOrigin> {
    let others = (1..=3 * u64::from(n)).filter(|value| !six.contains(value));
    let others = Numbers::new(others).ok()?;
    let value = |index: u32| others.values()[index as usize];
    let placed = Partitions::of(&others)
        .map(|each| Vec::from_iter(each.triples().iter().map(|triple| triple.map(value))))
        .find(|placed| placed.iter().all(|triple| triple[0] < six[0]))?;
    let position = Position::entering(placed.iter().map(|triple| triple[1] as u32 - 1));
    Some(SetOrigin {
        n,
        placed,
        position: position.to_string(),
    })
}
