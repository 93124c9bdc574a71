//! Three numbers that describe how a total is shared out.

use std::f64::consts::FRAC_2_PI;

use serde::Serialize;

use crate::input::InputError;
use crate::{Partition, Result};

/// How evenly a partition shares out its sum.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "ShapeStatistics"))]
pub struct Statistics {
    /// Evar: 1 − (2/π)·arctan of the population variance of the parts' logarithms. It is 1 when
    /// all parts are equal.
    pub evenness: f64,
    /// The population skewness, which is undefined when all parts are equal.
    pub skewness: Option<f64>,
    /// The middle part, or the mean of the middle two.
    pub median: f64,
}

/// The evenness, skewness and median part. The empty partition has none, and is refused.
///
/// ```
/// let found = partition_explorer::feasible::statistics(&"3+3".parse()?)?;
/// assert_eq!((found.evenness, found.skewness, found.median), (1.0, None, 3.0));
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// If the partition is empty.
pub fn statistics(partition: &Partition) -> Result<Statistics> {
    if partition.length() == 0 {
        return Err(InputError::TooSmall { name: "The number of parts".into(), least: 1 }.into());
    }
    Ok(Statistics::of(partition.parts()))
}

impl Statistics {
    /// `parts` fall, and the first is positive. Zeros count, except in the evenness: 0 has no logarithm.
    pub(crate) fn of(parts: &[u32]) -> Self {
        let positive = &parts[..parts.partition_point(|&part| part > 0)];
        let (spread_of_logarithms, _) =
            moments(positive, |part| libm::log(part / f64::from(parts[0])));
        let (variance, third) = moments(parts, |part| part);
        let middle = [(parts.len() - 1) / 2, parts.len() / 2].map(|place| f64::from(parts[place]));
        Self {
            evenness: 1.0 - FRAC_2_PI * libm::atan(spread_of_logarithms),
            skewness: (variance > 0.0).then(|| third / (variance * variance.sqrt())),
            median: (middle[0] + middle[1]) / 2.0,
        }
    }
}

/// The second and third central moments.
fn moments(parts: &[u32], measure: impl Fn(f64) -> f64) -> (f64, f64) {
    let runs = parts.chunk_by(|one, other| one == other);
    let values: Vec<_> = runs.map(|run| (measure(run[0].into()), run.len() as f64)).collect();
    let mean = |term: &dyn Fn(f64) -> f64| {
        values.iter().map(|&(value, copies)| copies * term(value)).sum::<f64>() / parts.len() as f64
    };
    let centre = mean(&|value| value);
    (mean(&|value| (value - centre).powi(2)), mean(&|value| (value - centre).powi(3)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{partition, reference};

    #[test]
    fn statistics_agree_with_the_reference() {
        for case in reference("shapeStatistics") {
            let parts: Vec<u32> = serde_json::from_value(case["partition"].clone()).unwrap();
            let found = statistics(&partition(&parts)).unwrap();
            assert!((found.evenness - case["evenness"].as_f64().unwrap()).abs() < 1e-12, "{case}");
            assert!((found.skewness.unwrap() - case["skewness"].as_f64().unwrap()).abs() < 1e-12);
        }
        assert_eq!(statistics(&partition(&[9, 4, 1, 1])).unwrap().median, 2.5);
        let equal = statistics(&partition(&[7; 49])).unwrap();
        assert_eq!((equal.evenness, equal.skewness), (1.0, None));
        assert!(statistics(&Partition::default()).is_err());
    }
}
