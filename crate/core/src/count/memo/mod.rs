//! The memoised search.
