//! Uniform partitions as a `rand` distribution.

use rand::Rng;
use rand::distr::Distribution;

use super::algorithm::Algorithm;
use super::boltzmann::Boltzmann;
use super::nijenhuis_wilf::NijenhuisWilf;
use super::outcomes::no_partitions;
use super::trace::Unobserved;
use super::{Random, SamplerId, Spec};
use crate::limits::sample::NIJENHUIS_WILF;
use crate::order::Family;
use crate::rules::Rules;
use crate::{Partition, Result};

/// The uniform distribution on the partitions of n, for any generator of the `rand` crate.
///
/// ```
/// use partition_explorer::UniformPartition;
/// use rand::prelude::*;
///
/// let uniform = UniformPartition::new(1_000)?;
/// let partition = rand::rng().sample(&uniform);
/// assert_eq!(partition.size(), 1_000);
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Precision and cost
///
/// | set | method | uniform | set-up | a draw |
/// | --- | --- | --- | --- | --- |
/// | n ≤ 50,000 | Nijenhuis and Wilf | exactly | p(0), …, p(n) | O(n) |
/// | larger n | probabilistic divide and conquer | up to `f64` rounding | none to speak of | about n^¾ |
/// | under rules | unranking | exactly | as counting | O(n) if the tables fit 32 MB, or else as counting |
///
/// For many draws from a large family under rules, a [`Sampler`](super::Sampler) is faster: it
/// unranks them together.
#[derive(Debug, Clone)]
pub struct UniformPartition(Method);

#[derive(Debug, Clone)]
enum Method {
    Exact(NijenhuisWilf),
    Large(Boltzmann),
    UnderRules(Box<Family>),
}

impl UniformPartition {
    /// On all the partitions of `n`.
    ///
    /// # Errors
    ///
    /// If `n` is past [`BOLTZMANN`](crate::limits::sample::BOLTZMANN).
    pub fn new(n: u32) -> Result<Self> {
        Ok(Self(if NIJENHUIS_WILF.check(n).is_ok() {
            Method::Exact(NijenhuisWilf::for_size(n)?)
        } else {
            Method::Large(Boltzmann::new(&Spec::new(SamplerId::Boltzmann, n), &mut |_| {})?)
        }))
    }

    /// On the partitions of `n` that obey `rules`.
    ///
    /// # Errors
    ///
    /// As [`Family::with_rules`], and with the reason if no partition obeys them.
    pub fn with_rules(n: u32, rules: &Rules) -> Result<Self> {
        if rules.is_unrestricted() {
            return Self::new(n);
        }
        let family = Family::with_rules(n, rules)?;
        if family.count().is_zero() {
            return Err(no_partitions(n, rules));
        }
        Ok(Self(Method::UnderRules(Box::new(family))))
    }
}

impl Distribution<Partition> for UniformPartition {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Partition {
        let (mut random, mut parts) = (Random::from_generator(rng), Vec::new());
        match &self.0 {
            Method::Exact(method) => method.draw(&mut random, &mut parts, &mut Unobserved),
            Method::Large(method) => {
                let mut found = Vec::new();
                while !method.try_once(&mut random, &mut found, &mut parts, &mut Unobserved) {}
            }
            Method::UnderRules(family) => {
                let index = random.below_big(family.count());
                return family.unrank(&index).expect("one member is within the limits");
            }
        }
        Partition::from_sorted(parts)
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;
    use rand::rngs::StdRng;
    use rand_xoshiro::Xoshiro256PlusPlus;

    use super::*;
    use crate::rules::tests::{members, rules};
    use crate::sample::{Run, sample};
    use crate::stats::judge;

    #[test]
    fn it_is_uniform_where_a_biased_sampler_is_not() {
        let tail = |all: &[Partition], draws: &[Partition]| {
            let count = |member| draws.iter().filter(|&draw| draw == member).count() as u64;
            let counts: Vec<_> = all.iter().map(count).collect();
            assert_eq!(counts.iter().sum::<u64>(), 5_000);
            judge(&counts, &vec![1.0 / all.len() as f64; all.len()]).chi_square.tail
        };
        for (n, rules) in [(8, rules("{}")), (16, rules(r#"{"maxCopies": 2, "length": 5}"#))] {
            let uniform = UniformPartition::with_rules(n, &rules).unwrap();
            let draws: Vec<_> = uniform.sample_iter(StdRng::seed_from_u64(1)).take(5_000).collect();
            assert!(tail(&members(n, &rules), &draws) > 1e-3);
        }
        let walks =
            sample(&Spec::new(SamplerId::CornerWalk, 8), Run { draws: 5_000, seed: Some(1) });
        let walks: Vec<_> = walks.unwrap().into_iter().map(Partition::from_sorted).collect();
        assert!(tail(&members(8, &rules("{}")), &walks) < 1e-9);
    }

    #[test]
    fn the_crates_own_generator_gives_the_samplers_draws() {
        for (sampler, n) in [(SamplerId::NijenhuisWilf, 0), (SamplerId::Boltzmann, 50_001)] {
            let generator = Xoshiro256PlusPlus::seed_from_u64(7);
            let draws = UniformPartition::new(n).unwrap().sample_iter(generator).take(3);
            let expected = sample(&Spec::new(sampler, n), Run { draws: 3, seed: Some(7) });
            assert_eq!(Ok(draws.map(Vec::from).collect()), expected);
        }
    }

    #[test]
    fn empty_and_oversized_sets_are_refused() {
        assert!(UniformPartition::with_rules(7, &rules(r#"{"partsIn": [2, 4]}"#)).is_err());
        assert!(UniformPartition::new(u32::MAX).is_err());
    }
}
