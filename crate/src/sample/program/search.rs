//! Walks the tree of a program's choices, likely branches first.
//!
//! A program cannot be paused and copied, so each run replays the way to a branch, and goes on from
//! there by the likeliest answers. The other answers wait in the frontier.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::dice::{Mode, Step, chance};
use super::ledger::Ledger;
use super::odds::Odds;
use super::runner::{Ending, Runner};
use crate::Result;
use crate::limits::program::{SEARCH_DEPTH, SEARCH_SIZE};

/// At the end, so many of the first paths are run again, so many times in all. One repetition
/// would miss `Math.random() < 0.5` in a program with one path half of the time.
const WITNESSES: usize = 16;
const LAST_CHECKS: usize = 256;

/// One answer to one choice of the tree. `None` stands for the start.
pub(crate) type Branch = Option<(u32, u64)>;

struct Node {
    from: Branch,
    odds: Odds,
    /// Of the way here.
    rarity: f64,
}

#[derive(Default)]
pub(crate) struct Search {
    pub ledger: Ledger,
    nodes: Vec<Node>,
    /// By the bits of the rarity, which order as the float does. Of a node's untried answers only
    /// the likeliest is here, so a die may have any number of sides.
    frontier: BinaryHeap<Reverse<(u64, Branch)>>,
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
        // The search would put an endless attempt aside again and again; this one runs into it.
        runner.attempt()?;
        let (mut search, mut witnesses) = (Self::default(), Vec::new());
        search.frontier.push(Reverse((0, None)));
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
            search.write_script(runner, *end);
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
        self.write_script(runner, end);
        runner.tell(&Ending::Partition(parts.to_vec()))
    }

    /// One run through `branch`. If it comes to an end, says where and how.
    fn follow(&mut self, runner: &mut Runner, branch: Branch) -> Result<Option<(Branch, Ending)>> {
        // A likeliest answer waits only if it was put aside, and then the next is on offer already.
        if branch.is_some_and(|(_, rank)| rank > 0) {
            self.offer_next_to(branch);
        }
        self.write_script(runner, branch);
        let known = runner.dice.steps.len();
        let ending = runner.play(Mode::Likeliest { rarity: 0.0 })?;
        let mut end = branch;
        for Step { odds, .. } in &runner.dice.steps[known..] {
            self.size += 1 + odds.size().0;
            self.nodes.push(Node { from: end, odds: odds.clone(), rarity: self.rarity(end) });
            end = Some((self.nodes.len() as u32 - 1, 0));
            self.offer_next_to(end);
        }
        let choices = runner.dice.steps.len() as u64;
        let parts = match &ending {
            Ending::Partition(parts) => Some(parts),
            Ending::Restart => None,
            _ => {
                if choices < SEARCH_DEPTH.max {
                    self.offer(end);
                }
                return Ok(None);
            }
        };
        runner.repeat(&ending)?;
        self.ledger.enter(parts, chance(&runner.dice.steps), choices, (self.rarity(end), end));
        Ok(Some((end, ending)))
    }

    fn rarity(&self, branch: Branch) -> f64 {
        branch.map_or(0.0, |(node, rank)| {
            let Node { odds, rarity, .. } = &self.nodes[node as usize];
            rarity + odds.rarity(rank)
        })
    }

    fn offer(&mut self, branch: Branch) {
        self.frontier.push(Reverse((self.rarity(branch).to_bits(), branch)));
    }

    fn offer_next_to(&mut self, branch: Branch) {
        if let Some((node, rank)) = branch
            && rank + 1 < self.nodes[node as usize].odds.answers()
        {
            self.offer(Some((node, rank + 1)));
        }
    }

    fn write_script(&self, runner: &mut Runner, mut branch: Branch) {
        let steps = &mut runner.dice.steps;
        steps.clear();
        while let Some((node, rank)) = branch {
            let Node { from, odds, .. } = &self.nodes[node as usize];
            steps.push(Step { odds: odds.clone(), rank });
            branch = *from;
        }
        steps.reverse();
    }
}
