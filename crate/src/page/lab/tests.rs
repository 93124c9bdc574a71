use std::cell::Cell;

use super::grouping::LabMeasure;
use super::verdict::LabFinding;
use super::*;
use crate::rules::tests::{members, rules};
use crate::sample::{Run, tally};
use crate::testing::research;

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
            let finding = run(&mut lab, sampler, 1, 4000, 1e9).verdict.finding;
            let is_fair = fair.contains(&sampler);
            let expected = if is_fair { LabFinding::MeasuresFit } else { LabFinding::Biased };
            assert_eq!(finding, expected, "{sampler:?}");
        }
    }
}

#[test]
fn a_biased_sampler_follows_its_own_law_and_levels_off_at_its_bias() {
    let mut lab = lab(6, "{}", false);
    let score = run(&mut lab, SamplerId::CornerWalk, 1, 100_000, 1e9).groupings.remove(0);
    assert!(score.uniform.statistic > 10_000.0 && score.own.unwrap().statistic < 25.0);
    let column = &lab.experiment(SamplerId::CornerWalk, &mut |_| {}).unwrap().column;
    assert!((score.history.last().unwrap().1 - column.bias.unwrap()).abs() < 0.01);
    assert!(score.history.len() < 70);
}

#[test]
fn the_verdict_takes_in_every_measure_and_names_the_one_that_decides() {
    let mut lab = lab(100, r#"{"length": 3, "maxPart": 100}"#, true);
    let LabResult { groupings, verdict, .. } =
        run(&mut lab, SamplerId::CompositionMarginal, 1, 10_000, 1e9);
    let first = groupings[0].uniform;
    assert!(first.statistic < 2.0 * f64::from(first.degrees), "the first entry hides the bias");
    assert_eq!(
        (verdict.finding, verdict.decisive),
        (LabFinding::Biased, Some(LabMeasure::LastEntry))
    );
}

#[test]
fn the_verdict_claims_no_more_than_was_tested() {
    use LabMeasure::*;
    for (n, json, draws, finding, tested) in [
        (6, "{}", 2000, LabFinding::Consistent, &[Outcome, LargestPart, Length][..]),
        (6, "{}", 100, LabFinding::TooFew, &[Outcome, LargestPart, Length]),
        (6, "{}", 0, LabFinding::TooFew, &[]),
        (1, "{}", 1, LabFinding::Consistent, &[Outcome]),
        (40, "{}", 3000, LabFinding::MeasuresFit, &[LargestPart, Length]),
        (60, r#"{"length": 9}"#, 3000, LabFinding::MeasuresFit, &[LargestPart]),
        (80, r#"{"length": 9, "largestPart": 20}"#, 1000, LabFinding::Untestable, &[]),
    ] {
        let verdict = run(&mut lab(n, json, false), SamplerId::Unrank, 1, draws, 1e9).verdict;
        assert_eq!((verdict.finding, &verdict.tested[..]), (finding, tested), "{n} {json}");
    }
}

#[test]
fn the_distance_from_fair_is_one_quantity_at_every_size() {
    let distance = |sampler, n| bias(&Spec::new(sampler, n)).unwrap();
    for case in research("bias") {
        let sampler = match case["sampler"].as_str().unwrap() {
            "slice" => SamplerId::Slice,
            "corner-walk" => SamplerId::CornerWalk,
            _ => SamplerId::NijenhuisWilf,
        };
        let found = distance(sampler, case["n"].as_u64().unwrap() as u32);
        assert!((found - case["totalVariation"].as_f64().unwrap()).abs() < 1e-6, "{case}");
    }
    let mut lab = lab(25, "{}", false);
    let listed = lab.experiment(SamplerId::CornerWalk, &mut |_| {}).unwrap().column.bias;
    assert_eq!(listed, Some(distance(SamplerId::CornerWalk, 25)));
    assert!((listed.unwrap() - 0.311).abs() < 5e-4);
}

#[test]
fn no_bin_hides_where_a_sampler_draws() {
    use SamplerId::*;
    let tuples = r#"{"length": 12, "maxPart": 1000}"#;
    for (n, json, sampler) in [
        (40, "{}", Slice),
        (100, "{}", Slice),
        (1000, "{}", Slice),
        (10_000, "{}", Slice),
        (1000, "{}", CornerWalk),
        (11_000, tuples, CompositionExact),
        (1000, r#"{"length": 3, "maxPart": 1000}"#, CompositionMarginal),
    ] {
        let mut lab = lab(n, json, sampler.draws_tuples());
        let result = run(&mut lab, sampler, 1, 2000, 1e9);
        for (grouping, score) in lab.plan.groupings.iter().zip(&result.groupings) {
            let fullest = score.counts.iter().max().unwrap();
            assert!(*fullest < 1000, "{sampler:?} at {n}, {:?}: {fullest}", grouping.measure);
            assert!(grouping.cells.windows(2).all(|pair| pair[0][1] + 1 == pair[1][0]));
            assert!(grouping.cells.len() <= 90);
        }
    }
}

#[test]
fn far_bins_keep_their_tiny_fair_share() {
    let lab = lab(100, "{}", false);
    let grouping = &lab.plan.groupings[0];
    // 99+1 and 100.
    assert_eq!(grouping.cells.last().unwrap(), &[99, 100]);
    assert!((grouping.uniform.last().unwrap() * 190_569_292.0 - 2.0).abs() < 1e-9);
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
fn counts_from_elsewhere_are_watched_as_a_sampler_is() {
    let mut lab = lab(6, "{}", false);
    for sampler in [SamplerId::Slice, SamplerId::Unrank] {
        let drawn = run(&mut lab, sampler, 7, 600, 1e9);
        let judged = lab.judge(&drawn.groupings[0].counts, false).unwrap().unwrap();
        assert_eq!((judged.draws, judged.verdict), (600, drawn.verdict));
    }
    assert_eq!(lab.judge(&[0; 11], true).unwrap().unwrap().verdict.finding, LabFinding::TooFew);
    assert_eq!(lab.judge(&[1; 10], true), Ok(None));
    assert_eq!(self::lab(40, "{}", false).judge(&[], true), Ok(None));
}

#[test]
fn the_picture_and_the_rounded_numbers_agree_with_the_verdict() {
    let mut random = Random::new(1);
    for round in 0..400 {
        let lab = lab([2, 4, 6, 8][round % 4], "{}", false);
        let mut counts = vec![0; lab.plan.groupings[0].cells.len()];
        let (outcomes, lean) = (counts.len() as u64, 0.3 * random.unit());
        let draws = if round % 50 < 4 { 100 * round as u64 + 70 } else { 1 + random.below(40) };
        for _ in 0..draws {
            counts[if random.unit() < lean { 0 } else { random.below(outcomes) as usize }] += 1;
        }
        let verdict = lab.judge(&counts, true).unwrap().unwrap().verdict;
        let test = verdict.test.unwrap();
        for shown in [test.tail, 1.0 / test.one_in] {
            assert_eq!(shown < 0.001_000_001, verdict.finding == LabFinding::Biased, "{counts:?}");
            assert_eq!(shown > 0.050_000_001, verdict.decisive.is_none(), "{counts:?}");
        }
        let crowd = test.crowd.unwrap();
        let is_as_uneven = |place: &usize| crowd.start + *place as f64 * crowd.width >= crowd.pairs;
        let right = (0..crowd.stacks.len()).filter(is_as_uneven).map(|place| crowd.stacks[place]);
        assert_eq!((crowd.stacks.iter().sum(), right.sum()), (1000u32, crowd.as_uneven));
        assert!((f64::from(crowd.as_uneven) - 1000.0 * test.assessment.tail).abs() <= 0.5);
    }
}
