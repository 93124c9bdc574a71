//! Follows the paths of a program's choices, the likely ones first.
//!
//! A program cannot be paused at a choice and copied. So each run starts it afresh, replays the
//! answers that lead to an untried branch, and from there takes the likeliest answer to each new
//! choice. The answers that it passes over wait in the frontier, for later runs.
//!
//! The *rarity* of a path is −log₁₀ of its chance: the rarities of its answers add up.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::dice::{Mode, Step, chance};
use super::ledger::Ledger;
use super::runner::{Ending, Runner};
use super::tree::{Branch, Tree};
use crate::Result;
use crate::limits::program::{SEARCH_DEPTH, SEARCH_SIZE};

/// Each path is run twice, to catch chance that does not come from the dice. That is too little for
/// a program with few paths: one that asks `Math.random() < 0.5` would pass half of the time. So at
/// the end the first `WITNESSES` paths are run again in turn, `LAST_CHECKS` times in all.
const WITNESSES: usize = 16;
const LAST_CHECKS: usize = 256;

#[derive(Default)]
pub(crate) struct Search {
    pub ledger: Ledger,
    tree: Tree,
    /// The branches that wait, the least rare first. A rarity is kept as the bits of its float,
    /// which have the same order and, unlike a float, can be a key.
    ///
    /// Of each choice's untried answers only the likeliest waits here, and the next joins when that
    /// one is taken. So a die with a billion sides needs one entry, like a coin.
    frontier: BinaryHeap<Reverse<(u64, Branch)>>,
    /// The choices and weights met so far, for [`SEARCH_SIZE`].
    size: u64,
}

impl Search {
    /// Searches until the tree is done, `paths` have ended, `steps` are spent or `in_time` is false.
    pub fn run(
        runner: &mut Runner,
        paths: u64,
        steps: u64,
        in_time: &dyn Fn() -> bool,
    ) -> Result<Self> {
        // The search breaks off long runs, so it would never notice that a program cannot end. One
        // ordinary attempt comes first, to give such a program its error.
        runner.attempt()?;
        let (mut search, mut witnesses) = (Self::default(), Vec::new());
        search.wait(Branch::START, 0.0);
        while search.ledger.paths < paths
            && runner.work + search.ledger.work < steps
            && search.size + search.ledger.size < SEARCH_SIZE.max
            && in_time()
            && let Some(Reverse((_, branch))) = search.frontier.pop()
        {
            if let Some(found) = search.follow(runner, branch)?
                && witnesses.len() < WITNESSES
            {
                witnesses.push(found);
            }
        }
        for (end, ending) in witnesses.iter().cycle().take(LAST_CHECKS).take_while(|_| in_time()) {
            search.tree.write_script(*end, &mut runner.dice.steps);
            runner.repeat(ending)?;
        }
        Ok(search)
    }

    /// The choices along a path of the ledger.
    #[cfg(any(test, feature = "wasm"))]
    pub fn tell(
        &self,
        runner: &mut Runner,
        end: Branch,
        parts: &[u32],
    ) -> Result<super::ChoicePath> {
        self.tree.write_script(end, &mut runner.dice.steps);
        runner.tell(&Ending::Partition(parts.to_vec()))
    }

    /// One run through `branch`. If it comes to an end, says where and how.
    fn follow(&mut self, runner: &mut Runner, branch: Branch) -> Result<Option<(Branch, Ending)>> {
        self.tree.write_script(branch, &mut runner.dice.steps);
        let replayed = runner.dice.steps.len();
        let ending = runner.play(Mode::Likeliest { rarity: 0.0 })?;
        let (end, rarity) = self.record(branch, &runner.dice.steps, replayed);
        let choices = runner.dice.steps.len() as u64;
        let parts = match &ending {
            Ending::Partition(parts) => Some(parts),
            Ending::Restart => None,
            // The run was put aside. A later one goes on from here, unless the path is too long.
            _ => {
                if choices < SEARCH_DEPTH.max {
                    self.wait(end, rarity);
                }
                return Ok(None);
            }
        };
        runner.repeat(&ending)?;
        self.ledger.enter(parts, chance(&runner.dice.steps), choices, (rarity, end));
        Ok(Some((end, ending)))
    }

    /// Takes in the `steps` of a run through `branch`, of which the first `replayed` were known.
    /// Gives the branch at which the run ended, and its rarity.
    fn record(&mut self, branch: Branch, steps: &[Step], replayed: usize) -> (Branch, f64) {
        let (mut end, mut rarity) = (branch, 0.0);
        for (place, Step { odds, rank }) in steps.iter().enumerate() {
            let is_new_choice = place >= replayed;
            if is_new_choice {
                self.size += 1 + odds.size().0;
                end = self.tree.grow(end, odds);
            }
            // The last replayed answer is the one that was taken from the frontier. If its rank is
            // 0, it was tried before, by a run that was put aside there.
            let is_first_try = is_new_choice || place + 1 == replayed && *rank > 0;
            if is_first_try && let Some(next) = self.tree.next_answer(end) {
                self.wait(next, rarity + odds.rarity(rank + 1));
            }
            rarity += odds.rarity(*rank);
        }
        (end, rarity)
    }

    fn wait(&mut self, branch: Branch, rarity: f64) {
        self.frontier.push(Reverse((rarity.to_bits(), branch)));
    }
}
