//! Which counts are totals of the others.
//!
//! Two things can mark a total: it is the sum of its neighbours, and it looks like one, by its label,
//! its lack of a label, or other totals around it. With both, the count is left out. With only one,
//! it is in doubt, unless the sum is so small that it may well be chance.

use super::item::{Fate, Item};
use super::{Doubt, TableNote, vocabulary};

/// Below this, counts that add up are taken for chance.
pub(super) const SMALL: u64 = 10;
/// From this on, two counts seldom add up to a third by chance. Round numbers do so more often, so
/// counts are first divided by their common divisor: 100, 200, 300 is as small as 1, 2, 3.
const LARGE: u64 = 100;
/// At most this many rows, such as a mean or the number of species, stand under a total.
const LONGEST_SUMMARY: usize = 5;

/// The neighbours on one side that add up to a count.
#[derive(Clone, Copy, Default)]
struct Run {
    /// How many of them are above 0. It is 0 if the count is no such sum.
    terms: usize,
    /// They are a whole block: they reach to another total, a gap or the end of the column.
    is_block: bool,
    /// They reach to the end of the column.
    is_all: bool,
}

/// The items that hold a count, in their order.
struct Column<'a, 'b> {
    items: Vec<&'a mut Item<'b>>,
    values: Vec<u64>,
    /// Most of them have a label.
    is_labelled: bool,
}

/// Marks the totals and the doubtful sums among the items. Gives a note for each sum that is kept as
/// chance.
pub(super) fn mark(items: &mut [Item]) -> Vec<TableNote> {
    let has_count = |item: &&mut Item| {
        item.fate == Fate::Counted || item.fate == Fate::Doubtful && item.doubt == Doubt::Annotated
    };
    let items: Vec<_> = items.iter_mut().filter(has_count).collect();
    if items.is_empty() {
        return Vec::new();
    }
    let values = items.iter().map(|item| item.value.unwrap_or(0)).collect();
    let is_labelled = 2 * items.iter().filter(|item| !item.label.is_empty()).count() > items.len();
    let mut column = Column { items, values, is_labelled };
    column.mark_named_ends();
    column.mark_signed();
    let kept: Vec<_> = column.kept().map(|place| column.values[place]).collect();
    // Sorted counts under a total are a ranking. Subtotals would break its order, so it has none.
    let is_ranking = column.adds_up() && (kept.is_sorted() || kept.iter().rev().is_sorted());
    if !is_ranking && !column.mark_nested(false) && is_labelled {
        column.mark_nested(true);
    }
    column.doubt_words();
    column.doubt_summary();
    // If the rest adds up to a total, no other hides in it.
    if column.adds_up() {
        return Vec::new();
    }
    column.doubt_blocks();
    column.doubt_sums()
}

impl Column<'_, '_> {
    fn is_total(&self, place: usize) -> bool {
        matches!(self.items[place].fate, Fate::Total | Fate::CalledTotal)
    }

    fn is_named(&self, place: usize) -> bool {
        vocabulary::is_total(self.items[place].label)
    }

    fn last(&self) -> usize {
        self.values.len() - 1
    }

