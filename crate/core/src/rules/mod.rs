//! The theorems of Hercher and Niedermeyer, each with the evidence for what it did.
//!
//! The numbers left are b₁ < … < b₃ₘ. The smallest 2m are *low* and add up to S₁; the largest m
//! are *high* and add up to S₂. Each theorem looks only at an [`Outline`] of the set. Where several
//! firings hold, the search acts on the first, which is the [*credited*](Rules::credited) one.
//!
//! `table.rs` lists every rule and firing. A theorem's own file has its proof, its tests and its
//! sentences, which are made from the same [`Evidence`].
//!
//! ```
//! use sumtriples_core::rules::{Evidence, Firing, Outline, Rules};
//!
//! let outline = Outline::of(&[4, 5, 6, 7, 8, 9]).unwrap();
//! let firing = Rules::THEOREM2.credited(&outline).unwrap();
//! assert_eq!(firing, Firing::Theorem1Cut);
//! assert_eq!(firing.evidence(&outline), Some(Evidence::Sums { s1: 22, s2: 17 }));
//! ```

pub(crate) mod answer;
pub(crate) mod comparison;
mod evidence;
mod outline;
mod remainder;
mod row;
mod selection;
mod table;
pub mod theorem1;
mod theorem2;
mod theorem3;

pub use evidence::Evidence;
pub use outline::Outline;
use remainder::TestInput;
pub(crate) use remainder::{Choices, Remainder};
pub use row::{Effect, Scope, UnknownRule};
pub use selection::Rules;
pub use table::{Firing, Rule};

pub use crate::deprecated::rules::*;
