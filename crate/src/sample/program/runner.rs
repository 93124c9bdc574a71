//! Makes single runs of a program, and checks what each returns.

use super::dice::{Dice, Halt, Mode, Step, Stop, reduced};
use super::{ChoicePath, ProgramError};
use crate::Result;
use crate::limits::program::{PROGRAM, SEARCH_DEPTH};
use crate::partition::sort_largest_first;

/// What a program returned: a list of whole numbers, or else a text that describes the value.
type Returned = std::result::Result<Vec<u32>, String>;
pub(crate) type Program<'a> = &'a mut dyn FnMut(&mut Dice) -> std::result::Result<Returned, Halt>;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Ending {
    /// Largest part first.
    Partition(Vec<u32>),
    Wrong(Returned),
    Restart,
    PutAside,
}

pub(crate) struct Runner<'a> {
    pub(super) dice: Dice,
    /// The steps spent so far: one for each run, each call of a die and each weight.
    pub(super) work: u64,
    n: u32,
    program: Program<'a>,
}

impl<'a> Runner<'a> {
    pub fn new(n: u32, seed: u64, program: Program<'a>) -> Result<Self> {
        PROGRAM.check(n)?;
        Ok(Self { dice: Dice::new(seed), work: 0, n, program })
    }

    /// One attempt with seeded dice: the parts, or `None` for a restart.
    pub fn attempt(&mut self) -> Result<Option<Vec<u32>>> {
        self.dice.steps.clear();
        Ok(match self.play(Mode::Random)? {
            Ending::Partition(parts) => Some(parts),
            _ => None,
        })
    }

    /// Replays the script that is in the dice, and goes on in `mode`. A result that is no partition
    /// of n becomes an error, which lists the choices that led to it.
    pub(super) fn play(&mut self, mode: Mode) -> Result<Ending> {
        let ending = self.run(mode)?;
        let Ending::Wrong(returned) = &ending else { return Ok(ending) };
        let path = Box::new(self.tell(&ending)?);
        Err(match returned.clone() {
            Ok(parts) if !parts.contains(&0) => {
                ProgramError::OtherSum { n: self.n, sum: sum(&parts), parts, path }
            }
            Ok(parts) => ProgramError::NoPartition { returned: format!("{parts:?}"), path },
            Err(returned) => ProgramError::NoPartition { returned, path },
        }
        .into())
    }

    /// Runs the script again, which must end as it did before.
    pub(super) fn repeat(&mut self, ending: &Ending) -> Result<()> {
        if self.run(Mode::Repeat)? == *ending {
            Ok(())
        } else {
            Err(ProgramError::NotRepeatable.into())
        }
    }

    /// As `repeat`, with the choices put into words.
    pub(super) fn tell(&mut self, ending: &Ending) -> Result<ChoicePath> {
        self.dice.told = Some(Vec::new());
        self.repeat(ending)?;
        let choices = self.dice.told.take().unwrap_or_default();
        // A seeded attempt may be far longer, and its exact chance would take minutes.
        let steps: &[Step] = &self.dice.steps[..self.dice.made.min(SEARCH_DEPTH.max as usize)];
        let omitted = self.dice.calls - choices.len() as u64;
        Ok(ChoicePath { choices, omitted, chance: reduced(steps).into() })
    }

    fn run(&mut self, mode: Mode) -> Result<Ending> {
        self.dice.begin(mode);
        let returned = (self.program)(&mut self.dice);
        self.work += 1 + self.dice.calls + self.dice.weights_seen;
        let script_used = self.dice.made == self.dice.steps.len();
        Ok(match (self.dice.stop.take(), returned) {
            (Some(Stop::Failed(error)), _) => return Err(error),
            (Some(Stop::Restart), _) if script_used => Ending::Restart,
            (Some(Stop::PutAside), _) => Ending::PutAside,
            (None, Ok(Ok(mut parts)))
                if script_used && sum(&parts) == u64::from(self.n) && !parts.contains(&0) =>
            {
                sort_largest_first(&mut parts);
                Ending::Partition(parts)
            }
            (None, Ok(returned)) if script_used => Ending::Wrong(returned),
            // It ended sooner than last time, or with a halt that these dice did not give.
            _ => return Err(ProgramError::NotRepeatable.into()),
        })
    }
}

fn sum(parts: &[u32]) -> u64 {
    parts.iter().copied().map(u64::from).sum()
}
