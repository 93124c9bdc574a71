//! The choices that a search has met, as a tree: each hangs on the answer that led to it.
//!
//! A search may hold three million choices, so each is kept in twelve bytes.

use rustc_hash::FxHashMap;

use super::dice::Step;
use super::odds::Odds;

/// One answer to one choice, and with it the whole path that leads there.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Branch {
    node: u32,
    /// 0 for the likeliest answer. It takes a run to move on to the next, so even a die with more
    /// sides stays within a `u32`.
    rank: u32,
}

impl Branch {
    /// Before the first choice.
    pub(super) const START: Self = Self { node: u32::MAX, rank: 0 };
}

struct Node {
    from: Branch,
    /// A place in `Tree::odds`.
    odds: u32,
}

#[derive(Default)]
pub(super) struct Tree {
    nodes: Vec<Node>,
    /// Most programs throw the same few dice again and again, so each is kept only once.
    odds: Vec<Odds>,
    places_of_odds: FxHashMap<Odds, u32>,
}

impl Tree {
    /// Adds the choice that follows `from`, and gives its likeliest answer.
    pub fn grow(&mut self, from: Branch, odds: &Odds) -> Branch {
        let place = *self.places_of_odds.entry(odds.clone()).or_insert_with(|| {
            self.odds.push(odds.clone());
            self.odds.len() as u32 - 1
        });
        self.nodes.push(Node { from, odds: place });
        Branch { node: self.nodes.len() as u32 - 1, rank: 0 }
    }

    /// The next less likely answer to the same choice, if there is one.
    pub fn next_answer(&self, Branch { node, rank }: Branch) -> Option<Branch> {
        let odds = &self.odds[self.nodes[node as usize].odds as usize];
        (u64::from(rank) + 1 < odds.answers()).then_some(Branch { node, rank: rank + 1 })
    }

    /// Fills `script` with the answers that lead from the start to `end`.
    pub fn write_script(&self, mut end: Branch, script: &mut Vec<Step>) {
        script.clear();
        while end != Branch::START {
            let Node { from, odds } = self.nodes[end.node as usize];
            script.push(Step { odds: self.odds[odds as usize].clone(), rank: end.rank.into() });
            end = from;
        }
        script.reverse();
    }
}
