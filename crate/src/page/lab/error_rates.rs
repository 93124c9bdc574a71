//! How often the lab's verdict catches a biased sampler, and how often it accuses a fair one.

use super::tests::{lab, run};
use super::verdict::LabFinding;
use super::{Lab, SamplerId};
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

/// The rate at each of the `looks`, then at any of them, over the seeds 1 to `runs`.
fn rates(lab: &mut Lab, sampler: SamplerId, looks: &[u64], runs: u32) -> Vec<Rate> {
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

fn every_hundred() -> Vec<u64> {
    (100..=10_000).step_by(100).collect()
}

#[test]
fn biased_samplers_are_caught() {
    // The least shares that are flagged after 20 and after 100 draws.
    for (n, json, sampler, least) in [
        (6, "{}", Slice, [0.15, 0.99]),
        (6, "{}", CornerWalk, [0.0, 0.5]),
        (6, "{}", Plancherel, [0.01, 0.99]),
        (6, SMALL_TUPLES, CompositionMarginal, [0.0, 0.02]),
        (100, LARGE_TUPLES, CompositionMarginal, [0.0, 0.05]),
    ] {
        let mut lab = lab(n, json, sampler.draws_tuples());
        let early = rates(&mut lab, sampler, &[20, 100], 500);
        assert!(early.iter().zip(least).all(|(rate, least)| rate.flagged > least), "{early:?}");
        assert!(rates(&mut lab, sampler, &[10_000], 10)[0].biased > 0.99, "{sampler:?}");
    }
}

#[test]
fn a_fair_sampler_is_flagged_at_one_look_in_a_hundred() {
    for (n, json, sampler) in [(6, "{}", LargestFirst), (100, LARGE_TUPLES, CompositionBars)] {
        let found = rates(&mut lab(n, json, sampler.draws_tuples()), sampler, &[20, 100], 4000);
        for Rate { flagged, biased } in &found[..2] {
            assert!((0.002..0.014).contains(flagged) && *biased < 0.001, "{sampler:?}: {found:?}");
        }
    }
}

#[test]
fn a_fair_sampler_watched_live_may_look_suspicious_but_not_biased() {
    let looks = every_hundred();
    let live = rates(&mut lab(6, "{}", false), LargestFirst, &looks, 150)[looks.len()];
    assert!((0.03..0.2).contains(&live.flagged) && live.biased == 0.0, "{live:?}");
}

#[test]
#[ignore = "prints the table in docs/samplers.md, which takes minutes"]
fn table() {
    let looks = [vec![20], every_hundred()].concat();
    for (n, json, samplers) in [
        (6, "{}", &[Slice, CornerWalk, Plancherel, LargestFirst][..]),
        (30, "{}", &[Slice, CornerWalk, NijenhuisWilf]),
        (6, SMALL_TUPLES, &[CompositionMarginal, CompositionBars]),
        (100, LARGE_TUPLES, &[CompositionMarginal, CompositionBars]),
    ] {
        for &sampler in samplers {
            let found = rates(&mut lab(n, json, sampler.draws_tuples()), sampler, &looks, 4000);
            let cells = [0, 1, looks.len() - 1, looks.len()].map(|look| {
                format!("{:.1} ({:.2})", 100.0 * found[look].flagged, 100.0 * found[look].biased)
            });
            println!("| {n} {json} | {} | {} |", sampler.id(), cells.join(" | "));
        }
    }
}
