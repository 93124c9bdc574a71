//! One lane of the race between Locey's method and draw and discard.

use serde::Serialize;

use super::set::FeasibleSet;
use crate::Result;
use crate::sample::{Sampler, SamplerId};

/// Reading the clock costs about as much as a small attempt.
const ATTEMPTS_BETWEEN_CLOCK_CHECKS: u32 = 16;

/// So many attempts are shown one by one.
const OPENING: u64 = 1000;

pub(crate) struct Lane {
    sampler: Sampler,
    goal: u32,
    pub progress: LaneProgress,
}

#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct LaneProgress {
    pub draws: u32,
    pub attempts: u64,
    /// Setting up included.
    pub milliseconds: f64,
    /// log₁₀ of the expected attempts a draw.
    pub attempts_log10: f64,
    /// Which of the first 1,000 attempts were kept, counted from 0.
    pub opening: Vec<u64>,
    /// The last draw that was kept.
    pub latest: Option<Vec<u32>>,
}

impl Lane {
    pub fn new(
        set: FeasibleSet,
        id: SamplerId,
        goal: u32,
        seed: u64,
        now: &dyn Fn() -> f64,
    ) -> Result<Self> {
        let start = now();
        let mut sampler = set.sampler(id, seed, &mut |_| {})?;
        // Ignore a refusal of hopeless work: the race is meant to show it, and the caller stops the
        // lane.
        let _ = sampler.plan(goal.into());
        let attempts_log10 = sampler.acceptance().attempts_log10;
        let progress =
            LaneProgress { milliseconds: now() - start, attempts_log10, ..LaneProgress::default() };
        Ok(Self { sampler, goal, progress })
    }

    /// Draws until the goal is reached or about so many milliseconds have passed.
    pub fn advance(&mut self, milliseconds: f64, now: &dyn Fn() -> f64) -> LaneProgress {
        let start = now();
        while self.progress.draws < self.goal && now() - start < milliseconds {
            for _ in 0..ATTEMPTS_BETWEEN_CLOCK_CHECKS.min(self.goal - self.progress.draws) {
                let number = self.sampler.attempts();
                if let Some(parts) = self.sampler.attempt() {
                    self.progress.opening.extend((number < OPENING).then_some(number));
                    self.progress.draws += 1;
                    self.progress.latest = Some(parts.to_vec());
                }
            }
        }
        self.progress.attempts = self.sampler.attempts();
        self.progress.milliseconds += now() - start;
        self.progress.clone()
    }
}
