//! Algorithm 3: with rest m and last part r, the next part is k ≤ r with the probability
//! P(m, k)/f(m, r), the share of the ways to finish that begin with k.
//!
//! P(m, k) counts the partitions of m with largest part k, and f(m, r) those with parts up to r.
//! Along a draw the fractions cancel to 1/p(n).

use dashu_int::UBig;

use super::algorithm::{Algorithm, Cost, typical_length};
use super::dart::Dart;
use super::guide::{GUIDED_SUM, Guide};
use super::outcome::Outcome;
use super::trace::{Observer, TraceAction};
use super::{Random, Spec};
use crate::Result;
use crate::limits::sample::LARGEST_FIRST;

pub(super) struct LargestFirst {
    n: u32,
    /// f(m, r) for r ≤ m ≤ n, row after row. Each has been rounded at most 2n times over.
    ways: Vec<f64>,
    /// For small m, a guide to the sums f(m, 0), …, f(m, r), at the index that f(m, r) has in
    /// `ways`.
    guides: Vec<Guide>,
}

fn row_start(m: usize) -> usize {
    m * (m + 1) / 2
}

/// P(rest, 1), …, P(rest, cap), exactly, from the coin table.
fn exact_weights(rest: u32, cap: u32) -> Vec<UBig> {
    let rest = rest as usize;
    let mut ways = vec![UBig::ZERO; rest + 1];
    ways[0] = UBig::ONE;
    let allow = |part: usize| {
        for sum in part..=rest - part {
            ways[sum] = &ways[sum] + &ways[sum - part];
        }
        ways[rest - part].clone()
    };
    (1..=cap as usize).map(allow).collect()
}

impl LargestFirst {
    #[inline(always)]
    fn pick_part(&self, random: &mut Random, rest: u32, cap: u32) -> u32 {
        let (row, dart) = (row_start(rest as usize), Dart::throw(random));
        let guided = self.guides.get(row + cap as usize).and_then(|guide| guide.hit(dart));
        let sums = || &self.ways[row..][..=cap as usize];
        1 + guided.unwrap_or_else(|| dart.search(random, sums(), || exact_weights(rest, cap)))
            as u32
    }
}

impl Algorithm for LargestFirst {
    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        let n = spec.plain_n(LARGEST_FIRST)?;
        let mut ways = Vec::with_capacity(row_start(n as usize + 1));
        ways.push(1.0);
        for m in 1..=n as usize {
            let mut sum = 0.0;
            ways.push(sum);
            for k in 1..=m {
                sum += ways[row_start(m - k) + k.min(m - k)];
                ways.push(sum);
            }
        }
        let mut guides = Vec::new();
        for m in 0..=n.min(GUIDED_SUM) as usize {
            guides.extend((0..=m).map(|r| Guide::new(&ways[row_start(m)..][..=r])));
        }
        Ok(Self { n, ways, guides })
    }

    #[inline]
    fn attempt(
        &mut self,
        random: &mut Random,
        parts: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        let (mut rest, mut cap) = (self.n, self.n);
        while rest > 0 {
            let part = if cap == 1 { 1 } else { self.pick_part(random, rest, cap) };
            parts.push(part);
            observer.see(|| {
                let options = (1..).map(|part| [part]).zip(exact_weights(rest, cap));
                TraceAction::NextPart { rest, cap, part }
                    .giving(&parts.rows())
                    .among(options, [part])
            });
            rest -= part;
            cap = part.min(rest);
        }
        true
    }

    fn cost(&self) -> Cost {
        let parts = typical_length(self.n);
        Cost { steps: 3.0 * parts, parts }
    }
}

#[cfg(test)]
mod tests {
    use super::super::SamplerId;
    use super::*;

    #[test]
    fn the_rounded_table_is_far_inside_the_margin() {
        let table =
            LargestFirst::new(&Spec::new(SamplerId::LargestFirst, 700), &mut |_| {}).unwrap();
        let mut exact = UBig::ZERO;
        for (weight, rounded) in
            exact_weights(700, 700).iter().zip(&table.ways[row_start(700) + 1..])
        {
            exact += weight;
            assert!((exact.to_f64().value() / rounded - 1.0).abs() < 1e-13);
        }
        assert_eq!(exact, crate::count::partition_numbers(700).unwrap()[700]);
    }
}
