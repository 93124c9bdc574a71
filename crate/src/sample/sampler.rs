//! An algorithm and its stream of randomness.

use super::algorithm::AnyAlgorithm;
use super::counter::{Budget, Counter};
use super::{Acceptance, Random, Run, SampleError, Spec};
use crate::Result;
use crate::limits::sample::{SAMPLE_PARTS, SAMPLE_ROWS, SAMPLE_STEPS};

/// With fewer than 1,000 attempts a draw, a run is not hopeless; it is just too long.
const MANY_ATTEMPTS_LOG10: f64 = 3.0;

/// Draws one outcome after another. They depend on the spec and the seed alone, not on how the
/// run is cut into pieces.
///
/// ```
/// # use partition_explorer::sample::{Sampler, SamplerId, Spec};
/// let spec = Spec::new(SamplerId::Boltzmann, 1_000_000);
/// let mut sampler = Sampler::new(&spec, 1, &mut |_| {})?;
/// sampler.plan(1)?;
/// assert_eq!(sampler.draw().iter().sum::<u32>(), 1_000_000);
/// assert!(sampler.attempts() >= 1);
/// # Ok::<(), partition_explorer::Error>(())
/// ```
pub struct Sampler {
    pub(crate) algorithm: Box<dyn AnyAlgorithm>,
    pub(crate) random: Random,
    pub(crate) outcome: Vec<u32>,
    acceptance: Acceptance,
    attempts: u64,
}

impl Sampler {
    /// Prepares the algorithm's tables. An empty set is refused, with the reason.
    ///
    /// # Errors
    ///
    /// If the sampler cannot honour the rules, nothing obeys them, or n is past a
    /// [limit](crate::limits::sample).
    pub fn new(spec: &Spec, seed: u64, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        let algorithm = spec.algorithm(progress)?;
        let (acceptance, random) = (algorithm.acceptance(), Random::new(seed));
        Ok(Self { algorithm, acceptance, random, outcome: Vec::new(), attempts: 0 })
    }

    /// A sampler that is planned for `run`.
    pub(super) fn for_run(spec: &Spec, run: Run) -> Result<Self> {
        let seed = run.seed.map_or_else(Random::fresh_seed, Ok)?;
        let mut sampler = Self::new(spec, seed, &mut |_| {})?;
        sampler.plan(run.draws)?;
        Ok(sampler)
    }

    /// Starts afresh from `seed`, keeping the tables.
    pub fn restart(&mut self, seed: u64) {
        (self.random, self.attempts) = (Random::new(seed), 0);
        self.algorithm.forget();
    }

    /// How often an attempt succeeds.
    pub fn acceptance(&self) -> &Acceptance {
        &self.acceptance
    }

    /// Announces `draws` more draws, and refuses them if they are hopeless or too much work.
    /// It changes no draw, but some samplers are far faster when they know.
    ///
    /// # Errors
    ///
    /// If the draws are expected to take more than [`SAMPLE_STEPS`].
    pub fn plan(&mut self, draws: u64) -> Result<()> {
        if self.is_hopeless(draws) {
            let attempts_log10 = self.acceptance.attempts_log10;
            return Err(SampleError::Hopeless { attempts_log10, draws }.into());
        }
        SAMPLE_STEPS.check(self.expected_steps(draws))?;
        self.algorithm.plan(draws);
        Ok(())
    }

    /// Whether restarts put so many draws out of reach.
    pub(crate) fn is_hopeless(&self, draws: u64) -> bool {
        self.acceptance.attempts_log10 >= MANY_ATTEMPTS_LOG10
            && self.expected_steps(draws) > SAMPLE_STEPS.max
    }

    fn expected_steps(&self, draws: u64) -> u64 {
        let attempts = libm::exp10(self.acceptance.attempts_log10).min(f64::MAX);
        (draws as f64 * self.algorithm.cost().steps * attempts) as u64
    }

    /// Tries once. `None` is a restart.
    #[inline]
    pub fn attempt(&mut self) -> Option<&[u32]> {
        self.attempts += 1;
        let accepted = self.algorithm.attempt_unobserved(&mut self.random, &mut self.outcome);
        accepted.then_some(&self.outcome)
    }

    /// Tries until it succeeds, however long that takes: ask [`Sampler::plan`] first.
    #[inline]
    pub fn draw(&mut self) -> &[u32] {
        while self.attempt().is_none() {}
        &self.outcome
    }

    /// Draws into `counter` until the `budget` has no draws or no attempts left. Returns the number
    /// of draws.
    pub(crate) fn count_into(&mut self, counter: &mut Counter, budget: Budget) -> Result<u64> {
        let mut left = budget;
        if let Some(counts) = &mut counter.coded {
            self.algorithm.count_codes(&mut self.random, counts, &mut left);
            self.attempts += u64::from(budget.attempts - left.attempts);
        }
        while !left.is_spent() {
            left.attempts -= 1;
            if let Some(outcome) = self.attempt() {
                left.draws -= 1;
                counter.add(outcome)?;
            }
        }
        Ok(budget.draws - left.draws)
    }

    /// The attempts so far: the draws and the restarts.
    pub fn attempts(&self) -> u64 {
        self.attempts
    }

    /// Refuses to keep `rows` typical outcomes if they would take too much memory.
    pub(super) fn check_memory(&self, rows: u64) -> Result<()> {
        SAMPLE_ROWS.check(rows)?;
        SAMPLE_PARTS.check((rows as f64 * self.algorithm.cost().parts) as u64)
    }
}

/// The draws of a run, in order.
///
/// ```
/// # use partition_explorer::sample::{Run, SamplerId, Spec, sample};
/// let draws = sample(&Spec::new(SamplerId::LargestFirst, 100), Run { draws: 3, seed: None })?;
/// assert!(draws.iter().all(|parts| parts.iter().sum::<u32>() == 100));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// As [`Sampler::new`] and [`Sampler::plan`], and if the draws are past [`SAMPLE_ROWS`] or their
/// parts past [`SAMPLE_PARTS`].
pub fn sample(spec: &Spec, run: Run) -> Result<Vec<Vec<u32>>> {
    SAMPLE_ROWS.check(run.draws)?;
    let mut sampler = Sampler::for_run(spec, run)?;
    sampler.check_memory(run.draws)?;
    let mut parts = 0;
    let keep = |_| {
        let outcome = sampler.draw();
        parts += outcome.len();
        SAMPLE_PARTS.check(parts).map(|()| outcome.to_vec())
    };
    (0..run.draws).map(keep).collect()
}
