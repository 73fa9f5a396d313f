//! A number of the set, its place in the set and a choice of places, as three types.
//!
//! In {2, 3, 5, 7}, the [`Value`] 5 stands at [`Index`] 2, and the [`Subset`] {2, 5} is the word
//! 0101. The crate's public data uses plain integers, so these are unwrapped at its edge.

use std::iter::Sum;
use std::ops::{Add, BitAnd, BitOr, BitXor, Sub};

/// A number of the set, or a total of several, over the set's common denominator.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Value(pub u64);

/// A place among the rising numbers, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Index(pub u32);

/// Some of the numbers, as a word with a bit for each index.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Subset(u64);

impl Subset {
    pub const EMPTY: Self = Self(0);

    /// The subset with one member.
    #[inline(always)]
    pub fn only(index: Index) -> Self {
        Self(1u64.wrapping_shl(index.0))
    }

    /// The subset of the smallest so many numbers.
    pub fn first(count: u32) -> Self {
        Self(1u64.checked_shl(count).map_or(u64::MAX, |bit| bit - 1))
    }

    /// The members that come before this index.
    pub fn below(self, index: Index) -> Self {
        self & Self::first(index.0)
    }

    /// The members that come after this index.
    pub fn above(self, index: Index) -> Self {
        self - Self::first(index.0 + 1)
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    #[inline(always)]
    pub fn len(self) -> u32 {
        self.0.count_ones()
    }

    pub fn contains(self, index: Index) -> bool {
        self.includes(Self::only(index))
    }

    #[inline(always)]
    pub fn includes(self, other: Self) -> bool {
        self & other == other
    }

    /// The first member. For the empty subset it is an index past the end.
    #[inline(always)]
    pub fn lowest(self) -> Index {
        Index(self.0.trailing_zeros())
    }

    /// The last member. For the empty subset it is index 0.
    #[inline(always)]
    pub fn highest(self) -> Index {
        Index((self.0 | 1).ilog2())
    }

    /// The members, rising.
    #[inline(always)]
    pub fn members(mut self) -> impl Iterator<Item = Index> {
        std::iter::from_fn(move || {
            let index = (!self.is_empty()).then(|| self.lowest());
            self.0 &= self.0.wrapping_sub(1);
            index
        })
    }

    /// The members, falling.
    #[inline(always)]
    pub fn members_falling(mut self) -> impl Iterator<Item = Index> {
        std::iter::from_fn(move || {
            let index = Index(self.0.checked_ilog2()?);
            self = self ^ Self::only(index);
            Some(index)
        })
    }

    /// The members as the crate's public data gives them.
    pub fn indices(self) -> impl Iterator<Item = u32> {
        self.members().map(|index| index.0)
    }

    /// Moves every member down by so many places. Those that pass index 0 drop out.
    #[inline(always)]
    pub fn shifted_down(self, places: u32) -> Self {
        Self(self.0.wrapping_shr(places))
    }

    /// The word itself, for hashing.
    #[inline(always)]
    pub fn bits(self) -> u64 {
        self.0
    }
}

impl FromIterator<Index> for Subset {
    fn from_iter<I: IntoIterator<Item = Index>>(indices: I) -> Self {
        let singles = indices.into_iter().map(Self::only);
        singles.fold(Self::EMPTY, Self::bitor)
    }
}

impl Sum for Value {
    fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
        values.fold(Self(0), Self::add)
    }
}

macro_rules! operator {
    ($type:ident: $trait:ident, $method:ident, |$a:ident, $b:ident| $result:expr) => {
        impl $trait for $type {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self($result)
            }
        }
    };
}

operator!(Value: Add, add, |a, b| a + b);
operator!(Value: Sub, sub, |a, b| a - b);
operator!(Subset: BitAnd, bitand, |a, b| a & b);
operator!(Subset: BitOr, bitor, |a, b| a | b);
operator!(Subset: BitXor, bitxor, |a, b| a ^ b);
operator!(Subset: Sub, sub, |a, b| a & !b);
