//! Partitions of a set of numbers into triples x + y = z.
//!
//! This crate holds all the mathematics of sumtriples. It does no I/O and reads no clock.

pub mod count;
pub mod numbers;
pub mod rules;
pub mod search;
pub mod solutions;
