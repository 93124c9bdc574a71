//! Ranking under any mix of rules: go down the sizes and decide how often each is taken.
//!
//! Those that take no further part k come before those that do, and the layer below k counts
//! them. So an index takes a part k, and drops by that count, for as long as it is not below it.

use dashu_int::UBig;

use super::found::Found;
use crate::Result;
use crate::limits::rules::RULES_STEPS;
use crate::rules::cost::Cost;
use crate::rules::layer::{self, Layer};
use crate::rules::numbers::{Numbers, is_less, subtract, to_big};
use crate::rules::plan::Plan;

#[derive(Debug, Clone)]
pub(super) struct BySizes {
    plan: Plan,
    last: Layer,
    /// The layer below each size. Without them, each call works back from the last layer.
    kept: Option<Vec<Layer>>,
}

/// A partition that is being decoded.
#[derive(Clone, Copy)]
struct Begun {
    used: u32,
    rest: u32,
    /// The largest part that may come next.
    ceiling: u32,
}

impl BySizes {
    /// Layers are kept while they fit 32 MB.
    pub const KEPT_DIGITS: f64 = 4e6;

    /// The cost, and whether all layers are kept in memory. If not, each is recomputed from the
    /// next by undoing a size. Under a gap of 2 or more that cannot be undone, so they are always
    /// kept.
    pub fn cost(plan: &Plan, kept_digits: f64) -> (Cost, bool) {
        let (Cost { steps, digits }, all) = layer::cost(plan);
        if plan.gap >= 2 || all <= kept_digits {
            (Cost { steps, digits: digits + all }, true)
        } else {
            (Cost { steps: 2.0 * steps, digits }, false)
        }
    }

    pub fn new(plan: Plan, kept_digits: f64, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        let (cost, keeps_layers) = Self::cost(&plan, kept_digits);
        cost.check()?;
        let mut kept = keeps_layers.then(Vec::new);
        let last = layer::build(&plan, progress, |size, layer| {
            if let Some(kept) = &mut kept {
                kept.push(layer.cropped(size.part));
            }
        });
        Ok(Self { plan, last, kept })
    }

    pub fn count(&self) -> UBig {
        self.last.total()
    }

    /// Shows `visit` each size from the largest down, with the layer below it, while it says yes.
    fn descend(&self, mut visit: impl FnMut(u32, &Layer) -> bool) {
        let mut sizes = self.plan.sizes.iter().rev();
        if let Some(kept) = &self.kept {
            sizes.zip(kept.iter().rev()).all(|(size, layer)| visit(size.part, layer));
        } else {
            let mut layer = self.last.clone();
            sizes.all(|&size| {
                layer.withdraw(size);
                visit(size.part, &layer)
            });
        }
    }

    pub fn terms(&self, parts: &[u32]) -> Vec<UBig> {
        let mut terms = Vec::with_capacity(parts.len());
        let mut rest = self.plan.sum;
        self.descend(|part, layer| {
            while parts.get(terms.len()) == Some(&part) {
                terms.push(layer.ways(terms.len() as u32, rest).map_or(UBig::ZERO, to_big));
                rest -= part;
            }
            rest > 0
        });
        terms
    }

    pub fn decode(
        &self,
        indices: &[UBig],
        found: &mut Found,
        progress: &mut dyn FnMut(f64),
    ) -> Result<()> {
        let Plan { sum, gap, .. } = self.plan;
        RULES_STEPS.check(indices.len() as u64 * self.plan.sizes.len() as u64)?;
        let mut indices = Numbers::from_big(indices, self.plan.width());
        let mut all = vec![Begun { used: 0, rest: sum, ceiling: sum }; indices.len()];
        let mut outcome = Ok(());
        self.descend(|part, layer| {
            outcome = all.iter_mut().enumerate().try_for_each(|(place, begun)| {
                while part <= begun.ceiling {
                    let index = indices.get_mut(place);
                    match layer.ways(begun.used, begun.rest) {
                        Some(without) if !is_less(index, without) => subtract(index, without),
                        _ => break,
                    }
                    let rest = begun.rest - part;
                    let ceiling = rest.min(part.saturating_sub(gap));
                    *begun = Begun { used: begun.used + 1, rest, ceiling };
                    found.push(place, part)?;
                }
                Ok(())
            });
            progress((1.0 - f64::from(part) / f64::from(sum)).powi(2));
            outcome.is_ok()
        });
        outcome
    }
}
