//! What one rule says about one set: its evidence laid out to be drawn, and its reason in words.

use serde::Serialize;

use super::comparison::{Comparison, SentenceFacts};
use super::row::Asked;
use super::{Effect, Remainder, Rule, Rules};
use crate::numbers::Numbers;
use crate::subset::Subset;

/// One rule's answer for a set, with its evidence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Answer {
    /// The rule that was asked.
    pub rule: Rule,
    /// False for a set of a size that the rule has nothing to say about.
    pub is_asked: bool,
    /// What it does here, if it applies.
    pub effect: Option<Effect>,
    /// What it compared. Its argument starts from the first.
    pub evidence: Vec<Comparison>,
    /// If it applies: what leads up to the reason, for a reader who does not know the theorem.
    pub premise: Option<String>,
    /// Why it applies, or why not.
    pub reason: String,
}

impl Answer {
    /// Asks a rule about the numbers that are left, if there are any and they fall into threes.
    pub(crate) fn of(rule: Rule, numbers: &Numbers, left: Subset) -> Option<Self> {
        let set = Remainder::of(numbers.values(), left)?;
        let comparison = |evidence| Comparison::of(evidence, numbers, &set);
        let finding = SentenceFacts {
            set,
            evidence: rule.evidence(&set).into_iter().map(comparison).collect(),
        };
        let firing = Rules::NAIVE.with(rule).holding_in(&set).next();
        let reason = match (firing, rule.row().asked) {
            (Some(firing), _) => (firing.row().why)(&finding),
            (None, Asked::FromSixNumbers) if set.m == 1 => {
                "With three numbers left, the search just tries them.".to_owned()
            }
            (None, _) => (rule.row().why_not)(&finding),
        };
        Some(Self {
            rule,
            is_asked: rule.row().asked.includes(set.m),
            effect: firing.map(|firing| firing.effect()),
            premise: firing.map(|firing| (firing.row().premise)(&finding)),
            evidence: finding.evidence,
            reason,
        })
    }
}
