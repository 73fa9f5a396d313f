//! Indices such as 2m + 1 − i, in a form that can be shifted and solved.

use std::collections::BTreeMap;
use std::fmt;

use crate::lab::syntax::{Amount, Operator};

/// The key of the constant term, which is kept with the letters.
pub const ONE: char = '1';

/// The multiples of m, of each letter and of 1. None is zero.
#[derive(Clone, Default)]
pub struct LinearIndex(BTreeMap<char, i64>);

impl LinearIndex {
    pub fn of(amount: &Amount) -> Option<Self> {
        let single = |name, multiple| Self::default().plus(multiple, &Self([(name, 1)].into()));
        match amount {
            Amount::Whole(value) => single(ONE, *value as i64),
            Amount::M => single('m', 1),
            Amount::Letter(letter) => single(letter.name, 1),
            Amount::Negated(inner) => Self::default().plus(-1, &Self::of(inner)?),
            Amount::Combined(left, operator, right) => {
                let (left, right) = (Self::of(left)?, Self::of(right)?);
                match (left.constant(), operator) {
                    (_, Operator::Plus) => left.plus(1, &right),
                    (_, Operator::Minus) => left.plus(-1, &right),
                    (Some(times), Operator::Times) => Self::default().plus(times, &right),
                    (None, Operator::Times) => Self::default().plus(right.constant()?, &left),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// Adds a multiple of another. `None` if the numbers are far too large for an index.
    pub fn plus(mut self, times: i64, other: &Self) -> Option<Self> {
        for (&name, &multiple) in &other.0 {
            let sum = self
                .multiple(name)
                .checked_add(times.checked_mul(multiple)?)?;
            self.0.insert(name, i32::try_from(sum).ok()?.into());
        }
        self.0.retain(|_, multiple| *multiple != 0);
        Some(self)
    }

    pub fn multiple(&self, name: char) -> i64 {
        self.0.get(&name).copied().unwrap_or(0)
    }

    pub fn constant(&self) -> Option<i64> {
        (self.0.keys().all(|&name| name == ONE)).then(|| self.multiple(ONE))
    }
}

/// As `2m+1-i`: what is added comes first.
impl fmt::Display for LinearIndex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut terms = Vec::from_iter(self.0.iter().rev());
        terms.sort_by_key(|(_, multiple)| multiple.is_negative());
        let term = |(&name, &multiple): (&char, &i64)| match multiple {
            _ if name == ONE => format!("{multiple:+}"),
            1 => format!("+{name}"),
            -1 => format!("-{name}"),
            _ => format!("{multiple:+}{name}"),
        };
        let text = String::from_iter(terms.into_iter().map(term));
        f.write_str(if text.is_empty() {
            "0"
        } else {
            text.trim_start_matches('+')
        })
    }
}
