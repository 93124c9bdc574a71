//! How often the verdict catches a biased sampler, and how often it accuses a fair one.

use super::tests::{lab, run};
use super::verdict::LabFinding;
use super::{Lab, SamplerId};
use crate::stats::{Evidence, Finding, assess, matching_pairs};
use SamplerId::*;

const SMALL_TUPLES: &str = r#"{"length": 3, "maxPart": 4}"#;
const LARGE_TUPLES: &str = r#"{"length": 3, "maxPart": 100}"#;

/// Shares of the runs.
#[derive(Debug, Clone, Copy, Default)]
struct Rate {
    /// Suspicious or biased.
    flagged: f64,
    biased: f64,
}

impl Rate {
    fn cell(self) -> String {
        format!("{:.1} ({:.2})", 100.0 * self.flagged, 100.0 * self.biased)
    }
}

/// The rate at each of the `looks`, then at any of them, over the seeds 1 to `runs`.
fn watched_rates(lab: &mut Lab, sampler: SamplerId, looks: &[u64], runs: u32) -> Vec<Rate> {
    let mut rates = vec![Rate::default(); looks.len() + 1];
    for seed in 1..=runs {
        let look = |&draws| run(lab, sampler, seed.into(), draws, 1e9).verdict.finding;
        let findings: Vec<_> = looks.iter().map(look).collect();
        for (rate, seen) in rates.iter_mut().zip(findings.chunks(1).chain([&findings[..]])) {
            let biased = seen.contains(&LabFinding::Biased);
            let flagged = biased || seen.contains(&LabFinding::Suspicious);
            rate.biased += f64::from(biased) / f64::from(runs);
            rate.flagged += f64::from(flagged) / f64::from(runs);
        }
    }
    rates
}

/// The rate among tallies of so many draws at n = 6, each judged once when it is done.
fn done_rate(sampler: SamplerId, draws: u64, runs: u32) -> Rate {
    let mut lab = lab(6, "{}", false);
    let mut tally = |seed: u32| run(&mut lab, sampler, seed.into(), draws, 1e9).groupings.remove(0);
    // All tallies of one size have the same law, so it is summed once.
    let first = assess(Evidence::Done(&tally(1).counts)).unwrap();
    let mut rate = Rate::default();
    for seed in 1..=runs {
        let tail = first.chance_of_pairs(matching_pairs(&tally(seed).counts)).unwrap();
        let verdict = Finding::against(tail);
        rate.flagged += f64::from(verdict.is_some()) / f64::from(runs);
        rate.biased += f64::from(verdict == Some(Finding::Biased)) / f64::from(runs);
    }
    rate
}

/// After each of the first 100 draws, and then after every 100 up to 10,000.
fn many_looks() -> Vec<u64> {
    (1..100).chain((100..=10_000).step_by(100)).collect()
}

#[test]
fn every_biased_sampler_in_the_catalogue_is_caught_and_no_fair_one() {
    let mut biased = 0;
    for &sampler in SamplerId::ALL {
        let json = if sampler.draws_tuples() { r#"{"length": 4, "maxPart": 4}"# } else { "{}" };
        let mut lab = lab(6, json, sampler.draws_tuples());
        let is_biased = lab.experiment(sampler, &mut |_| {}).unwrap().column.bias > Some(0.0);
        let rate = watched_rates(&mut lab, sampler, &[10_000], 10)[0];
        assert!((rate.biased - f64::from(is_biased)).abs() < 1e-9, "{sampler:?}: {rate:?}");
        biased += u32::from(is_biased);
    }
    assert_eq!(biased, 5);
}

#[test]
fn a_fair_sampler_is_ever_flagged_in_at_most_one_run_of_twenty() {
    let looks = many_looks();
    for (n, json, sampler, runs) in
        [(6, "{}", LargestFirst, 400), (100, LARGE_TUPLES, CompositionBars, 100)]
    {
        let mut lab = lab(n, json, sampler.draws_tuples());
        let ever = watched_rates(&mut lab, sampler, &looks, runs)[looks.len()];
        assert!(ever.flagged <= 0.05 && ever.biased <= 0.005, "{sampler:?}: {ever:?}");
    }
    let biased = watched_rates(&mut lab(6, "{}", false), CornerWalk, &looks, 20)[looks.len()];
    assert!(biased.biased > 0.99, "the same looks catch a biased sampler: {biased:?}");
}

#[test]
fn a_tally_that_is_done_is_flagged_as_often_as_the_exact_test_allows() {
    // From 20,000 classes each, simulated independently of this crate.
    for (sampler, flagged) in [(Slice, [0.35, 0.68, 0.93]), (CornerWalk, [0.14, 0.28, 0.45])] {
        for (draws, expected) in [15, 25, 40].into_iter().zip(flagged) {
            let rate = done_rate(sampler, draws, 2000);
            assert!((rate.flagged - expected).abs() < 0.035, "{sampler:?}, {draws}: {rate:?}");
        }
    }
    assert!((0.02..0.055).contains(&done_rate(LargestFirst, 25, 4000).flagged));
}

#[test]
#[ignore = "prints the tables in docs/verdicts.md, which takes minutes"]
fn tables() {
    for sampler in [Slice, CornerWalk, Plancherel, LargestFirst] {
        let cells = [15, 25, 40, 75, 120].map(|draws| done_rate(sampler, draws, 4000).cell());
        println!("| {} | {} |", sampler.id(), cells.join(" | "));
    }
    let looks = many_looks();
    let place = |draws| looks.iter().position(|&look| look == draws).unwrap();
    for (n, json, samplers) in [
        (6, "{}", &[Slice, CornerWalk, Plancherel, LargestFirst][..]),
        (30, "{}", &[Slice, CornerWalk, NijenhuisWilf]),
        (6, SMALL_TUPLES, &[CompositionMarginal, CompositionBars]),
        (100, LARGE_TUPLES, &[CompositionMarginal, CompositionBars]),
    ] {
        for &sampler in samplers {
            let mut lab = lab(n, json, sampler.draws_tuples());
            let found = watched_rates(&mut lab, sampler, &looks, 2000);
            let cells = [place(20), place(100), place(1000), place(10_000), looks.len()];
            let cells = cells.map(|look| found[look].cell());
            println!("| {n} {json} | {} | {} |", sampler.id(), cells.join(" | "));
        }
    }
}
