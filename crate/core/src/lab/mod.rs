//! The Lab: a pruning rule that someone proposes, and its trial.
//!
//! A [`Conjecture`] is a condition on the numbers left, and the search cuts where it holds. A
//! [`Trial`] looks for a partition that it would lose, and counts the sets that it saves.
//! `docs/lab.md` describes the language.
//!
//! ```
//! use sumtriples_core::lab::{Conjecture, Trial, RuleVerdict};
//! use sumtriples_core::rules::Rules;
//!
//! let rule: Conjecture = "b1 + b(2m+1) > b(3m)".parse()?;
//! assert!(rule.cuts(&[4, 5, 6, 7, 11, 13]));
//!
//! let report = Trial::new(&rule, Rules::BASIC).finish();
//! assert_eq!(report.verdict, Some(RuleVerdict::Refuted));
//! assert_eq!(report.counterexample.unwrap().partition, [[1, 2, 3]]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod challenge;
mod counter;
mod evaluate;
mod exact;
mod mistake;
mod parse;
mod report;
mod rewrite;
mod samples;
mod source;
mod syntax;
mod token;
mod trial;
mod warning;
mod write;

#[doc(hidden)]
pub use challenge::{CHALLENGES, Challenge, PAPER_CUTS};
pub use mistake::Mistake;
pub use parse::{MAX_LENGTH, MAX_NESTING, MAX_QUANTIFIERS};
pub use report::{Counterexample, RuleVerdict, Savings, TrialReport, Working};
pub use trial::{JUDGED_N, MAX_TRIAL_N, Trial};
pub use warning::Warnings;

use std::{fmt, str::FromStr};

use evaluate::Evaluator;
use syntax::Condition;
use write::{OutputFormat, RuleWriter};

/// A proposed rule. It is only ever interpreted, and every evaluation ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conjecture(Condition);

impl Conjecture {
    /// Whether it cuts this set of 3m rising numbers. The empty set is never cut.
    pub fn cuts(&self, set: &[u64]) -> bool {
        !set.is_empty() && Evaluator::of(set).holds(&self.0)
    }

    /// The rule as a formula in TeX. It is made from the parsed rule, and quotes none of the text.
    pub fn tex(&self) -> String {
        RuleWriter::new(OutputFormat::Tex, None).condition(&self.0)
    }

    /// The rule in the numbers of one set.
    pub fn working(&self, set: &[u64]) -> Working {
        let written = |format| RuleWriter::new(format, Some(Evaluator::of(set))).condition(&self.0);
        Working {
            set: set.to_vec(),
            is_cut: self.cuts(set),
            text: written(OutputFormat::Text),
            tex: written(OutputFormat::Tex),
        }
    }
}

impl FromStr for Conjecture {
    type Err = Mistake;

    fn from_str(text: &str) -> Result<Self, Mistake> {
        let rule = parse::rule(text).0.map(Self);
        rule.map_err(|mistake| rewrite::with_offer(mistake, text))
    }
}

/// The rule in its plainest spelling.
impl fmt::Display for Conjecture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&RuleWriter::new(OutputFormat::Text, None).condition(&self.0))
    }
}

/// What an amount such as `S2 - S1` comes to in a set, if it has a value there.
/// For the page: no promise.
///
/// ```
/// use sumtriples_core::lab::value_of;
///
/// assert_eq!(value_of("S2 / 2", &[1, 2, 3]).unwrap().unwrap(), "3/2");
/// assert_eq!(value_of("b(4)", &[1, 2, 3]), Ok(None));
/// ```
#[doc(hidden)]
pub fn value_of(amount: &str, set: &[u64]) -> Result<Option<String>, Mistake> {
    let value = Evaluator::of(set).value(&parse::lone_amount(amount)?);
    Ok(value.map(|value| value.to_string()))
}
