//! Why a text is no rule.

use std::ops::Range;

/// The first thing that is wrong with a rule's text, and where it is.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Mistake {
    /// The bytes at fault. The range is empty where something is missing at the end.
    pub span: Range<usize>,
    /// What was expected, or what to write instead.
    pub message: String,
    /// The rule that the message offers, if it offers one.
    #[doc(hidden)]
    pub likely: Option<String>,
}

impl Mistake {
    pub(super) fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Self {
            span,
            message: message.into(),
            likely: None,
        }
    }

    /// The text that was read: before the mistake, the mistake itself, and after it.
    pub fn split<'a>(&self, text: &'a str) -> [&'a str; 3] {
        let Range { start, end } = self.span;
        [&text[..start], &text[start..end], &text[end..]]
    }
}
