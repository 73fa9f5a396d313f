//! What earlier releases made public by accident. It all still works, and nothing else uses it.
//!
//! Each module here is re-exported by the public module of the same name. The files beside this
//! one hold what the page no longer needs at all.
#![allow(deprecated, missing_docs)]

mod commentary;
mod glimpse;
#[doc(hidden)]
#[deprecated(note = "only the page needed it")]
pub mod map;
mod stepper;

/// Old names of structs. An enum is re-exported instead, since its variants cannot be imported
/// through an alias.
macro_rules! aliases {
    ($($old:ident $(<$life:lifetime>)? = $new:ty;)*) => {$(
        #[doc(hidden)]
        #[deprecated(note = "only the page needs it")]
        pub type $old $(<$life>)? = $new;
    )*};
}

#[doc(hidden)]
pub mod lesson {
    use crate::page::lesson;
    pub use lesson::{
        AnalysisError as SpecimenError, SignsError, endings, questions, sign_choices,
    };

    aliases! {
        AnswerKey = lesson::AnswerKey;
        Arrangement = lesson::Arrangement;
        Crowding = lesson::LastSixBound;
        Ending = lesson::LastSixSet;
        OddPair = lesson::OddPair;
        Origin = lesson::SetOrigin;
        Origins = lesson::SetOrigins;
        Pairing = lesson::Pairing;
        Question = lesson::Question;
        SignChoice = lesson::SignChoice;
        SignTotals = lesson::SignTotals;
        Specimen = lesson::SetAnalysis;
        Worksheet = lesson::Worksheet;
    }
}

pub mod rules {
    use crate::page;
    #[doc(hidden)]
    pub use page::ComparisonKind as ExhibitKind;

    aliases! {
        Answer = page::Answer;
        Exhibit = page::Comparison;
        Term = page::ComparedValue;
    }
}

pub mod search {
    use super::{commentary, glimpse};
    use crate::page::{free_board, stepper};
    #[doc(hidden)]
    pub use {
        super::map,
        glimpse::Prospect,
        stepper::{BranchState, MOST_OPEN_SETS, PickError},
    };

    aliases! {
        Bin = super::stepper::Bin;
        Branch = stepper::Branch;
        Commentary = commentary::Commentary;
        Fork = glimpse::Fork;
        FreeBoard<'a> = free_board::FreeBoard<'a>;
        Glimpse = glimpse::Glimpse;
        Hint = free_board::Hint;
        Mark = stepper::Mark;
        Misfit = free_board::NotATriple;
        Prong = glimpse::Prong;
        Saving = stepper::Saving;
        Standing = free_board::BoardStatus;
        Tree = stepper::Tree;
        Weighing = free_board::Weighing;
    }
}
