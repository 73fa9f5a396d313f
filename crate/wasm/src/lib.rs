//! The core crate for JavaScript: text in, plain data out, and errors as exceptions.

mod choice;
mod count;
#[cfg(feature = "page")]
mod explore;
#[cfg(feature = "page")]
mod lesson;
#[cfg(feature = "threads")]
mod pool;
#[cfg(feature = "page")]
mod reading;
#[cfg(feature = "page")]
mod solutions;

use wasm_bindgen::prelude::*;

type Result<T> = std::result::Result<T, JsError>;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
