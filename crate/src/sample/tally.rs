//! Counting how often each outcome is drawn.

use serde::Serialize;

use super::counter::{Budget, Counter};
use super::outcomes::Outcomes;
use super::{Run, Sampler, Spec};
use crate::Result;

/// A browser swaps in faster code for a loop only between calls, so each call is kept short.
const ATTEMPTS_AT_ONCE: u32 = 1024;

/// The outcomes of a run, counted.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Tally {
    /// The outcomes that were drawn, in lexicographic order.
    pub rows: Vec<TallyRow>,
    /// The draws and the restarts together.
    pub attempts: u64,
}

/// One outcome of a [`Tally`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TallyRow {
    /// The parts of a partition, or the entries of a tuple.
    pub outcome: Vec<u32>,
    /// How often it was drawn.
    pub count: u64,
}

/// Counts the draws that [`sample`](super::sample) makes from the same seed, without keeping them.
///
/// # Errors
///
/// As [`sample`](super::sample), but only different outcomes count against the limits.
pub fn tally(spec: &Spec, run: Run) -> Result<Tally> {
    let mut sampler = Sampler::for_run(spec, run)?;
    if sampler.check_memory(run.draws).is_err() {
        sampler.check_memory(Outcomes::of(spec)?.count_up_to(run.draws))?;
    }
    let mut counter = Counter::new(spec);
    let mut draws = run.draws;
    while draws > 0 {
        draws -= sampler.count_into(&mut counter, Budget { attempts: ATTEMPTS_AT_ONCE, draws })?;
    }
    let rows = counter.into_rows().map(|(outcome, count)| TallyRow { outcome, count }).collect();
    Ok(Tally { rows, attempts: sampler.attempts() })
}
