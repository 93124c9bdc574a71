//! The dice that a program is handed.
//!
//! They first replay a *script*, the answers that lead to some point of an earlier run. Past its
//! end they answer as their [`Mode`] says.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::odds::Odds;
use super::{Choice, Die, DieFault, ProgramError};
use crate::Error;
use crate::limits::program::{ATTEMPT_CHOICES, DIE_WEIGHTS, SEARCH_DEPTH, WEIGHT_BITS};
use crate::sample::Random;

/// A path in words shows at most so many choices.
const CHOICES_TOLD: usize = 100;
/// A run that always takes the likeliest answer might never leave a loop like `while (coin(9, 10))`.
/// So it is broken off, or *put aside*, once its new choices have lowered its chance by so many
/// powers of ten. The search comes back to it when nothing likelier is left.
const RARITY_IN_ONE_RUN: f64 = 5.0;

/// The attempt is over. Pass this on with `?`; a program that goes on has its result ignored.
#[derive(Debug)]
pub struct Halt(pub(crate) ());

/// A choice with more than one possible answer, and the rank of its answer, 0 for the likeliest.
#[derive(Debug, Clone)]
pub(super) struct Step {
    pub odds: Odds,
    pub rank: u64,
}

/// How the dice answer when the script has run out.
#[derive(Debug, Clone, Copy)]
pub(super) enum Mode {
    /// This run repeats an earlier one, so a further choice shows that the program is not repeatable.
    Repeat,
    /// With the likeliest answer. `rarity` adds up those answers, for [`RARITY_IN_ONE_RUN`].
    Likeliest { rarity: f64 },
    /// By chance, from a seed.
    Random,
}

/// Why the dice ended an attempt.
#[derive(Debug)]
pub(super) enum Stop {
    Restart,
    PutAside,
    Failed(Error),
}

/// A program's only source of chance. See [`law_of`](super::law_of).
#[derive(Debug)]
pub struct Dice {
    /// The script, and after it the choices made since.
    pub(super) steps: Vec<Step>,
    /// How many of `steps` this attempt has made.
    pub(super) made: usize,
    /// Every call counts here, whether or not there was anything to choose.
    pub(super) calls: u64,
    pub(super) weights_seen: u64,
    pub(super) stop: Option<Stop>,
    /// Choices are put into words only while this is `Some`.
    pub(super) told: Option<Vec<Choice>>,
    mode: Mode,
    random: Random,
}

#[allow(clippy::missing_errors_doc, reason = "the one error is documented on `Halt`")]
impl Dice {
    /// A number from 1 to `sides`, each as likely.
    pub fn roll(&mut self, sides: u32) -> Result<u32, Halt> {
        let words = |answer: u64| (vec![sides.to_string()], (answer + 1).to_string());
        Ok(self.choose(Die::Roll, Odds::roll(sides.into()), &words)? as u32 + 1)
    }

    /// True with the chance `wins`/`out_of`.
    pub fn coin(&mut self, wins: u64, out_of: u64) -> Result<bool, Halt> {
        let words =
            |answer| (vec![wins.to_string(), out_of.to_string()], (answer == 0).to_string());
        Ok(self.choose(Die::Coin, Odds::coin(wins.into(), out_of.into()), &words)? == 0)
    }

    /// One of `options`, each as likely.
    pub fn pick<'a, T>(&mut self, options: &'a [T]) -> Result<&'a T, Halt> {
        Ok(&options[self.pick_place(options.len(), None)?])
    }

    /// One of `options`, in proportion to its weight, which may be 0.
    pub fn pick_weighted<'a, T>(
        &mut self,
        options: &'a [T],
        weights: impl IntoIterator<Item: Into<UBig>>,
    ) -> Result<&'a T, Halt> {
        let weights = weights.into_iter().take(options.len() + 1).map(Into::into).collect();
        Ok(&options[self.pick_place(options.len(), Some(weights))?])
    }

    /// Throws this attempt away: `return dice.restart();`.
    pub fn restart<T>(&mut self) -> Result<T, Halt> {
        Err(self.halt(Stop::Restart))
    }
}

