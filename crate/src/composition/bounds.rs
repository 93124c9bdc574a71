//! The rules that compositions can honour.

use crate::Result;
use crate::input::InputError;
use crate::limits::composition::{TUPLE_LENGTH, TUPLE_SUM};
use crate::rules::Rules;
use crate::rules::plan::length_range;

/// Parts from `least..=most` that add up to `sum`. `least` is 0 only if the length is fixed.
#[derive(Debug, Clone, Copy)]
pub(super) struct Bounds {
    pub sum: u32,
    pub least: u32,
    /// At most `sum`.
    pub most: u32,
    pub shortest: u32,
    /// Absent if it rules nothing out.
    pub longest: Option<u32>,
}

impl Bounds {
    pub fn new(sum: u32, rules: &Rules) -> Result<Self> {
        let Rules { length, min_length, max_length, min_part, max_part, .. } = *rules;
        let known =
            Rules { length, min_length, max_length, min_part, max_part, ..Rules::default() };
        let (least, most) = (min_part.unwrap_or(0), max_part.unwrap_or(sum).min(sum));
        if *rules != known || (least == 0 && length.is_none()) {
            return Err(InputError::TupleRules.into());
        }
        TUPLE_SUM.check(sum)?;
        let (shortest, longest) = length_range(rules);
        let binds = longest <= shortest || least == 0 || longest < sum / least;
        let longest = binds.then_some(longest);
        TUPLE_LENGTH.check(longest.unwrap_or(shortest))?;
        // If no part fits, the empty composition is the only candidate.
        let longest = if least > most { Some(0) } else { longest };
        Ok(Self { sum, least, most, shortest, longest })
    }

    /// Whether the bounds clash at first sight.
    pub fn is_contradictory(self) -> bool {
        self.longest.is_some_and(|longest| longest < self.shortest)
            || u64::from(self.shortest) * u64::from(self.least) > u64::from(self.sum)
    }

    /// Whether `used` parts can be followed by more (or none) that add up to `rest`.
    pub fn can_finish(self, used: u32, rest: u32) -> bool {
        let needed = if rest == 0 { 0 } else { rest.div_ceil(self.most.max(1)) };
        let fewest = needed.max(self.shortest.saturating_sub(used));
        // It is enough to try the fewest parts that can reach `rest`: if they overshoot it, so do
        // more.
        self.longest.is_none_or(|longest| used + fewest <= longest)
            && (fewest * self.least..=fewest * self.most).contains(&rest)
    }

    /// The name of a rule that `parts` breaks.
    pub fn broken_by(self, parts: &[u32]) -> Option<&'static str> {
        let is_fixed = self.longest == Some(self.shortest);
        let on_length = |rule| if is_fixed { "length" } else { rule };
        let breaches = [
            ("n", parts.iter().copied().map(u64::from).sum::<u64>() != u64::from(self.sum)),
            ("minPart", parts.iter().any(|&part| part < self.least)),
            ("maxPart", parts.iter().any(|&part| part > self.most)),
            (on_length("minLength"), parts.len() < self.shortest as usize),
            (on_length("maxLength"), self.longest.is_some_and(|most| parts.len() > most as usize)),
        ];
        breaches.into_iter().find_map(|(rule, is_broken)| is_broken.then_some(rule))
    }
}
