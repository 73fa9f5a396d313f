//! From a set's text to the set.
//!
//! The reader for all that people type is a third of the page's code, and the first view needs none
//! of it. So only the plain build holds it, and lends it to the page once both are loaded. Call
//! [`set_of`], since one `text.parse()` would bring the reader back into the page's build.

use sumtriples_core::numbers::{Numbers, Reading};

use crate::Result;

pub fn set_of(text: &str) -> Result<Numbers> {
    Ok(read(text)?.numbers)
}

#[cfg(not(feature = "page"))]
pub fn read(text: &str) -> Result<Reading> {
    Ok(sumtriples_core::numbers::read(text)?)
}

#[cfg(feature = "page")]
pub use borrowed::read;

#[cfg(feature = "page")]
mod borrowed {
    use std::cell::OnceCell;

    use js_sys::{Error, Function};
    use wasm_bindgen::prelude::*;

    use super::{Numbers, Reading, Result, ShortSet};

    thread_local! {
        static READER: OnceCell<Function> = const { OnceCell::new() };
    }

    /// Takes the plain build's `readText`.
    #[wasm_bindgen(js_name = borrowReader)]
    pub fn borrow_reader(reader: Function) {
        READER.with(|cell| cell.set(reader).ok());
    }

    /// Until the reader has come, only the short text of a set is understood.
    pub fn read(text: &str) -> Result<Reading> {
        let call = |reader: &Function| reader.call1(&JsValue::NULL, &text.into());
        let ShortSet { text, notes } = match READER.with(|cell| cell.get().map(call)) {
            Some(Ok(answer)) => tsify::Ts::new_unchecked(answer).to_rust()?,
            Some(Err(thrown)) => {
                let message = thrown.unchecked_into::<Error>().message();
                return Err(JsError::new(&String::from(message)));
            }
            None => ShortSet {
                text: text.to_owned(),
                notes: Vec::new(),
            },
        };
        let numbers = Numbers::from_text(&text);
        let numbers = numbers.ok_or_else(|| JsError::new("The set reader has not loaded."))?;
        Ok(Reading { numbers, notes })
    }
}

/// A set as it passes from one build to the other.
#[cfg(any(feature = "page", feature = "plain"))]
#[derive(serde::Serialize, serde::Deserialize, tsify::Tsify)]
pub struct ShortSet {
    pub text: String,
    /// What the reader skipped or assumed.
    pub notes: Vec<String>,
}