impl Dice {
    pub(super) fn new(seed: u64) -> Self {
        Self {
            steps: Vec::new(),
            made: 0,
            calls: 0,
            weights_seen: 0,
            stop: None,
            told: None,
            mode: Mode::Repeat,
            random: Random::new(seed),
        }
    }

    /// Begins an attempt, with `steps` as its script.
    pub(super) fn begin(&mut self, mode: Mode) {
        (self.made, self.calls, self.weights_seen) = (0, 0, 0);
        (self.stop, self.mode) = (None, mode);
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn has_failed(&self) -> bool {
        matches!(self.stop, Some(Stop::Failed(_)))
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn has_stopped(&self) -> bool {
        self.stop.is_some()
    }

    fn pick_place(&mut self, options: usize, weights: Option<Vec<UBig>>) -> Result<usize, Halt> {
        let words = |place| (vec![format!("{options} options")], format!("options[{place}]"));
        Ok(self.choose(Die::Pick, Odds::pick(options, weights), &words)? as usize)
    }

    /// Ends the attempt. A program may ignore that and call more dice, so the first reason is kept.
    fn halt(&mut self, stop: Stop) -> Halt {
        self.stop.get_or_insert(stop);
        Halt(())
    }

    pub(crate) fn fail(&mut self, error: Error) -> Halt {
        self.halt(Stop::Failed(error))
    }

    /// The place of the answer among the options. `words` gives the arguments and an answer as text.
    pub(crate) fn choose(
        &mut self,
        die: Die,
        odds: Result<Odds, DieFault>,
        words: &dyn Fn(u64) -> (Vec<String>, String),
    ) -> Result<u64, Halt> {
        let odds = odds.map_err(|fault| {
            self.fail(ProgramError::BadDie { call: die.call(&words(0).0), fault }.into())
        })?;
        let (weights, bits) = odds.size();
        DIE_WEIGHTS.check(weights).and(WEIGHT_BITS.check(bits)).map_err(|past| self.fail(past))?;
        self.calls += 1;
        self.weights_seen += weights;
        if self.calls > ATTEMPT_CHOICES.max {
            return Err(self.fail(ProgramError::EndlessChoices.into()));
        }
        if self.stop.is_some() {
            // The program has caught the halt. Real answers let it come to an end.
            return Ok(odds.answer(odds.random_rank(&mut self.random)));
        }
        let rank = if odds.answers() == 1 { 0 } else { self.step(&odds)? };
        let answer = odds.answer(rank);
        if let Some(told) = self.told.as_mut().filter(|told| told.len() < CHOICES_TOLD) {
            let (arguments, answer) = words(answer);
            told.push(Choice {
                die,
                arguments,
                answer,
                chance: reduced(&[Step { odds, rank }]).into(),
            });
        }
        Ok(answer)
    }

    fn step(&mut self, odds: &Odds) -> Result<u64, Halt> {
        if self.made == self.steps.len() {
            let rank = match &mut self.mode {
                Mode::Repeat => return Err(self.fail(ProgramError::NotRepeatable.into())),
                Mode::Random => odds.random_rank(&mut self.random),
                Mode::Likeliest { rarity } => {
                    if *rarity > RARITY_IN_ONE_RUN || self.made as u64 >= SEARCH_DEPTH.max {
                        return Err(self.halt(Stop::PutAside));
                    }
                    *rarity += odds.rarity(0);
                    0
                }
            };
            self.steps.push(Step { odds: odds.clone(), rank });
        } else if self.steps[self.made].odds != *odds {
            return Err(self.fail(ProgramError::NotRepeatable.into()));
        }
        self.made += 1;
        Ok(self.steps[self.made - 1].rank)
    }
}

/// The chance of making these choices, as a numerator and a denominator.
pub(super) fn chance(steps: &[Step]) -> (UBig, UBig) {
    let mut chance = (UBig::ONE, UBig::ONE);
    steps.iter().for_each(|step| step.odds.scale(step.rank, &mut chance));
    chance
}

/// As [`chance`], in lowest terms.
pub(super) fn reduced(steps: &[Step]) -> RBig {
    let (numerator, denominator) = chance(steps);
    RBig::from_parts(numerator.into(), denominator)
}
