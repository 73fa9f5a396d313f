//! The ways of counting, by name.

use std::fmt;
use std::str::FromStr;

use serde::{Serialize, Serializer};

use crate::numbers::shortened;
use crate::rules::Rules;

/// How to count. As text it is `auto`, `sign-sum`, `memo`, or a choice of [`Rules`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The sign sum or the memoised search, whichever is estimated to be quicker.
    Auto,
    /// The sign sum, which visits no solution.
    SignSum,
    /// A search that remembers the count of each set that it meets.
    Memo,
    /// The paper's search with these rules.
    Search(Rules),
}

/// A text that names no method.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is not a method: give auto, sign-sum, memo, naive, basic, theorem2 or theorem3.")]
pub struct UnknownMethod(String);

impl FromStr for Method {
    type Err = UnknownMethod;

    fn from_str(text: &str) -> Result<Self, UnknownMethod> {
        match text {
            "auto" => Ok(Self::Auto),
            "sign-sum" => Ok(Self::SignSum),
            "memo" => Ok(Self::Memo),
            _ => text
                .parse()
                .map(Self::Search)
                .map_err(|_| UnknownMethod(shortened(text))),
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Auto => f.write_str("auto"),
            Self::SignSum => f.write_str("sign-sum"),
            Self::Memo => f.write_str("memo"),
            Self::Search(rules) => rules.fmt(f),
        }
    }
}

impl Serialize for Method {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
