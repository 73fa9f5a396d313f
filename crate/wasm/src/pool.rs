//! The pool of threads, and how the page learns that one of them has died.
//!
//! The engine's own thread would wait for the dead one for ever, and can pass nothing on. So each
//! thread tells the page directly.

#[cfg(target_family = "wasm")]
#[allow(unused_imports, reason = "naming it links its export")]
pub use wasm_bindgen_rayon::init_thread_pool;

use wasm_bindgen::prelude::*;
use web_sys::{BroadcastChannel, EventTarget, PromiseRejectionEvent};

/// Grows the memory for the threads' stacks and the usual counts, before any of them starts.
///
/// Safari 26.2 is reported to trap when a shared memory grows under several threads:
/// <https://github.com/emscripten-core/emscripten/issues/25905>. The allocator uses only memory
/// that it has asked for itself, so a larger initial memory would not help.
#[wasm_bindgen(js_name = reserveMemory)]
pub fn reserve_memory(threads: usize) {
    // The page keeps no worker that has more than 64 MiB.
    let mebibytes = (8 + 6 * threads).min(60);
    let mut block = Vec::<u8>::new();
    // If it is refused, a small count may still fit.
    let _ = block.try_reserve_exact(mebibytes << 20);
    std::hint::black_box(block);
}

/// From now on, posts the cause of any thread's death on the channel with this name.
#[wasm_bindgen(js_name = reportFaultsTo)]
pub fn report_faults_to(channel: String) {
    // A trap, such as a refused allocation, ends the promise that the thread runs in.
    rayon::broadcast(|_| {
        let channel = channel.clone();
        let report = move |event: PromiseRejectionEvent| post(&channel, &event.reason());
        let listener = Closure::<dyn Fn(_)>::new(report).into_js_value();
        let scope: EventTarget = js_sys::global().unchecked_into();
        let _ =
            scope.add_event_listener_with_callback("unhandledrejection", listener.unchecked_ref());
    });
    std::panic::set_hook(Box::new(move |panic| {
        console_error_panic_hook::hook(panic);
        post(
            &channel,
            &panic.payload_as_str().unwrap_or("a panic").into(),
        );
    }));
}

fn post(channel: &str, cause: &JsValue) {
    let _ = BroadcastChannel::new(channel).and_then(|channel| channel.post_message(cause));
}
