//! No bytes may panic the reader. A set must survive its link, and a fault must lie in the text.

#![no_main]

use libfuzzer_sys::fuzz_target;
use sumtriples_core::numbers::{Numbers, Reading, columns, decode, read, read_column};

fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    let whole = read(&text);
    if whole.as_ref().is_err_and(|error| error.needs_column()) {
        assert!(!columns(&text).is_empty());
    }
    for result in [whole, read_column(&text, "2")] {
        match result {
            Ok(Reading { numbers, .. }) => {
                let link = numbers.to_text();
                assert_eq!(Numbers::from_text(&link).as_ref(), Some(&numbers));
                assert_eq!(link.parse(), Ok(numbers));
            }
            Err(error) => assert!(error.span().is_none_or(|span| text.get(span).is_some())),
        }
    }
});
