//! What earlier versions made public still works. Only these tests may use deprecated names.
#![allow(deprecated)]

#[path = "../common/mod.rs"]
mod common;
mod glimpses;
mod map;
mod paths;
mod stepper;
