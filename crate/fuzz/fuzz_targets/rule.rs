//! No text may panic the Lab's parser or its evaluator. A mistake must lie in the text, and a rule
//! must mean the same once it is written out and read again. Whatever is offered in its place must be
//! a rule.

#![no_main]

use libfuzzer_sys::fuzz_target;
use sumtriples_core::lab::{Conjecture, Warnings};

const SETS: [&[u64]; 3] = [&[1, 2, 3], &[3, 4, 5, 9, 11, 12], &[1, 1 << 31, u64::MAX]];

fn assert_is_rule(offer: &Option<String>) {
    assert!(offer.iter().all(|text| text.parse::<Conjecture>().is_ok()));
}

fuzz_target!(|text: &str| {
    let rule = match text.parse::<Conjecture>() {
        Ok(rule) => rule,
        Err(mistake) => {
            assert_is_rule(&mistake.likely);
            return assert_eq!(mistake.split(text).concat(), text);
        }
    };
    assert_is_rule(&Warnings::of(text).likely);
    let tex = rule.tex();
    assert!(tex.is_ascii() && tex.matches('{').count() == tex.matches('}').count());
    for set in SETS {
        rule.working(set);
    }
    // The plainest spelling has more spaces and brackets, so it may be past a limit.
    match rule.to_string().parse::<Conjecture>() {
        Ok(again) => assert_eq!(again, rule),
        Err(mistake) => assert!(mistake.message.contains("at most")),
    }
});
