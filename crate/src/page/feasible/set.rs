//! A feasible set, and uniform draws from it.

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use crate::input::InputError;
use crate::limits::feasible::{FEASIBLE_PARTS, FEASIBLE_TOTAL};
use crate::order::Family;
use crate::order::by_rows::ByRows;
use crate::rules::shortcuts::BoxPlan;
use crate::rules::{self, Rules, RulesError, why_empty};
use crate::sample::{Random, Sampler, SamplerId, Spec};
use crate::{Error, Partition, Result};

/// Members are written with all their parts, zeros included.
pub(crate) type Member = Vec<u32>;

/// All ways to share `total` among `parts`, largest share first.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct FeasibleSet {
    pub total: u32,
    pub parts: u32,
    /// Whether a share may be 0.
    pub zeros: bool,
}

impl FeasibleSet {
    /// Refuses a set that is too large or empty.
    pub fn check(self) -> Result<()> {
        FEASIBLE_TOTAL.check(self.total)?;
        FEASIBLE_PARTS.check(self.parts)?;
        if let Some((name, _)) =
            [("Q", self.total), ("N", self.parts)].iter().find(|(_, value)| *value == 0)
        {
            return Err(InputError::TooSmall { name: name.to_string(), least: 1 }.into());
        }
        if self.total < self.parts * self.least_part() {
            return Err(
                RulesError::EmptyFamily { reason: why_empty(self.total, &self.rules()) }.into()
            );
        }
        Ok(())
    }

    pub fn least_part(self) -> u32 {
        u32::from(!self.zeros)
    }

    /// What is left to share out once each part has its least.
    pub fn spare_cells(self) -> u32 {
        self.total - self.least_part() * self.parts
    }

    /// The tables of Locey's method.
    pub fn by_rows(self) -> Result<ByRows> {
        self.check()?;
        let (cells, base) = (self.spare_cells(), self.least_part());
        ByRows::new(BoxPlan { cells, rows: self.parts, columns: cells, base, gap: 0 }, &mut |_| {})
    }

    pub fn rules(self) -> Rules {
        let length = Some(self.parts).filter(|_| !self.zeros);
        Rules { length, max_length: Some(self.parts), ..Rules::default() }
    }

    pub fn count(self, progress: &mut dyn FnMut(f64)) -> Result<UBig> {
        self.check()?;
        rules::count(self.total, &self.rules(), progress)
    }

    pub fn sampler(
        self,
        sampler: SamplerId,
        seed: u64,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Sampler> {
        self.check()?;
        Sampler::new(&Spec { sampler, n: self.total, rules: self.rules() }, seed, progress)
    }

    pub fn member(self, parts: &[u32]) -> Member {
        let mut member = parts.to_vec();
        member.resize(self.parts as usize, 0);
        member
    }

    pub fn members(self, partitions: Vec<Partition>) -> Vec<Member> {
        partitions.into_iter().map(|partition| self.member(partition.parts())).collect()
    }
}

/// A stream of uniform members: by Locey's method where its tables fit the limits.
pub(crate) struct Draws {
    set: FeasibleSet,
    seed: u64,
    random: Random,
    /// The sampler by divide and conquer, set up only if Locey's tables are past the limits.
    stand_in: Option<Sampler>,
}

impl Draws {
    pub fn new(set: FeasibleSet, seed: u64) -> Self {
        Self { set, seed, random: Random::new(seed), stand_in: None }
    }

    pub fn sampler(&self) -> SamplerId {
        if self.stand_in.is_some() { SamplerId::Boltzmann } else { SamplerId::Unrank }
    }

    pub fn take(&mut self, draws: usize, progress: &mut dyn FnMut(f64)) -> Result<Vec<Member>> {
        let set = self.set;
        set.check()?;
        if self.stand_in.is_none() {
            let unranked = Family::new(set.total, &set.rules(), &mut |_| {}).and_then(|family| {
                let indices: Vec<_> =
                    (0..draws).map(|_| self.random.below_big(family.count())).collect();
                family.unrank_reporting(&indices, progress)
            });
            if !matches!(unranked, Err(Error::Limit(_))) {
                return Ok(set.members(unranked?));
            }
        }
        // Divide and conquer cannot draw parts of 0. So add 1 to each part, draw, and take it off
        // again.
        let loan = u32::from(set.zeros);
        let rules = Rules { length: Some(set.parts), ..Rules::default() };
        let spec = Spec { sampler: SamplerId::Boltzmann, n: set.total + loan * set.parts, rules };
        let sampler = match &mut self.stand_in {
            Some(sampler) => sampler,
            none => none.insert(Sampler::new(&spec, self.seed, &mut |_| {})?),
        };
        sampler.plan(draws as u64)?;
        let draw = |done: usize| {
            progress(done as f64 / draws as f64);
            sampler.draw().iter().map(|part| part - loan).collect()
        };
        Ok((0..draws).map(draw).collect())
    }
}
