//! The clock, for time slices and for telling the page how far a long call has come.

use std::cell::{Cell, RefCell};

use js_sys::{Function, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 50.0;

thread_local! {
    // Windows, workers and Node all have a global `performance`.
    static CLOCK: Performance =
        Reflect::get(&js_sys::global(), &"performance".into()).unwrap_throw().unchecked_into();
    static LISTENER: RefCell<Option<Function>> = const { RefCell::new(None) };
    static LAST_REPORT: Cell<f64> = const { Cell::new(0.0) };
}

/// Milliseconds since an arbitrary moment.
pub(super) fn now() -> f64 {
    CLOCK.with(Performance::now)
}

/// Names the function that hears of progress.
#[wasm_bindgen(js_name = onProgress)]
pub fn on_progress(
    #[wasm_bindgen(unchecked_param_type = "(share: number) => void")] listener: Function,
) {
    LISTENER.set(Some(listener));
}

/// Tells the listener that `share` (0 to 1) of the running call is done.
pub(super) fn report_progress(share: f64) {
    let now = now();
    if now - LAST_REPORT.get() < MILLISECONDS_BETWEEN_REPORTS {
        return;
    }
    LAST_REPORT.set(now);
    if let Some(listener) = LISTENER.with_borrow(Clone::clone) {
        // A failing listener must not spoil the calculation.
        let _ = listener.call1(&JsValue::NULL, &share.into());
    }
}
