//! Labels that repeat: the sites and species of a long table.

use rustc_hash::FxHashMap;

use super::cell::Cell;
use super::columns::Columns;
use super::items::Item;
use super::layout::Table;
use super::{TableError, TableNote};
use crate::Result;

/// Repeats are sought in this many columns.
const COLUMNS_TRIED: usize = 50;

/// Sums by label, in the order in which the labels first stand.
#[derive(Default)]
pub(super) struct Groups<'a> {
    places: FxHashMap<&'a str, usize>,
    pub labels: Vec<String>,
    pub sums: Vec<u64>,
}

impl<'a> Groups<'a> {
    /// Whether the label is new.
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

/// Each row's label in a column. Where no label stands twice, each holds for the empty cells below
/// it, as in a merged cell.
pub(super) fn of_rows<'a>(table: &'a Table, place: usize) -> Vec<&'a str> {
    let mut seen = Groups::default();
    let mut written = table.body().map(|row| row.text(place)).filter(|text| !text.is_empty());
    let is_merged = written.all(|text| seen.add(text, 0));
    let mut above = "";
    let label = |text: &'a str| {
        if !text.is_empty() || !is_merged {
            above = text;
        }
        above
    };
    table.rows.iter().map(|row| row.text(place)).map(label).collect()
}

/// Where no column tells the `counted` rows apart, they may be several sites, or individuals. A
/// few namesakes are only noted.
pub(super) fn check_repeats(
    columns: &Columns,
    place: usize,
    counted: &[&Item],
) -> Result<Option<TableNote>> {
    // How many labels a column has, how many of its cells repeat one, and the first that does.
    let survey = |at: usize| {
        let mut seen = Groups::default();
        let written = counted.iter().map(|item| item.row.text(at)).filter(|text| !text.is_empty());
        let repeats: Vec<_> = written.filter(|text| !seen.add(text, 0)).collect();
        (seen.sums.len(), repeats.len(), repeats.first().copied())
    };
    let all = 0..columns.names.len().min(COLUMNS_TRIED);
    let of_labels = all.clone().rev().filter(|&at| columns.has_labels(at) && at != place);
    let finest = of_labels.map(|at| (at, survey(at))).max_by_key(|(_, (labels, ..))| *labels);
    let Some((finest, (2.., repeats, Some(label)))) = finest else { return Ok(None) };
    let rows = counted.len();
    let could_be_sites = |at: usize| {
        (columns.has_labels(at) || at < place) && at != finest && (2..rows).contains(&survey(at).0)
    };
    let could_be_ids = counted.is_sorted_by(|above, below| above.value < below.value);
    let (column, label) = (columns.names[finest].clone(), Cell::new(label).quoted());
    if 3 * repeats >= rows
        || 10 * repeats >= rows && (could_be_ids || all.clone().any(could_be_sites))
    {
        return Err(TableError::RepeatedLabels { column, label }.into());
    }
    Ok(Some(TableNote::RepeatedLabel { column, label }))
}
