//! Seeded draws: a teacher's link must show the same ones for ever.

use partition_explorer::UBig;
use partition_explorer::rules::Rules;
use partition_explorer::sample::{self, Random, Run, Sampler, SamplerId, Spec};

use super::answers::digest;

/// The digest of the draws, their tally and the stories of the first ones.
fn draws(sampler: SamplerId, sizes: &[u32], rules: &Rules) -> u64 {
    let of_size = |&n: &u32| {
        let spec = Spec { sampler, n, rules: rules.clone() };
        let run = Run { draws: if n <= 20 { 500 } else { 20 }, seed: Some(n.into()) };
        let trace = |earlier| sample::trace(&spec, 1, earlier).ok();
        (sample::sample(&spec, run).unwrap(), sample::tally(&spec, run).unwrap(), [0, 7].map(trace))
    };
    digest(&sizes.iter().map(of_size).collect::<Vec<_>>())
}

#[test]
fn partitions_are_drawn_as_released() {
    let sizes = [0, 1, 2, 3, 6, 7, 8, 9, 12, 15, 16, 17, 20, 31, 32, 33, 63, 64, 65, 500];
    let samplers = [
        (SamplerId::Slice, &sizes[..]),
        (SamplerId::CornerWalk, &sizes),
        (SamplerId::LargestFirst, &sizes),
        (SamplerId::NijenhuisWilf, &sizes),
        (SamplerId::CoinFlip, &sizes[..13]),
        (SamplerId::Unrank, &sizes),
        (SamplerId::Reject, &sizes),
        (SamplerId::Boltzmann, &sizes),
        (SamplerId::Plancherel, &sizes),
    ];
    let found = samplers.map(|(sampler, sizes)| draws(sampler, sizes, &Rules::default()));
    assert_eq!(
        found,
        [
            0x664a2157a2f00058,
            0xa5f04222d07b4394,
            0x68feb7793fe75d05,
            0xb37d4631c1a1c5de,
            0x701955ba29a7acef,
            0x46513c03056775b9,
            0xb564e44eff5aa89,
            0x6ecb9789109a5ed1,
            0x6a27d9a8356a025f
        ]
    );
}

#[test]
fn draws_under_rules_are_as_released() {
    let length = Rules { length: Some(4), ..Rules::default() };
    let bounded = Rules { max_part: Some(12), ..length.clone() };
    let samplers = [
        (SamplerId::Unrank, &bounded),
        (SamplerId::Reject, &bounded),
        (SamplerId::Boltzmann, &length),
        (SamplerId::CompositionExact, &bounded),
        (SamplerId::CompositionBars, &bounded),
        (SamplerId::CompositionMarginal, &bounded),
    ];
    let found = samplers.map(|(sampler, rules)| draws(sampler, &[6, 19, 30], rules));
    assert_eq!(
        found,
        [
            0x7c41f375515b3311,
            0x1835538b9b92a74c,
            0x29cdac70d15d104e,
            0x62c218bf7a769c01,
            0x4dc13543e4ed3375,
            0xaa80248599d18f75
        ]
    );
}

#[test]
fn a_sampler_and_its_generator_are_as_released() {
    let mut sampler = Sampler::new(&Spec::new(SamplerId::CoinFlip, 6), 1, &mut |_| {}).unwrap();
    let attempts: Vec<_> = (0..50).map(|_| sampler.attempt().map(<[u32]>::to_vec)).collect();
    sampler.restart(1);
    assert_eq!(sampler.draw(), [3, 3]);

    let mut random = Random::new(1);
    let big = random.below_big(&UBig::from(10u8).pow(30)).to_string();
    let choices = (random.below(1000), random.below(1 << 40), random.unit(), big);
    assert_eq!([digest(&attempts), digest(&choices)], [0x4a7cb53a9ff09931, 0xc381f278863b9416]);
}
