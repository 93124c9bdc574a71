//! What an algorithm tells whoever watches it, from the code that makes every other draw.

mod action;

use dashu_int::UBig;
use dashu_ratio::RBig;
use serde::Serialize;

pub use action::TraceAction;

use crate::Fraction;

/// Hears what an algorithm does. A step is only built if somebody listens.
pub(super) trait Observer {
    fn see(&mut self, step: impl FnOnce() -> TraceStep);
}

/// Compiles to nothing.
pub(super) struct Unobserved;

impl Observer for Unobserved {
    #[inline(always)]
    fn see(&mut self, _: impl FnOnce() -> TraceStep) {}
}

impl Observer for Vec<TraceStep> {
    fn see(&mut self, step: impl FnOnce() -> TraceStep) {
        let mut step = step();
        step.path = self.last().and_then(|last| last.path.clone());
        if let Some(TraceChoice { options, total, chosen }) = &step.choice {
            let before = step
                .path
                .map_or(RBig::ONE, |path| RBig::from_parts(path.numerator, path.denominator));
            step.path = Some((before * &options[*chosen as usize].weight / total).into());
        }
        self.push(step);
    }
}

/// One thing that an algorithm did.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TraceStep {
    /// What it did.
    pub action: TraceAction,
    /// The rows or entries afterwards, which need not be in order yet.
    pub rows: Vec<u32>,
    /// What else could have happened, if it was an exact random choice.
    pub choice: Option<TraceChoice>,
    /// The probability of all such choices in this attempt so far.
    pub path: Option<Fraction>,
}

/// A random choice: each option has the probability weight / total.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TraceChoice {
    /// The options that were possible.
    pub options: Vec<TraceOption>,
    /// The sum of their weights.
    #[serde(with = "crate::big")]
    pub total: UBig,
    /// The place in `options` of the one that was taken.
    pub chosen: u32,
}

/// One option of a [`TraceChoice`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TraceOption {
    /// A part, row, entry or place, as the action says; for [`TraceAction::Append`], part and copies.
    pub label: Vec<u32>,
    /// Its weight, above 0.
    #[serde(with = "crate::big")]
    pub weight: UBig,
}

impl TraceAction {
    pub(super) fn giving(self, rows: &[u32]) -> TraceStep {
        TraceStep { action: self, rows: rows.to_vec(), choice: None, path: None }
    }
}

impl TraceStep {
    /// Adds a choice among labelled weights.
    pub(super) fn among<const N: usize>(
        self,
        options: impl IntoIterator<Item = ([u32; N], UBig)>,
        chosen: [u32; N],
    ) -> Self {
        let possible = options.into_iter().filter(|(_, weight)| !weight.is_zero());
        let options: Vec<_> =
            possible.map(|(label, weight)| TraceOption { label: label.to_vec(), weight }).collect();
        let total = options.iter().map(|option| &option.weight).sum();
        let chosen = options.iter().take_while(|option| option.label != chosen).count() as u32;
        Self { choice: Some(TraceChoice { options, total, chosen }), ..self }
    }

    /// Adds a choice among equally likely options.
    pub(super) fn evenly_among(self, options: impl IntoIterator<Item = u32>, chosen: u32) -> Self {
        let mut options: Vec<_> = options.into_iter().collect();
        options.sort_unstable();
        self.among(options.into_iter().map(|option| ([option], UBig::ONE)), [chosen])
    }
}
