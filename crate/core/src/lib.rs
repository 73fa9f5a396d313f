//! Partitions of a set of numbers into triples x + y = z.
//!
//! This crate holds all the mathematics of sumtriples. It does no I/O and reads no clock.
//!
//! # A set
//!
//! [`Numbers`](numbers::Numbers) is a checked set of up to 64 exact numbers.
//!
//! ```
//! use sumtriples_core::numbers::Numbers;
//!
//! assert_eq!(Numbers::classic(4)?, "1, 2, …, 12".parse()?);
//! assert!("1 2 2".parse::<Numbers>().is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Rules
//!
//! [`Rules`](rules::Rules) switches the theorems of Hercher and Niedermeyer on and off, and a
//! [`Verdict`](search::Verdict) tells what they make of a set.
//!
//! ```
//! use sumtriples_core::{rules::Rules, search::{Fate, Verdict}};
//!
//! let verdict = Verdict::of(&"4-9".parse()?, Rules::BASIC).unwrap();
//! assert_eq!(verdict.fate, Fate::Cut);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # A count
//!
//! A [`Job`](count::Job) counts on all threads. It can also work in rounds, and be saved between them.
//!
//! ```
//! use sumtriples_core::count::{Job, Method, Problem};
//!
//! let job = Job::new(&Problem::classic("9")?, Method::Auto)?;
//! assert_eq!(job.finish(), 20505);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Steps
//!
//! A [`Stepper`](search::Stepper) goes through the paper's search, either way, and explains it.
//!
//! ```
//! use sumtriples_core::{numbers::Numbers, rules::Rules, search::Stepper};
//!
//! let mut stepper = Stepper::new(&Numbers::classic(4)?, Rules::THEOREM3)?;
//! stepper.forward();
//! assert_eq!(stepper.step().title, "Theorem 1 cuts this branch");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Partitions
//!
//! [`Partitions`](solutions::Partitions) lists them, and [`check`](solutions::check) judges one.
//!
//! ```
//! use sumtriples_core::{numbers::Numbers, solutions::{Partitions, Whole, check}};
//!
//! let numbers = Numbers::classic(4)?;
//! let line = Partitions::of(&numbers).next().unwrap().line(&numbers).to_string();
//! assert_eq!(line, "1+5=6 2+8=10 3+9=12 4+7=11");
//! assert!(check(&line, Whole::Set(&numbers)).is_ok());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # A rule of one's own
//!
//! A [`Trial`](lab::Trial) refutes a [`Conjecture`](lab::Conjecture), or says what it saves.
//!
//! ```
//! use sumtriples_core::{lab::{RuleVerdict, Trial}, rules::Rules};
//!
//! let report = Trial::new(&"S1 >= S2".parse()?, Rules::BASIC).finish();
//! assert_eq!(report.verdict, Some(RuleVerdict::Refuted));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![warn(missing_docs)]

pub mod count;
pub mod lab;
pub mod numbers;
#[doc(hidden)]
pub mod page;
pub mod rules;
pub mod search;
pub mod solutions;

mod decimal;
mod deprecated;
mod duration;
mod rounds;
mod subset;
mod text;

pub use decimal::Decimal;
#[doc(hidden)]
pub use deprecated::lesson;
pub use duration::rough_duration;
