use std::cell::Cell;

use super::grouping::LabMeasure;
use super::verdict::LabFinding;
use super::*;
use crate::rules::tests::{members, rules};
use crate::sample::{Run, tally};
use crate::stats::Verdict;

pub(super) fn lab(n: u32, json: &str, tuples: bool) -> Lab {
    Lab::new(LabSetting { n, rules: rules(json), tuples }, &mut |_| {}).unwrap()
}

/// Runs to the goal on a clock that ends a slice after so many looks.
pub(super) fn run(
    lab: &mut Lab,
    sampler: SamplerId,
    seed: u64,
    draws: u64,
    looks: f64,
) -> LabResult {
    let time = Cell::new(0.0);
    let clock = || time.replace(time.get() + 1.0);
    let goal = LabGoal { seed, draws: Some(draws), insist: false };
    loop {
        let experiment = lab.experiment(sampler, &mut |_| {}).unwrap();
        let result = experiment.advance(goal, looks, &clock).unwrap();
        if result.draws == draws || result.hopeless {
            return LabResult { milliseconds: 0.0, ..result };
        }
    }
}

#[test]
fn a_run_is_the_tally_however_it_is_sliced() {
    for &sampler in SamplerId::ALL {
        let json = if sampler.draws_tuples() { r#"{"length": 3, "maxPart": 4}"# } else { "{}" };
        let mut whole = lab(6, json, sampler.draws_tuples());
        let result = run(&mut whole, sampler, 7, 5000, 1e9);
        let mut pieces = lab(6, json, sampler.draws_tuples());
        for (seed, draws) in [(8, 10), (7, 6000), (7, 1), (7, 101)] {
            run(&mut pieces, sampler, seed, draws, 1.0);
        }
        assert_eq!(run(&mut pieces, sampler, 7, 5000, 1.0), result);

        let spec = Spec { sampler, n: 6, rules: rules(json) };
        let tally = tally(&spec, Run { draws: 5000, seed: Some(7) }).unwrap();
        assert_eq!(
            result.groupings[0].counts,
            tally.rows.iter().map(|row| row.count).collect::<Vec<_>>()
        );
        assert_eq!(result.draws + result.restarts, tally.attempts);
    }
}

#[test]
fn histograms_have_the_law_of_the_listed_set() {
    for (n, json) in [(12, "{}"), (34, "{}"), (38, r#"{"maxCopies": 3}"#), (40, r#"{"length": 9}"#)]
    {
        let all = members(n, &rules(json));
        for grouping in &lab(n, json, false).plan.groupings {
            if grouping.measure != LabMeasure::Outcome {
                let mut shares = vec![0.0; grouping.cells.len()];
                all.iter().for_each(|member| {
                    shares[grouping.bin(member.parts())] += 1.0 / all.len() as f64
                });
                assert!(
                    crate::stats::total_variation(shares, &grouping.uniform) < 1e-10,
                    "{n} {json}"
                );
            }
        }
    }
}

/// Every set here has more than 2^64 members.
#[test]
fn large_draws_follow_the_exact_marginals_unless_biased() {
    use SamplerId::*;
    let tuples = r#"{"length": 30, "maxPart": 14}"#;
    let cases: [(u32, &str, &[SamplerId], &[SamplerId]); 4] = [
        (
            500,
            "{}",
            &[LargestFirst, NijenhuisWilf, Unrank, Boltzmann],
            &[Slice, CornerWalk, Plancherel],
        ),
        (600, r#"{"length": 50}"#, &[Unrank, Boltzmann], &[]),
        (480, r#"{"maxLength": 60, "maxPart": 70}"#, &[Unrank, Reject], &[]),
        (100, tuples, &[CompositionExact, CompositionBars], &[CompositionMarginal]),
    ];
    for (n, json, fair, biased) in cases {
        let mut lab = lab(n, json, json == tuples);
        assert!(lab.plan.count > u64::MAX.into());
        for &sampler in fair.iter().chain(biased) {
            let groupings = run(&mut lab, sampler, 1, 4000, 1e9).groupings;
            let worst = groupings
                .iter()
                .map(|grouping| grouping.uniform.chi_square.tail)
                .fold(1.0, f64::min);
            assert!(
                if fair.contains(&sampler) { worst > 1e-3 } else { worst < 1e-9 },
                "{sampler:?}: {worst}"
            );
        }
    }
}

#[test]
fn a_biased_sampler_follows_its_own_law_and_levels_off_at_its_bias() {
    let mut lab = lab(6, "{}", false);
    let score = run(&mut lab, SamplerId::CornerWalk, 1, 100_000, 1e9).groupings.remove(0);
    assert_eq!(
        (score.uniform.verdict, score.own.unwrap().verdict),
        (Verdict::Biased, Verdict::Consistent)
    );
    let column = &lab.experiment(SamplerId::CornerWalk, &mut |_| {}).unwrap().column;
    assert!((score.history.last().unwrap().1 - column.laws[0].as_ref().unwrap().bias).abs() < 0.01);
    assert!(score.history.len() < 70);
}

#[test]
fn the_verdict_takes_in_every_measure_and_names_the_one_that_decides() {
    let mut lab = lab(100, r#"{"length": 3, "maxPart": 100}"#, true);
    let LabResult { groupings, verdict, .. } =
        run(&mut lab, SamplerId::CompositionMarginal, 1, 10_000, 1e9);
    assert_eq!(groupings[0].uniform.verdict, Verdict::Consistent, "the first entry hides the bias");
    assert_eq!(
        (verdict.finding, verdict.decisive),
        (LabFinding::Biased, Some(LabMeasure::LastEntry))
    );
}

#[test]
fn the_verdict_claims_no_more_than_was_tested() {
    use LabMeasure::*;
    for (n, json, draws, finding, tested) in [
        (6, "{}", 1000, LabFinding::Consistent, &[Outcome, LargestPart, Length][..]),
        (6, "{}", 5, LabFinding::TooFew, &[]),
        (1, "{}", 1, LabFinding::Consistent, &[Outcome]),
        (40, "{}", 1000, LabFinding::MeasuresFit, &[LargestPart, Length]),
        (60, r#"{"length": 9}"#, 1000, LabFinding::MeasuresFit, &[LargestPart]),
        (80, r#"{"length": 9, "largestPart": 20}"#, 1000, LabFinding::Untestable, &[]),
    ] {
        let verdict = run(&mut lab(n, json, false), SamplerId::Unrank, 1, draws, 1e9).verdict;
        assert_eq!((verdict.finding, &verdict.tested[..]), (finding, tested), "{n} {json}");
    }
}

#[test]
fn the_verdict_allows_for_the_number_of_tests() {
    let groupings = lab(6, "{}", false).plan.groupings;
    // χ² = 7.84 has the tail 0.005.
    let [odd, even] = [[64, 36], [50, 50]].map(|counts| crate::stats::judge(&counts, &[0.5; 2]));
    let finding = |all: &[_]| verdict::LabVerdict::of(&groupings, all.iter().copied()).finding;
    assert_eq!(finding(&[odd]), LabFinding::Suspicious);
    assert_eq!(finding(&[odd, even, even]), LabFinding::Consistent);
}

#[test]
fn a_hopeless_run_waits() {
    let result = run(&mut lab(100, "{}", false), SamplerId::CoinFlip, 1, 1, 1.0);
    assert!(result.hopeless && result.restarts == 0);
}

#[test]
fn half_of_the_mysteries_are_fair() {
    let biased = [SamplerId::Slice, SamplerId::CornerWalk, SamplerId::Plancherel];
    assert!(
        (450..550).contains(&(0..1000).filter(|&seed| biased.contains(&mystery(seed))).count())
    );
}

#[test]
fn counts_from_elsewhere_are_judged_as_a_sampler_is() {
    let mut lab = lab(6, "{}", false);
    for (sampler, finding) in
        [(SamplerId::Slice, LabFinding::Biased), (SamplerId::Unrank, LabFinding::Consistent)]
    {
        let drawn = run(&mut lab, sampler, 7, 600, 1e9);
        let counts: Vec<_> = drawn.groupings[0].counts.iter().map(|&count| count as u32).collect();
        let judged = lab.judge(&counts).unwrap();
        assert_eq!((judged.draws, judged.verdict.finding), (600, finding));
        for (one, other) in judged.groupings.iter().zip(&drawn.groupings) {
            assert_eq!((&one.counts, one.uniform), (&other.counts, other.uniform));
        }
    }
    assert_eq!(lab.judge(&[0; 11]).unwrap().verdict.finding, LabFinding::TooFew);
    assert!(lab.judge(&[1; 10]).is_none());
    assert!(self::lab(40, "{}", false).judge(&[]).is_none());
}
