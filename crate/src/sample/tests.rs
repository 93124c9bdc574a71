use dashu_int::UBig;
use dashu_ratio::RBig;
use proptest::prelude::*;

use super::SamplerId::*;
use super::*;
use crate::rules::tests::{any_rules, members, rules};
use crate::stats::{Verdict, judge};
use crate::testing::{partitions_of, reference, seeded};

fn spec(sampler: SamplerId, n: u32, json: &str) -> Spec {
    Spec { sampler, n, rules: rules(json) }
}

fn run(draws: u64) -> Run {
    Run { draws, seed: Some(1) }
}

/// Every sampler on a small set, and those that take rules on some more.
fn small_specs() -> Vec<Spec> {
    let mut specs = Vec::new();
    for &sampler in SamplerId::ALL {
        let cases: &[(u32, &str)] = match sampler {
            _ if sampler.draws_tuples() => &[
                (6, r#"{"length": 3, "maxPart": 4}"#),
                (11, r#"{"length": 4, "minPart": 1, "maxPart": 5}"#),
                (4, r#"{"length": 3}"#),
            ],
            Unrank | Reject => &[(6, "{}"), (16, r#"{"maxCopies": 2, "minLength": 4}"#)],
            Boltzmann => {
                &[(6, "{}"), (13, "{}"), (18, r#"{"length": 5}"#), (9, r#"{"length": 2}"#)]
            }
            _ => &[(6, "{}"), (9, "{}")],
        };
        specs.extend(cases.iter().map(|&(n, json)| spec(sampler, n, json)));
    }
    specs
}

fn probability(row: &LawRow) -> RBig {
    RBig::from_parts(row.numerator.clone(), row.denominator.clone())
}

#[test]
fn laws_match_the_reference() {
    for case in reference("laws") {
        let found = law(&serde_json::from_value(case["spec"].clone()).unwrap()).unwrap();
        let found = found.iter().map(|row| {
            serde_json::json!({"outcome": row.outcome, "probability": probability(row).to_string()})
        });
        assert_eq!(found.collect::<serde_json::Value>(), case["law"]);
    }
}

#[test]
fn laws_cover_the_partitions_and_add_up_to_one() {
    for &sampler in SamplerId::ALL.iter().filter(|sampler| !sampler.draws_tuples()) {
        for n in [0, 1, 2, 17] {
            let law = law(&Spec::new(sampler, n)).unwrap();
            assert!(
                law.iter().map(|row| &row.outcome).eq(partitions_of(n).iter().map(|p| p.parts()))
            );
            assert_eq!(law.iter().fold(RBig::ZERO, |sum, row| sum + probability(row)), RBig::ONE);
        }
    }
}

#[test]
fn draws_follow_their_laws_and_only_the_fair_pass_as_uniform() {
    for spec in small_specs() {
        let (law, tally) = (law(&spec).unwrap(), tally(&spec, run(40_000)).unwrap());
        let count = |row: &LawRow| {
            tally.rows.iter().find(|seen| seen.outcome == row.outcome).map_or(0, |seen| seen.count)
        };
        let counts: Vec<_> = law.iter().map(count).collect();
        assert_eq!(counts.iter().sum::<u64>(), 40_000, "{spec:?}");
        let exact: Vec<_> = law.iter().map(|row| probability(row).to_f64().value()).collect();
        assert!(judge(&counts, &exact).chi_square.tail > 1e-3, "{spec:?}");

        let uniform = judge(&counts, &vec![1.0 / law.len() as f64; law.len()]);
        let biased = [Slice, CornerWalk, Plancherel, CompositionMarginal, CompositionTriangle]
            .contains(&spec.sampler);
        assert_eq!(uniform.verdict == Verdict::Biased, biased, "{spec:?}");

        let expected = Sampler::new(&spec, 0, &mut |_| {}).unwrap().acceptance().attempts_log10;
        assert!(((tally.attempts as f64 / 40_000.0).log10() - expected).abs() < 0.01, "{spec:?}");
    }
}

#[test]
fn estimated_acceptance_rates_are_near_the_observed() {
    let specs = [
        spec(Boltzmann, 3000, "{}"),
        spec(Boltzmann, 3000, r#"{"length": 40}"#),
        spec(CompositionMarginal, 6000, r#"{"length": 100, "maxPart": 100}"#),
        spec(CompositionTriangle, 5500, r#"{"length": 100, "maxPart": 100}"#),
    ];
    for spec in specs {
        let observed = tally(&spec, run(1000)).unwrap().attempts as f64 / 1000.0;
        let expected = Sampler::new(&spec, 0, &mut |_| {}).unwrap().acceptance().attempts_log10;
        assert!((observed.log10() - expected).abs() < 0.05, "{spec:?}");
    }
}

#[test]
fn the_triangle_and_the_shortcut_are_told_apart_and_every_tuple_can_be_drawn() {
    let json = r#"{"length": 4, "maxPart": 4}"#;
    let counts = tally(&spec(CompositionTriangle, 6, json), run(40_000)).unwrap().rows;
    let counts: Vec<_> = counts.iter().map(|row| row.count).collect();
    let verdict = |sampler| {
        let law = law(&spec(sampler, 6, json)).unwrap();
        let law: Vec<_> = law.iter().map(|row| probability(row).to_f64().value()).collect();
        judge(&counts, &law).verdict
    };
    assert_eq!(verdict(CompositionTriangle), Verdict::Consistent);
    assert_eq!(verdict(CompositionMarginal), Verdict::Biased);

    for (k, r) in (0..25).map(|i| (1 + i % 5, i / 5)) {
        for n in 0..=k * r {
            let spec =
                spec(CompositionTriangle, n, &format!(r#"{{"length": {k}, "maxPart": {r}}}"#));
            assert!(law(&spec).unwrap().iter().all(|row| probability(row) > RBig::ZERO));
            assert_eq!(sample(&spec, run(3)).unwrap().len(), 3);
        }
    }
}

#[test]
fn what_is_watched_is_what_is_drawn() {
    for spec in small_specs().into_iter().chain([spec(CoinFlip, 14, "{}"), spec(Unrank, 40, "{}")])
    {
        let mut attempts = 0;
        for (earlier, draw) in (0..).zip(sample(&spec, run(8)).unwrap()) {
            let trace = trace(&spec, 1, earlier).unwrap();
            assert_eq!(trace.outcome, draw);
            assert_eq!(trace.attempts.last().unwrap().last().unwrap().rows, draw, "{spec:?}");
            attempts += trace.attempts.len() as u64 + trace.untold;
            let mut choices =
                trace.attempts.iter().flatten().filter_map(|step| step.choice.as_ref());
            assert!(choices.all(|choice| (choice.chosen as usize) < choice.options.len()));
        }
        assert_eq!(attempts, tally(&spec, run(8)).unwrap().attempts);
    }
}

#[test]
fn the_chances_along_a_watched_draw_cancel_to_one_over_the_count() {
    let cases = [
        (spec(LargestFirst, 45, "{}"), 89_134u32),
        (spec(CompositionExact, 10, r#"{"length": 4, "maxPart": 4}"#), 68),
    ];
    for (spec, count) in cases {
        for earlier in 0..10 {
            let last = trace(&spec, 1, earlier).unwrap().attempts[0].pop().unwrap();
            assert_eq!(last.path, Some((RBig::ONE / UBig::from(count)).into()));
        }
    }
}

#[test]
fn batches_change_no_draw() {
    for spec in [spec(Unrank, 60, "{}"), spec(CompositionExact, 40, r#"{"length": 9}"#)] {
        let mut sampler = Sampler::new(&spec, 1, &mut |_| {}).unwrap();
        for (place, draw) in (0..).zip(sample(&spec, run(50)).unwrap()) {
            sampler.plan(place % 7).unwrap();
            assert_eq!(sampler.draw(), draw);
        }
    }
}

#[test]
fn the_smallest_sets_have_their_one_outcome() {
    let only = |spec: Spec| sample(&spec, run(2)).unwrap().pop().unwrap();
    for &sampler in SamplerId::ALL {
        if sampler.draws_tuples() {
            assert_eq!(only(spec(sampler, 0, r#"{"length": 0}"#)), [0; 0]);
            assert_eq!(only(spec(sampler, 0, r#"{"length": 3}"#)), [0; 3]);
            assert_eq!(only(spec(sampler, 5, r#"{"length": 1}"#)), [5]);
            assert_eq!(only(spec(sampler, 6, r#"{"length": 3, "maxPart": 2}"#)), [2; 3]);
        } else {
            assert_eq!(only(Spec::new(sampler, 0)), [0; 0]);
            assert_eq!(only(Spec::new(sampler, 1)), [1]);
        }
    }
    for sampler in [Unrank, Reject, Boltzmann] {
        assert_eq!(only(spec(sampler, 0, r#"{"length": 0}"#)), [0; 0]);
        assert_eq!(only(spec(sampler, 7, r#"{"length": 1}"#)), [7]);
        assert_eq!(only(spec(sampler, 7, r#"{"length": 7}"#)), [1; 7]);
    }
}

#[test]
fn refusals_name_the_cause() {
    let cases = [
        (spec(CoinFlip, 100, "{}"), 1, "about 3.3 × 10^21 attempts"),
        (spec(Reject, 300, r#"{"length": 3}"#), 1, "hopeless"),
        (spec(CompositionTriangle, 19_000, r#"{"length": 1000, "maxPart": 20}"#), 1, "hopeless"),
        (spec(CompositionTriangle, 20_000, r#"{"length": 1000}"#), 1000, "limit on the expected"),
        (spec(Slice, 6, r#"{"length": 3}"#), 1, "slice cannot honour rules"),
        (spec(Boltzmann, 6, r#"{"maxCopies": 1}"#), 1, "no rule but length"),
        (spec(Boltzmann, 5, r#"{"length": 10}"#), 1, "No partition"),
        (spec(Unrank, 5, r#"{"length": 10}"#), 1, "No partition"),
        (spec(Reject, 5, r#"{"length": 10}"#), 1, "No partition"),
        (spec(CompositionBars, 13, r#"{"length": 4, "maxPart": 3}"#), 1, "4 entries of at most 3"),
        (spec(CompositionExact, 3, r#"{"length": 4, "minPart": 1}"#), 1, "4 entries of at least 1"),
        (spec(LargestFirst, 4001, "{}"), 1, "limit on n for Algorithm 3"),
        (spec(Slice, 6, "{}"), 1 << 52, "limit on the expected steps"),
        (spec(NijenhuisWilf, 1000, "{}"), 1_000_000, "limit on the parts"),
    ];
    for (spec, draws, cause) in cases {
        let message = tally(&spec, run(draws)).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    assert!(law(&Spec::new(Boltzmann, 1_000_000_000)).is_err());
    assert!(law(&Spec::new(CornerWalk, 46)).is_err());
}

/// The engine-API tests hold the wasm to the same file.
#[test]
fn seeded_draws_are_pinned() {
    let pinned = include_str!("../../../tests/reference/seeded.json");
    let cases: Vec<serde_json::Value> = serde_json::from_str(pinned).unwrap();
    for case in &cases {
        let spec: Spec = serde_json::from_value(case["spec"].clone()).unwrap();
        let run: Run = serde_json::from_value(case["run"].clone()).unwrap();
        let draws = sample(&spec, run).unwrap();
        let start: Vec<_> = draws[0].iter().take(8).collect();
        let fold = |sum: u64, &part: &u32| (31 * sum + u64::from(part)) % 1_000_000_007;
        assert_eq!(serde_json::json!(start), case["start"], "{spec:?}");
        assert_eq!(draws.iter().flatten().fold(0, fold), case["checksum"], "{spec:?}");
        assert_eq!(tally(&spec, run).unwrap().attempts, case["attempts"], "{spec:?}");
    }
    for sampler in SamplerId::ALL {
        assert!(cases.iter().any(|case| case["spec"]["sampler"] == sampler.id()), "{sampler:?}");
    }
}

#[test]
fn big_choices_are_even() {
    // A bound of three quarters of a power of two shows any modulo bias at once.
    for shift in [0, 30, 40, 62, 200] {
        let (bound, mut random, mut counts) = (UBig::from(3u8) << shift, Random::new(1), [0; 3]);
        (0..6000)
            .for_each(|_| counts[usize::try_from(random.below_big(&bound) >> shift).unwrap()] += 1);
        assert_eq!(judge(&counts, &[1.0 / 3.0; 3]).verdict, Verdict::Consistent);
        assert_eq!(judge(&counts, &[0.5, 0.25, 0.25]).verdict, Verdict::Biased);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn draws_obey_any_rules(n in 0u32..18, rules in any_rules()) {
        let members = members(n, &rules);
        for sampler in [Unrank, Reject] {
            match sample(&Spec { sampler, n, rules: rules.clone() }, run(5)) {
                Ok(draws) => prop_assert!(draws.iter().all(|draw| members.iter().any(|member| member.parts() == draw))),
                Err(_) => prop_assert!(members.is_empty()),
            }
        }
    }
}
