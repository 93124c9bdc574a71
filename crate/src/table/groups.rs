//! Adding up values that share a label.

use rustc_hash::FxHashMap;

/// Sums by label, in the order in which the labels first stand.
#[derive(Default)]
pub(super) struct Groups<'a> {
    places: FxHashMap<&'a str, usize>,
    pub labels: Vec<String>,
    pub sums: Vec<u64>,
}

impl<'a> Groups<'a> {
    /// Adds `value` to the label's sum, and says whether the label is new.
    pub fn add(&mut self, label: &'a str, value: u64) -> bool {
        let place = *self.places.entry(label).or_insert(self.sums.len());
        let is_new = place == self.sums.len();
        if is_new {
            self.labels.push(label.into());
            self.sums.push(0);
        }
        self.sums[place] = self.sums[place].saturating_add(value);
        is_new
    }
}
