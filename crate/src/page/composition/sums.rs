//! Two more ways to add the tuples up: by their first entry, and by the partition that is left
//! when their order is forgotten.

use dashu_int::UBig;
use serde::Serialize;

use crate::big::log10;
use crate::composition::{SumCounts, Tuples};

/// Further terms are only in the total.
const MOST_TERMS: usize = 200;

/// A sum, term by term.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct TupleSum {
    pub terms: Vec<TupleTerm>,
    #[serde(with = "crate::big")]
    pub total: UBig,
}

/// The tuples that have something in common.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct TupleTerm {
    /// Entries that each of them has, largest first, with their copies.
    pub entries: Vec<(u32, u32)>,
    #[serde(with = "crate::big")]
    pub ways: UBig,
    /// The sum of the terms up to this one.
    #[serde(with = "crate::big")]
    pub total: UBig,
    /// As a share of the largest term.
    pub height: f64,
}

type Group = (Vec<(u32, u32)>, UBig);

impl TupleSum {
    fn new(groups: Vec<Group>, total: UBig) -> Self {
        let largest = groups.iter().map(|(_, ways)| log10(ways)).fold(0.0, f64::max);
        let mut so_far = UBig::ZERO;
        let term = |(entries, ways): Group| {
            so_far += &ways;
            let height = libm::exp10(log10(&ways) - largest);
            TupleTerm { entries, ways, total: so_far.clone(), height }
        };
        Self { terms: groups.into_iter().map(term).collect(), total }
    }

    /// ψ(n, k) = Σ ψ(j, k − 1), where the first entry n − j leaves j to the others.
    pub fn by_rows(tuples: Tuples) -> Self {
        let Tuples { sum, length, .. } = tuples;
        let last = sum.min(MOST_TERMS as u32 - 1);
        let others = SumCounts::new(length.saturating_sub(1), sum, last);
        let rows = (0..=last).map(|rest| (vec![(sum - rest, 1)], others.get(rest).clone()));
        Self::new(rows.filter(|(_, ways)| !ways.is_zero()).collect(), tuples.unbounded_count())
    }

    /// The coefficient of xⁿ in (1 + x + … + x^r)^k by the multinomial theorem: Σ k!/(c₀!…c_r!),
    /// with cₘ copies of each entry m.
    pub fn by_partitions(tuples: Tuples) -> Self {
        let mut groups = Vec::new();
        extend(&mut Vec::new(), [tuples.sum, tuples.length, tuples.bound], &mut groups);
        Self::new(groups, tuples.count())
    }
}

/// Adds a group for each way to continue the falling entries `start` with `places` more, which are
/// at most `cap` and add up to `rest`.
fn extend(start: &mut Vec<u32>, [rest, places, cap]: [u32; 3], groups: &mut Vec<Group>) {
    if places == 0 {
        return groups.push(orders(start));
    }
    for entry in rest.div_ceil(places)..=rest.min(cap) {
        if groups.len() == MOST_TERMS {
            return;
        }
        start.push(entry);
        extend(start, [rest - entry, places - 1, entry], groups);
        start.pop();
    }
}

fn orders(falling: &[u32]) -> Group {
    let (mut entries, mut ways, mut placed) = (Vec::new(), UBig::ONE, 0u32);
    for equal in falling.chunk_by(u32::eq) {
        for copy in 1..=equal.len() as u32 {
            placed += 1;
            ways = ways * placed / copy;
        }
        entries.push((equal[0], equal.len() as u32));
    }
    (entries, ways)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_term_counts_its_tuples_and_all_of_them_make_the_total() {
        for (n, k, r) in (0..10 * 5 * 6).map(|i| (i % 10, 1 + i / 10 % 5, i / 50)) {
            let tuples = Tuples::new(n, k, 0, r).unwrap();
            let (within, all) = (tuples.list().unwrap(), Tuples::new(n, k, 0, n).unwrap().list());
            let (rows, partitions) = (TupleSum::by_rows(tuples), TupleSum::by_partitions(tuples));
            for term in &rows.terms {
                let row = all.iter().flatten().filter(|tuple| tuple[0] == term.entries[0].0);
                assert_eq!(term.ways, row.count().into());
            }
            for term in &partitions.terms {
                let has_them = |tuple: &&Vec<u32>| {
                    let copies = |entry| tuple.iter().filter(|&&each| each == entry).count() as u32;
                    term.entries.iter().all(|&(entry, wanted)| copies(entry) == wanted)
                };
                assert_eq!(term.ways, within.iter().filter(has_them).count().into());
            }
            for TupleSum { terms, total } in [rows, partitions] {
                assert_eq!(terms.last().map_or(UBig::ZERO, |last| last.total.clone()), total);
            }
        }
    }

    #[test]
    fn a_long_sum_is_cut_short() {
        let tuples = Tuples::new(20_000, 1000, 0, 40).unwrap();
        for sum in [TupleSum::by_rows(tuples), TupleSum::by_partitions(tuples)] {
            assert_eq!(sum.terms.len(), MOST_TERMS);
            assert!(sum.terms.iter().all(|term| term.total < sum.total && term.height <= 1.0));
        }
    }
}
