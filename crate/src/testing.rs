//! Brute force and reference values for tests, independent of the code under test.

use proptest::test_runner::{Config, RngSeed};

use crate::Partition;

pub(crate) fn partition(parts: &[u32]) -> Partition {
    Partition::new(parts).unwrap()
}

/// All partitions of `n`, from 1+…+1 up to n.
pub(crate) fn partitions_of(n: u32) -> Vec<Partition> {
    fn extend(parts: &mut Vec<u32>, rest: u32, found: &mut Vec<Partition>) {
        if rest == 0 {
            found.push(partition(parts));
        }
        for part in 1..=rest.min(parts.last().copied().unwrap_or(rest)) {
            parts.push(part);
            extend(parts, rest - part, found);
            parts.pop();
        }
    }
    let mut found = Vec::new();
    extend(&mut Vec::new(), n, &mut found);
    found
}

pub(crate) fn partitions_up_to(n: u32) -> impl Iterator<Item = Partition> {
    (0..=n).flat_map(partitions_of)
}

/// One list from the reference values, which come from FLINT, SciPy and brute force.
pub(crate) fn reference(key: &str) -> Vec<serde_json::Value> {
    list_in(include_str!("../../tests/reference/values.json"), key)
}

/// One list from the exact tails, distances and product forms, which come from brute force.
pub(crate) fn research(key: &str) -> Vec<serde_json::Value> {
    list_in(include_str!("../../tests/reference/research.json"), key)
}

fn list_in(json: &str, key: &str) -> Vec<serde_json::Value> {
    let values: serde_json::Value = serde_json::from_str(json).unwrap();
    values[key].as_array().unwrap().clone()
}

/// Property-test settings that try the same cases on every run.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
