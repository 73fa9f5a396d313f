//! Cutting up text: what the set reader and the partition checker both start from.

pub mod respell;
pub mod rows;
pub mod vocabulary;
pub mod words;
