//! Work and memory, estimated before they are spent.

use std::f64::consts::{E, LOG2_E, PI};

use super::numbers::DIGIT_BITS;
use crate::Result;
use crate::limits::rules::{RULES_MEGABYTES, RULES_STEPS};

/// What a calculation takes, at most. Floats, so that no product wraps.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Cost {
    /// Additions of one digit.
    pub steps: f64,
    /// Digits held at once, of eight bytes each.
    pub digits: f64,
}

impl Cost {
    /// Some passes over one power series up to q^`n`.
    pub fn of_passes(passes: u32, n: u32, width: usize) -> Self {
        let digits = (f64::from(n) + 1.0) * width as f64;
        Self { steps: f64::from(passes) * digits, digits }
    }

    pub fn check(self) -> Result<()> {
        RULES_STEPS.check(self.steps as u64)?;
        RULES_MEGABYTES.check((self.digits * 8e-6).ceil() as u64)
    }
}

/// Enough digits for the number of partitions of `n` (or less) that have at most `freedom` parts,
/// or that use only `freedom` given sizes.
///
/// With d for `freedom`: either way the partition is told by d numbers with a sum of at most n,
/// and there are C(n+d, d) ≤ (e(n+d)/d)^d such tuples. Besides, p(n) < exp(π√(2n/3)).
pub(crate) fn width_for(n: u32, freedom: u32) -> usize {
    let (n, d) = (f64::from(n), f64::from(freedom.max(1)));
    let bits = (PI * (2.0 * n / 3.0).sqrt() * LOG2_E).min(d * libm::log2(E * (n + d) / d));
    (bits + 1.0) as usize / DIGIT_BITS + 1
}
