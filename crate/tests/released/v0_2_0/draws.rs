//! The seeded draws that the release added.

use partition_explorer::sample::{self, Run, SamplerId, Spec};
use partition_explorer::{Result, Rules, UniformPartition};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::v0_1_0::answers::digest;

#[test]
fn the_triangle_draws_as_released() -> Result<()> {
    let rules = Rules { length: Some(4), max_part: Some(12), ..Rules::default() };
    let mut found = Vec::new();
    for n in [6, 19, 30] {
        let spec = Spec { sampler: SamplerId::CompositionTriangle, n, rules: rules.clone() };
        let run = Run { draws: 500, seed: Some(n.into()) };
        found.push((sample::sample(&spec, run)?, sample::tally(&spec, run)?));
    }
    assert_eq!(digest(&found), 0x1b9c540e9f0cc0e7);
    Ok(())
}

#[test]
fn a_callers_own_generator_draws_as_released() -> Result<()> {
    let length = Rules { length: Some(10), ..Rules::default() };
    let distinct = Rules { max_copies: Some(1), ..Rules::default() };
    let distributions = [
        UniformPartition::new(6)?,
        UniformPartition::new(1000)?,
        UniformPartition::new(100_000)?,
        UniformPartition::with_rules(300, &length)?,
        UniformPartition::with_rules(300, &distinct)?,
    ];
    let draws = distributions.map(|uniform| {
        Xoshiro256PlusPlus::seed_from_u64(1).sample_iter(uniform).take(20).collect::<Vec<_>>()
    });
    assert_eq!(digest(&draws), 0xebaa46d123f34b11);
    Ok(())
}
