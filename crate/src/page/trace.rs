//! One draw, step by step.

use serde::Serialize;

use crate::Result;
use crate::limits::sample::{TRACE, TRACE_DRAW};
use crate::sample::{Sampler, Spec, TraceStep};

/// More restarts than these are counted but not told.
const MOST_RESTARTS_TOLD: usize = 4;

/// The story of one draw.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Trace {
    /// The steps of the first few attempts that failed, then of the one that succeeded.
    pub attempts: Vec<Vec<TraceStep>>,
    /// The failed attempts left out before the last.
    pub untold: u64,
    /// What was drawn.
    pub outcome: Vec<u32>,
}

/// The story of the draw that [`sample`](crate::sample::sample) makes from `seed` after `earlier` others.
pub fn trace(spec: &Spec, seed: u64, earlier: u32) -> Result<Trace> {
    TRACE.check(spec.n.max(spec.rules.length.unwrap_or(0)))?;
    TRACE_DRAW.check(u64::from(earlier) + 1)?;
    let mut sampler = Sampler::new(spec, seed, &mut |_| {})?;
    sampler.plan(u64::from(earlier) + 1)?;
    // Some samplers draw ahead in batches. Plan only the earlier draws, so that the watched one is
    // made afresh and can be observed.
    sampler.algorithm.plan(earlier.into());
    for _ in 0..earlier {
        sampler.draw();
    }
    let Sampler { mut algorithm, mut random, mut outcome, .. } = sampler;
    let (mut attempts, mut untold) = (Vec::new(), 0);
    loop {
        if attempts.len() == MOST_RESTARTS_TOLD {
            // Look ahead for the attempt that succeeds.
            let mut ahead = random.clone();
            while !algorithm.attempt_unobserved(&mut ahead, &mut outcome) {
                (random, untold) = (ahead.clone(), untold + 1);
            }
        }
        let mut steps = Vec::new();
        let accepted = algorithm.attempt_observed(&mut random, &mut outcome, &mut steps);
        attempts.push(steps);
        if accepted {
            return Ok(Trace { attempts, untold, outcome });
        }
    }
}
