//! No text may panic the checker, and whatever it calls valid must be a partition.
//! A label holds nothing that a terminal would act on.

#![no_main]

use libfuzzer_sys::fuzz_target;
use sumtriples_core::numbers::Numbers;
use sumtriples_core::solutions::{Whole, check, check_all};

fuzz_target!(|text: &str| {
    let _ = check(text, Whole::Classic(4));
    let halves: Numbers = "0,5; 1; 1,5; 2; 3; 5".parse().unwrap();
    for set in [None, Some(&halves)] {
        let findings = check_all(text, set).unwrap_or_default();
        for label in findings.iter().filter_map(|found| found.label.as_ref()) {
            assert!(!label.contains(char::is_control));
        }
        for partition in findings.into_iter().filter_map(|found| found.partition) {
            let value =
                |index: u32| set.map_or(u64::from(index) + 1, |set| set.values()[index as usize]);
            let triples = partition.triples();
            assert!(
                triples
                    .iter()
                    .all(|&[x, y, z]| value(x) + value(y) == value(z))
            );
            let mut indices = triples.concat();
            indices.sort_unstable();
            let size = set.map_or(3 * triples.len(), |set| set.values().len());
            assert!(indices.into_iter().eq(0..size as u32));
        }
    }
});
