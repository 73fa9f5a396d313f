//! The core crate for JavaScript: text in, plain data out, and errors as exceptions.

#![cfg_attr(target_family = "wasm", feature(alloc_error_hook))]

#[cfg(feature = "counter")]
mod catalogue;
#[cfg(feature = "lab")]
mod checking;
mod choice;
mod clock;
#[cfg(feature = "page")]
mod construction;
#[cfg(feature = "counter")]
mod count;
#[cfg(feature = "counter")]
mod estimate;
#[cfg(feature = "page")]
mod explore;
#[cfg(feature = "page")]
mod free;
#[cfg(feature = "lab")]
mod lab;
#[cfg(feature = "page")]
mod lesson;
#[cfg(any(feature = "page", feature = "lab"))]
mod map;
#[cfg(feature = "threads")]
mod pool;
#[cfg(feature = "page")]
mod reading;
mod sets;
#[cfg(feature = "counter")]
mod signs;
#[cfg(feature = "counter")]
mod solution;
#[cfg(feature = "counter")]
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
