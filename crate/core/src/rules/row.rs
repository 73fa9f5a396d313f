//! The columns of the [table](super::table), and how to read them.

use std::{fmt, str::FromStr};

use itertools::Itertools;
use serde::Serialize;

use super::comparison::SentenceFacts;
use super::{Evidence, Firing, Outline, Rule, Rules};
use crate::numbers::{Numbers, shortened};

/// What there is to know about a rule. The methods of [`Rule`] below say what each text is.
pub(super) struct RuleRow {
    pub name: &'static str,
    pub short_name: &'static str,
    pub statement: &'static str,
    pub in_words: &'static str,
    pub condition: &'static str,
    pub scope: Scope,
    pub asked: Asked,
    /// What the rule looks at. Its argument starts from the first. `SentenceFacts::sums` and
    /// its like panic unless their comparison is here.
    pub compares: &'static [fn(&Outline) -> Evidence],
    /// Why none of its firings holds for a set.
    pub why_not: fn(&SentenceFacts) -> String,
}

/// What there is to know about one way in which a rule acts.
pub(super) struct FiringRow {
    pub rule: Rule,
    pub effect: Effect,
    pub line: &'static str,
    /// What a reader must know before `why` makes sense.
    pub premise: fn(&SentenceFacts) -> String,
    /// Why it holds for a set.
    pub why: fn(&SentenceFacts) -> String,
    /// A rule that, while it is on, always takes the credit before this firing can.
    pub hidden_by: Option<Rule>,
}

/// Where a rule is sure to lose no partition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Scope {
    /// In any set, whatever the order in which its triples are placed.
    AnySet,
    /// Only in the search of {1, …, 3n} that places the smallest number first.
    ClassicSearch,
}

/// Which sets the search asks a rule about.
#[derive(Clone, Copy)]
pub(super) enum Asked {
    /// All, down to the empty set, for which no firing may hold.
    Always,
    /// Those with two triples or more. The paper just tries the last three numbers.
    FromSixNumbers,
    /// Those with two triples. The rule's tests see to that themselves.
    AtSixNumbers,
}

impl Asked {
    pub fn includes(self, m: u32) -> bool {
        match self {
            Self::Always => true,
            Self::FromSixNumbers => m > 1,
            Self::AtSixNumbers => m == 2,
        }
    }
}

/// What a firing does to the triples that the search would try.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Effect {
    /// None is tried.
    Cut,
    /// Only one is tried. In the paper that is b₁ + b₂ₘ = b₃ₘ.
    Force,
    /// Only some are tried. In the paper those have the form low + low = high.
    Narrow,
}

/// Makes the enums [`Rule`] and [`Firing`] from the table, so that no list can miss a row.
macro_rules! table {
    (
        rules { $($(#[$rule_doc:meta])* $rule:ident = $id:literal => $rule_row:expr,)* }
        firings { $($(#[$firing_doc:meta])* $firing:ident if $test:path $(, keep $keep:path)? => $firing_row:expr,)* }
    ) => {
        /// A theorem, or a part of one, that can be switched on or off.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
        #[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
        pub enum Rule {
            $($(#[$rule_doc])* #[serde(rename = $id)] $rule,)*
        }

        impl Rule {
            /// Every rule, in the paper's order.
            pub const ALL: [Self; [$($id),*].len()] = [$(Self::$rule),*];

            /// The spelling in links, JSON and on the command line, such as `2.3`.
            pub const fn id(self) -> &'static str {
                match self { $(Self::$rule => $id,)* }
            }

            #[inline(always)]
            pub(super) const fn row(self) -> RuleRow {
                match self { $(Self::$rule => const { $rule_row },)* }
            }
        }

        /// A rule together with its effect. Where several hold, the first in this order gets the credit.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Firing {
            $($(#[$firing_doc])* $firing,)*
        }

        impl Firing {
            /// Every firing, in order of credit.
            pub const ALL: [Self; [$(stringify!($firing)),*].len()] = [$(Self::$firing),*];

            /// The test is called by name, not through the row, so that the search inlines it.
            #[inline(always)]
            pub(super) fn holds(self, set: &super::Remainder) -> bool {
                match self { $(Self::$firing => $test(set),)* }
            }

            pub(super) fn holds_in_outline(self, set: &super::Outline) -> bool {
                match self { $(Self::$firing => super::TestInput::holds_in_outline($test, set),)* }
            }

            /// The triples that it leaves, unless it cuts.
            #[inline(always)]
            pub(super) fn keeps(self, set: &super::Remainder) -> Option<super::Choices> {
                match self { $(Self::$firing => None$(.or(Some($keep(set))))?,)* }
            }

            #[inline(always)]
            pub(super) const fn row(self) -> FiringRow {
                match self { $(Self::$firing => $firing_row,)* }
            }
        }
    };
}
pub(super) use table;

impl Rule {
    /// The name where room is short, such as "2(3)".
    pub const fn short_name(self) -> &'static str {
        self.row().short_name
    }

    /// What the rule claims, in one sentence.
    pub const fn statement(self) -> &'static str {
        self.row().statement
    }

    /// What it makes the search do, with no symbols.
    pub const fn in_words(self) -> &'static str {
        self.row().in_words
    }

    /// When it acts, such as "S₁ > S₂".
    pub const fn condition(self) -> &'static str {
        self.row().condition
    }

    /// Where it is valid.
    pub const fn scope(self) -> Scope {
        self.row().scope
    }

    /// Whether the search of this set can use the rule and lose no partition.
    pub fn is_valid_for(self, numbers: &Numbers) -> bool {
        match self.scope() {
            Scope::AnySet => true,
            Scope::ClassicSearch => numbers.classic_n().is_some(),
        }
    }

    /// What the rule compares in a set, whether or not it then acts.
    pub fn evidence(self, set: &Outline) -> Vec<Evidence> {
        let comparisons = self.row().compares.iter();
        comparisons.map(|compare| compare(set)).collect()
    }
}

impl Firing {
    /// The rule that switches this firing on.
    pub const fn rule(self) -> Rule {
        self.row().rule
    }

    /// What the search does about it.
    pub const fn effect(self) -> Effect {
        self.row().effect
    }

    /// Its line of pseudocode.
    pub const fn line(self) -> &'static str {
        self.row().line
    }

    /// Why this firing holds for the set, if it does: the first of its rule's comparisons.
    pub fn evidence(self, set: &Outline) -> Option<Evidence> {
        let opening = self.rule().row().compares.first()?;
        self.holds_in_outline(set).then(|| opening(set))
    }
}

/// The name in prose, such as "Theorem 2(3)".
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.row().name)
    }
}

/// A text that names no rule and no preset.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "“{0}” is not a rule: give {presets}, or some of {ids} with commas between them.",
    presets = listed(&Rules::PRESETS.map(|(name, _)| name), "or"),
    ids = listed(&Rule::ALL.map(Rule::id), "and")
)]
pub struct UnknownRule(String);

fn listed(words: &[&str], conjunction: &str) -> String {
    let (last, others) = words.split_last().expect("the table has rows");
    format!("{} {conjunction} {last}", others.iter().format(", "))
}

impl FromStr for Rule {
    type Err = UnknownRule;

    fn from_str(text: &str) -> Result<Self, UnknownRule> {
        let rule = Self::ALL.into_iter().find(|rule| rule.id() == text.trim());
        rule.ok_or_else(|| UnknownRule(shortened(text)))
    }
}
