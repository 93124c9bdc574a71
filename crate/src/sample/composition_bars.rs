//! Tuples by stars and bars: put k − 1 bars on n + k − 1 places, all placings equally likely, and
//! count the stars between them. Start over if an entry exceeds the bound.

use super::algorithm::{Acceptance, Algorithm, Cost};
use super::outcome::Outcome;
use super::outcomes::some_tuples;
use super::trace::{Observer, TraceAction};
use super::{Random, Spec};
use crate::Result;
use crate::composition::Tuples;

pub(super) struct CompositionBars {
    tuples: Tuples,
    /// Which places hold a bar; none between attempts.
    taken: Vec<bool>,
    bars: Vec<u32>,
}

impl Algorithm for CompositionBars {
    const DRAWS_TUPLES: bool = true;

    fn new(spec: &Spec, _: &mut dyn FnMut(f64)) -> Result<Self> {
        let tuples = some_tuples(spec.n, &spec.rules)?;
        let places = (tuples.sum + tuples.length).saturating_sub(1);
        Ok(Self { tuples, taken: vec![false; places as usize], bars: Vec::new() })
    }

    fn attempt(
        &mut self,
        random: &mut Random,
        entries: &mut impl Outcome,
        observer: &mut impl Observer,
    ) -> bool {
        let Self { tuples, taken, bars } = self;
        if tuples.length == 0 {
            return true;
        }
        let places = taken.len() as u32;
        bars.clear();
        while bars.len() + 1 < tuples.length as usize {
            let place = random.below_u32(places);
            if !std::mem::replace(&mut taken[place as usize], true) {
                bars.push(place);
                observer.see(|| {
                    let free =
                        (0..places).filter(|&other| other == place || !taken[other as usize]);
                    let action = TraceAction::PlaceBar { place, places, bars: bars.clone() };
                    action.giving(&[]).evenly_among(free, place)
                });
            }
        }
        bars.iter().for_each(|&place| taken[place as usize] = false);
        bars.sort_unstable();
        let (mut start, mut fits) = (0, true);
        for &bar in bars.iter().chain(&[places]) {
            entries.push(bar - start + tuples.offset);
            fits &= bar - start <= tuples.bound;
            start = bar + 1;
        }
        observer.see(|| TraceAction::ReadBars { fits }.giving(&entries.rows()));
        fits
    }

    fn cost(&self) -> Cost {
        let parts = f64::from(self.tuples.length);
        Cost { steps: 4.0 * parts + 2.0, parts }
    }

    fn acceptance(&self) -> Acceptance {
        Acceptance::exactly(self.tuples.count(), self.tuples.unbounded_count())
    }
}