    fn kept(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.values.len()).filter(|&place| !self.is_total(place))
    }

    /// Whether an empty line stands above this count, but not above the one before it.
    fn is_set_off(&self, place: usize) -> bool {
        place > 0 && self.items[place].follows_gap && !self.items[place - 1].follows_gap
    }

    /// Goes down the column, or up it if `upwards`, and finds for each count the run of counts just
    /// passed that adds up to it. Gives those runs, and the places that `is_taken` accepts as totals.
    ///
    /// A total is left out of later sums, so a grand total is found as the sum of the plain counts,
    /// whatever subtotals stand between them.
    fn scan(&self, upwards: bool, is_taken: &dyn Fn(usize, Run) -> bool) -> (Vec<Run>, Vec<usize>) {
        let (mut runs, mut taken) = (vec![Run::default(); self.values.len()], Vec::new());
        // The running sums of the counts passed, and for each whether a block starts there.
        let (mut sums, mut starts) = (vec![0u64], vec![true]);
        for step in 0..self.values.len() {
            let place = if upwards { self.last() - step } else { step };
            let (value, top) = (self.values[place], sums.len() - 1);
            let start = sums[top].checked_sub(value).and_then(|sum| sums.binary_search(&sum).ok());
            if let Some(start) = start {
                runs[place] =
                    Run { terms: top - start, is_block: starts[start], is_all: start == 0 };
            }
            let is_new =
                !self.is_total(place) && runs[place].is_block && is_taken(place, runs[place]);
            taken.extend(is_new.then_some(place));
            starts[top] |= is_new || self.is_total(place) || !upwards && self.is_set_off(place);
            if !is_new && !self.is_total(place) && value > 0 {
                sums.push(sums[top].saturating_add(value));
                starts.push(false);
            }
        }
        (runs, taken)
    }

    fn settle(&mut self, places: &[usize], fate: Fate) {
        places.iter().for_each(|&place| self.items[place].fate = fate);
    }

    /// Unasked, a row goes by its label: one that is called “Total” is left out, any other counts.
    fn doubt(&mut self, places: &[usize]) {
        for &place in places {
            let presumed = if self.is_named(place) { Fate::CalledTotal } else { Fate::Counted };
            self.items[place].doubt(Doubt::Summary, Some(presumed));
        }
    }

    /// Marks a first or last row that is called “Total”, if no count is larger. It need not add up.
    fn mark_named_ends(&mut self) {
        let most = self.values.iter().copied().max();
        for place in [0, self.last()] {
            if self.is_named(place) && Some(self.values[place]) == most {
                self.settle(&[place], Fate::CalledTotal);
            }
        }
    }

    /// Marks the sums that also look like totals: they are called so, or lack a label where the
    /// others have one, or stand last after a gap.
    fn mark_signed(&mut self) {
        let is_signed = |place: usize, run: Run| match self.items[place].label {
            "" => {
                run.terms > 1
                    && (self.is_labelled || place == self.last() && self.is_set_off(place))
            }
            label => {
                self.is_named(place)
                    || (run.terms > 1 || place == self.last()) && vocabulary::mentions_total(label)
            }
        };
        let (below, above) = (self.scan(false, &is_signed).1, self.scan(true, &is_signed).1);
        // Totals stand above their terms only if the table opens with one.
        let opens_with_total = above.last().copied() == self.kept().next();
        self.settle(
            if opens_with_total && above.len() > below.len() { &above } else { &below },
            Fate::Total,
        );
    }

    /// Marks subtotals that have no telling label: the whole column falls into blocks that each end
    /// in their sum. They are only doubtful unless a grand total adds up too. Says if it found any.
    fn mark_nested(&mut self, upwards: bool) -> bool {
        let (runs, taken) = self.scan(upwards, &|_, run| run.terms > 1);
        let has_blocks = taken.len() > 1 && taken.iter().any(|&place| !runs[place].is_all);
        let end = if upwards { self.kept().next() } else { self.kept().next_back() };
        let is_large = taken.iter().any(|&place| self.values[place] >= SMALL);
        if !has_blocks || taken.last().copied() != end || !is_large {
            return false;
        }
        self.settle(&taken, Fate::Total);
        if self.values.len() - self.kept().count() < 3 || !self.adds_up() {
            self.doubt(&taken);
        }
        true
    }

    /// Whether some total equals the sum of all that is kept.
    fn adds_up(&self) -> bool {
        let sum = self.sum();
        (0..self.values.len()).any(|place| self.is_total(place) && self.values[place] == sum)
    }

    fn sum(&self) -> u64 {
        self.kept().fold(0, |sum, place| sum.saturating_add(self.values[place]))
    }

    /// Decides on rows that are called “Total” but were not found as sums. In the middle of a list of
    /// words, “total” is just a word, so it is doubted there only if it exceeds the count above it.
    fn doubt_words(&mut self) {
        let sum = self.sum();
        for (place, value) in self.values.clone().into_iter().enumerate() {
            let may_sum = place == 0 || place == self.last() || value > self.values[place - 1];
            match self.items[place].fate {
                Fate::CalledTotal if value == sum => self.settle(&[place], Fate::Total),
                Fate::CalledTotal if place > 0 || value > sum => {}
                Fate::Total => {}
                _ if may_sum && self.is_named(place) => self.doubt(&[place]),
                _ => {}
            }
        }
    }

    /// Doubts the rows below a total of everything above it, such as “Species 3” under “Total 18”.
    /// They are counts if the column ends in another total, unless the first just repeats this one.
    fn doubt_summary(&mut self) {
        let runs = self.scan(false, &|_, _| false).0;
        let closes =
            |&place: &usize| self.is_total(place) && runs[place].is_all && runs[place].terms > 0;
        let Some(total) = (0..self.last()).rfind(closes) else { return };
        let is_repeated =
            self.values[total + 1] == self.values[total] && self.values[total] >= SMALL;
        if !is_repeated && self.is_total(self.last()) {
            return;
        }
        self.doubt_from(total);
        let label = self.items[total].label;
        if label.is_empty() && self.values[total] < SMALL {
            // So small a sum may well be chance, as in 1, 2, 3.
            self.doubt(&[total]);
        } else if !vocabulary::is_subtotal(label) && (is_repeated || !self.is_named(total)) {
            // More counts may follow a “Subtotal”. But a total that is stated twice, or called
            // something like “Total individuals”, begins a summary, and nothing is presumed about that.
            self.items[total..].iter_mut().for_each(|item| item.presumed = None);
        }
    }

    /// Where empty lines divide the column into blocks and one block ends in its sum, doubts the last
    /// row of every block. The others may be subtotals too, and fail to add up for a missing count.
    fn doubt_blocks(&mut self) {
        let runs = self.scan(false, &|_, _| false).0;
        let is_end = |&place: &usize| place == self.last() || self.is_set_off(place + 1);
        let ends: Vec<_> = self.kept().filter(is_end).collect();
        let is_sum = |&place: &usize| {
            let (run, closes) = (runs[place], place == self.last() && runs[place].is_all);
            run.is_block && run.terms > 1 && self.values[place] >= SMALL && !closes
        };
        if ends.len() > 1 && !self.values.is_sorted() && ends.iter().any(is_sum) {
            self.doubt(&ends);
        }
    }

    fn doubt_from(&mut self, first: usize) {
        let places: Vec<_> = self.kept().filter(|&place| place >= first).collect();
        self.doubt(&places);
    }

    /// Decides on counts that add up but do not look like totals. The last of a list without labels
    /// is a total if it sums three or more. Others are doubted if chance is unlikely, or else noted.
    fn doubt_sums(&mut self) -> Vec<TableNote> {
        let (below, above) = (self.scan(false, &|_, _| false).0, self.scan(true, &|_, _| false).0);
        let unit = self.values.iter().fold(0, |unit, &value| gcd(unit, value)).max(1);
        let (rows, last) = (self.values.len(), self.last());
        let has_totals = self.kept().count() < rows;
        let is_rising = self.values.is_sorted();
        let mut notes = Vec::new();
        for place in 0..rows {
            let (value, run, rising) = (self.values[place], below[place], above[place]);
            // A sum anywhere in the column must be the larger, the more places chance has for one.
            let is_unlikely = |run: Run| {
                run.terms > 1 && value / unit / run.terms as u64 / rows as u64 >= 2 * LARGE
            };
            // It `closes` the column if it sums all above, and `opens` it if it sums all below.
            let closes = run.is_all && run.terms > 1 && (place == last || self.is_labelled);
            // In the middle of a rising list, a sum is chance: the rows after it are no summary.
            let may_close = place == last || !is_rising;
            let opens = place == 0 && rising.is_all && rising.terms > 1 && self.is_labelled;
            let is_long = run.terms > 2 && value >= SMALL && last - place <= LONGEST_SUMMARY;
            let is_suspect = value / unit >= LARGE || self.is_labelled && is_long;
            let item = &mut self.items[place];
            if item.fate != Fate::Counted {
                continue;
            }
            if closes && is_long && place == last && item.label.is_empty() && !has_totals {
                item.fate = Fate::Total;
            } else if closes && may_close && is_suspect {
                self.doubt_from(if last - place <= LONGEST_SUMMARY { place } else { rows });
                self.doubt(&[place]);
            } else if opens && value / unit >= LARGE || is_unlikely(run) || is_unlikely(rising) {
                self.doubt(&[place]);
            } else if opens || closes {
                notes.push(TableNote::PossibleTotal { row: item.row.line, value });
            }
        }
        notes
    }
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
