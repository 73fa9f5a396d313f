//! The core crate for JavaScript: text in, plain data out, and errors as exceptions.

#![cfg_attr(target_family = "wasm", feature(alloc_error_hook))]

#[cfg(feature = "plain")]
mod calls;
#[cfg(feature = "plain")]
mod checking;
mod choice;
mod clock;
#[cfg(feature = "page")]
mod construction;
#[cfg(feature = "counting")]
mod count;
#[cfg(feature = "counting")]
mod estimate;
#[cfg(feature = "page")]
mod explore;
#[cfg(feature = "page")]
mod free;
#[cfg(feature = "plain")]
mod lab;
#[cfg(feature = "plain")]
mod lesson;
#[cfg(any(feature = "page", feature = "plain"))]
mod map;
#[cfg(feature = "plain")]
mod partition_pages;
#[cfg(feature = "threaded")]
mod pool;
#[cfg(feature = "page")]
mod reading;
mod sets;
#[cfg(feature = "plain")]
mod signs;
#[cfg(feature = "plain")]
mod solution;
#[cfg(feature = "plain")]
mod typed;

use wasm_bindgen::prelude::*;

type Result<T> = std::result::Result<T, JsError>;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
    // Without this, a refused allocation is a trap that names no cause.
    #[cfg(target_family = "wasm")]
    std::alloc::set_alloc_error_hook(|_| {
        wasm_bindgen::throw_str("the browser refused it more memory")
    });
}
