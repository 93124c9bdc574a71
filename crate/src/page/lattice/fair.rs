//! Odds under which every level is uniform.
//!
//! Between two levels they are a flow: each node below sends the same amount along its edges, and
//! each node above receives the same. Links name these odds, so they must stay as they are.

use dashu_base::Gcd;

use super::odds::Odds;
use super::{Lattice, LatticeLevel};

struct Edge {
    from: usize,
    to: usize,
    flow: u32,
}

/// A flow between two levels that is being filled up.
struct Network {
    edges: Vec<Edge>,
    /// For each node of the lattice, what it has yet to send or to receive.
    owed: Vec<u32>,
}

impl Network {
    /// Sends one more unit from a node below, if need be by turning other units aside.
    fn send(&mut self, from: usize, seen: &mut [bool]) -> bool {
        let own: Vec<_> = (0..self.edges.len()).filter(|&at| self.edges[at].from == from).collect();
        let wanting = own.iter().max_by_key(|&&at| self.owed[self.edges[at].to]);
        if let Some(&at) = wanting.filter(|&&at| self.owed[self.edges[at].to] > 0) {
            self.owed[self.edges[at].to] -= 1;
            self.edges[at].flow += 1;
            return true;
        }
        for at in own {
            let to = self.edges[at].to;
            if std::mem::replace(&mut seen[to], true) {
                continue;
            }
            for rival in 0..self.edges.len() {
                let Edge { from: other, to: shared, flow } = self.edges[rival];
                if shared == to && other != from && flow > 1 && self.send(other, seen) {
                    self.edges[rival].flow -= 1;
                    self.edges[at].flow += 1;
                    return true;
                }
            }
        }
        false
    }
}

impl Lattice {
    /// Fair odds in lowest terms. None is 0, and conjugate steps have the same.
    ///
    /// That they exist is no theorem: the tests find them for every height within the limit.
    pub(crate) fn fair_odds(&self) -> Odds {
        let mut odds: Odds = vec![Vec::new(); self.nodes.len()];
        for pair in self.levels.windows(2) {
            let edges = (1..).find_map(|scale| self.flow(&pair[0], &pair[1], scale));
            for Edge { from, flow, .. } in edges.into_iter().flatten() {
                odds[from].push(flow);
            }
        }
        let symmetric = self.nodes.iter().zip(&odds).map(|(node, own)| {
            let conjugate = node.parts.conjugate();
            let mirror = self.nodes.iter().position(|other| other.parts == conjugate).unwrap_or(0);
            // Conjugation reverses the order of the corners.
            let sums = own.iter().zip(odds[mirror].iter().rev()).map(|(one, other)| one + other);
            let common = sums.clone().fold(0, |common: u32, sum| common.gcd(sum));
            sums.map(|sum| sum / common).collect()
        });
        symmetric.collect()
    }

    /// A flow with at least 1 on each edge, in which all nodes `below` send the same amount and all
    /// nodes `above` receive the same. The amounts are `scale` times the least whole ones that
    /// balance.
    fn flow(&self, below: &LatticeLevel, above: &LatticeLevel, scale: u32) -> Option<Vec<Edge>> {
        let common = below.count.gcd(above.count);
        let mut network = Network { edges: Vec::new(), owed: vec![0; self.nodes.len()] };
        network.owed[below.places()].fill(scale * above.count / common);
        network.owed[above.places()].fill(scale * below.count / common);
        for from in below.places() {
            for to in self.above(from) {
                network.edges.push(Edge { from, to, flow: 1 });
                for end in [from, to] {
                    network.owed[end] = network.owed[end].checked_sub(1)?;
                }
            }
        }
        // The nodes take turns, which spreads the flow.
        while let Some(from) = below.places().max_by_key(|&from| network.owed[from])
            && network.owed[from] > 0
        {
            network.send(from, &mut vec![false; self.nodes.len()]).then_some(())?;
            network.owed[from] -= 1;
        }
        Some(network.edges)
    }
}
