//! Every name that version 0.1.0 made public. The test is that this file compiles.
#![allow(deprecated, unused_imports)]

mod root {
    use sumtriples_core::{Decimal, rough_duration};
}

mod count {
    use sumtriples_core::count::{
        Estimate, Estimator, Job, JobError, KeepGoing, MemoJob, MergeError, Method, NoOutcome,
        Outcome, Packings, Problem, Published, Shard, ShardError, Subtotal, SubtotalError,
        TooLarge, UnknownMethod, merge,
    };
}

mod lab {
    use sumtriples_core::lab::{
        CHALLENGES, Challenge, Conjecture, Counterexample, JUDGED_N, MAX_LENGTH, MAX_NESTING,
        MAX_QUANTIFIERS, MAX_TRIAL_N, Mistake, PAPER_CUTS, RuleVerdict, Savings, Trial,
        TrialReport, Working, value_of,
    };
}

mod lesson {
    use sumtriples_core::lesson::{
        AnswerKey, Arrangement, Crowding, Ending, OddPair, Origin, Origins, Pairing, Question,
        SignChoice, SignTotals, SignsError, Specimen, SpecimenError, Worksheet, endings, questions,
        sign_choices,
    };
}

mod numbers {
    use sumtriples_core::numbers::{
        Column, MAX_N, MAX_NUMBERS, MAX_TEXT_BYTES, MAX_VALUE, Numbers, Obstacle, ReadError,
        Reading, SetError, Size, SizeError, Triple, columns, decode, decode_any_size, read,
        read_column,
    };
}

mod rules {
    use sumtriples_core::rules::{
        Answer, Effect, Evidence, Exhibit, ExhibitKind, Firing, Outline, Rule, Rules, Scope, Term,
        UnknownRule,
    };
}

mod rules_theorem1 {
    use sumtriples_core::rules::theorem1::cuts;
}

mod search {
    use sumtriples_core::search::{
        Bin, Branch, BranchState, Check, Commentary, Counters, Fate, Fork, FreeBoard, Glimpse,
        Hint, MOST_OPEN_SETS, Mark, Misfit, PickError, Position, Prong, Prospect, RuleTally, Run,
        Saving, SearchJob, Standing, Step, Stepper, StepperError, Tally, Target, Theorem3Refused,
        Tree, Verdict, Weighing, check_rules, valid_rules,
    };
}

mod search_map {
    use sumtriples_core::search::map::{
        Block, Map, MapTotals, Mapping, Picture, Shade, Site, Span, Trail,
    };
}

mod solutions {
    use sumtriples_core::solutions::{
        Checker, Fault, Finding, MAX_CONSTRUCTED_N, MAX_LINE_BYTES, Partition, Partitions, Ranking,
        Standing, TooCostly, Whole, check, check_all, construct,
    };
}

mod solutions_nickerson {
    use sumtriples_core::solutions::nickerson::{partition, sequence};
}
