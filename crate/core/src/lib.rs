//! Partitions of a set of numbers into triples x + y = z.
//!
//! This crate holds all the mathematics of sumtriples. It does no I/O and reads no clock.
//!
//! ```
//! use sumtriples_core::count::{Job, Method, Problem};
//!
//! let job = Job::new(&Problem::classic("9")?, Method::Auto)?;
//! assert_eq!(job.finish(), 20505);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![warn(missing_docs)]

pub mod count;
pub mod lab;
pub mod lesson;
pub mod numbers;
#[doc(hidden)]
pub mod page;
pub mod rules;
pub mod search;
pub mod solutions;

mod decimal;
mod duration;
mod rounds;
mod subset;

pub use decimal::Decimal;
pub use duration::rough_duration;
