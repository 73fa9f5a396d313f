//! The partitions themselves: list, rank, draw, construct and check them.

pub(crate) mod check;
mod construct;
mod list;
pub mod nickerson;
mod rank;
pub(crate) mod relatives;

pub use crate::text::answers::{Checker, Finding, MAX_LINE_BYTES, Standing, check, check_all};
#[doc(hidden)]
pub use crate::text::answers::{Division, Each, Report, report};
pub use check::{Fault, Whole};
pub use construct::{MAX_CONSTRUCTED_N, construct};
pub use list::Partitions;
pub use rank::{Ranking, TooCostly};

use std::fmt;

use itertools::Itertools;

use crate::numbers::{Numbers, Triple};

/// Triples that use every number of a set once, by rising smallest number.
///
/// They hold indices, so in {1, …, 3n} the number k stands as k − 1.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Partition(Vec<Triple>);

impl Partition {
    fn new(mut triples: Vec<Triple>) -> Self {
        triples.sort_unstable();
        Self(triples)
    }

    /// The triples.
    pub fn triples(&self) -> &[Triple] {
        &self.0
    }

    /// As a line such as `1+5=6 2+8=10 3+9=12 4+7=11`, with the numbers of this set.
    pub fn line<'a>(&'a self, numbers: &'a Numbers) -> impl fmt::Display {
        self.written(|index| numbers.label(index))
    }

    /// The same for {1, …, 3n}, of any size.
    pub fn classic_line(&self) -> impl fmt::Display {
        self.written(|index| index + 1)
    }

    fn written<T: fmt::Display>(&self, label: impl Fn(u32) -> T) -> impl fmt::Display {
        self.0.iter().format_with(" ", move |&[x, y, z], write| {
            write(&format_args!("{}+{}={}", label(x), label(y), label(z)))
        })
    }
}
