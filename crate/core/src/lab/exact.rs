//! Fractions of any size. Nearly all are small whole numbers, which take a short cut.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::{BigRational, Ratio};

use super::syntax::Operator;

/// A value is always in the first form that can hold it.
///
/// Both parts of a small one are within ±(2³¹ − 1), so one operation cannot overflow 64 bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Exact {
    Small(Ratio<i64>),
    Large(Box<BigRational>),
}

fn is_small(part: i64) -> bool {
    part.unsigned_abs() < 1 << 31
}

impl Exact {
    #[inline]
    pub fn whole(value: impl Into<i128>) -> Self {
        let value = value.into();
        match i64::try_from(value) {
            Ok(value) if is_small(value) => Self::Small(Ratio::from_integer(value)),
            _ => Self::from_large(BigInt::from(value).into()),
        }
    }

    /// The value, if it is whole and small.
    #[inline]
    pub fn as_whole(&self) -> Option<i64> {
        match self {
            Self::Small(value) if *value.denom() == 1 => Some(*value.numer()),
            _ => None,
        }
    }

    /// `None` for a division by zero.
    #[inline]
    pub fn apply(&self, operator: Operator, other: &Self) -> Option<Self> {
        match (self.as_whole(), operator, other.as_whole()) {
            (_, Operator::Over | Operator::Modulo, Some(0)) => None,
            (Some(a), Operator::Plus, Some(b)) => Some(Self::whole(a + b)),
            (Some(a), Operator::Minus, Some(b)) => Some(Self::whole(a - b)),
            (Some(a), Operator::Times, Some(b)) => Some(Self::whole(a * b)),
            (Some(a), Operator::Modulo, Some(b)) => Some(Self::whole(a.mod_floor(&b))),
            _ => Some(self.apply_to_fractions(operator, other)),
        }
    }

    fn apply_to_fractions(&self, operator: Operator, other: &Self) -> Self {
        let (Self::Small(a), Self::Small(b)) = (self, other) else {
            return Self::from_large(compute(self.to_large(), operator, other.to_large()));
        };
        let value = compute(*a, operator, *b);
        match is_small(*value.numer()) && is_small(*value.denom()) {
            true => Self::Small(value),
            false => Self::Large(Box::new(widened(&value))),
        }
    }

    #[inline]
    pub fn compare(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Small(a), Self::Small(b)) => {
                (a.numer() * b.denom()).cmp(&(b.numer() * a.denom()))
            }
            _ => self.to_large().cmp(&other.to_large()),
        }
    }

    #[cold]
    fn from_large(value: BigRational) -> Self {
        let small = |part: &BigInt| i64::try_from(part).ok().filter(|&part| is_small(part));
        match (small(value.numer()), small(value.denom())) {
            (Some(numerator), Some(denominator)) => {
                Self::Small(Ratio::new_raw(numerator, denominator))
            }
            _ => Self::Large(Box::new(value)),
        }
    }

    #[cold]
    fn to_large(&self) -> BigRational {
        match self {
            Self::Small(value) => widened(value),
            Self::Large(value) => (**value).clone(),
        }
    }
}

fn widened(value: &Ratio<i64>) -> BigRational {
    Ratio::new_raw((*value.numer()).into(), (*value.denom()).into())
}

fn compute<T: Clone + Integer>(a: Ratio<T>, operator: Operator, b: Ratio<T>) -> Ratio<T> {
    match operator {
        Operator::Plus => a + b,
        Operator::Minus => a - b,
        Operator::Times => a * b,
        Operator::Over => a / b,
        // As in mathematics, −1 mod 3 is 2. The library's own remainder would be −1.
        Operator::Modulo => {
            let ((p, q), (r, s)) = (a.into_raw(), b.into_raw());
            Ratio::new((p * s.clone()).mod_floor(&(r * q.clone())), q * s)
        }
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_large().fmt(f)
    }
}
