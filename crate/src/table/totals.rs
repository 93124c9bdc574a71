//! Which counts are totals of the others.
//!
//! A count is left out when it adds up and something else marks it too: its label, the lack of
//! one, or totals above and below it. Where only one of the two speaks, the reader asks, unless
//! the sum is so small that it is probably chance.

use super::items::{Fate, Item};
use super::{Doubt, TableNote, vocabulary};

/// Below this, counts that add up are taken for chance.
pub(super) const SMALL: u64 = 10;
/// From this on, in units of the counts' common divisor, two counts seldom add up to a third.
const LARGE: u64 = 100;
/// A summary under a total has at most this many rows.
const LONGEST_SUMMARY: usize = 5;

/// The neighbours that a count is the sum of.
#[derive(Clone, Copy, Default)]
struct Run {
    /// How many are above 0. None, if it is no such sum.
    terms: usize,
    /// They reach back to another total, a gap or the end.
    is_block: bool,
    /// They reach back to the end.
    is_all: bool,
}

struct Column<'a, 'b> {
    items: Vec<&'a mut Item<'b>>,
    values: Vec<u64>,
    is_labelled: bool,
}

/// Sets the fates of the totals among the items that count, and notes those kept as chance.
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

    fn is_set_off(&self, place: usize) -> bool {
        place > 0 && self.items[place].follows_gap && !self.items[place - 1].follows_gap
    }

    /// For each count, the run above it that it adds up, or below it if `upwards`; and the places
    /// that `is_taken` for totals on the way. Totals are no terms, so they may nest.
    fn scan(&self, upwards: bool, is_taken: &dyn Fn(usize, Run) -> bool) -> (Vec<Run>, Vec<usize>) {
        let (mut runs, mut taken) = (vec![Run::default(); self.values.len()], Vec::new());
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
        for &place in places {
            (self.items[place].fate, self.items[place].doubt) = (fate, Doubt::Summary);
        }
    }

    /// “Total” as the first or last row, if no count is larger.
    fn mark_named_ends(&mut self) {
        let most = self.values.iter().copied().max();
        for place in [0, self.last()] {
            if self.is_named(place) && Some(self.values[place]) == most {
                self.settle(&[place], Fate::CalledTotal);
            }
        }
    }

    /// Sums that are called totals, or that alone have no label.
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

    /// Blocks that each end in their sum, from end to end. A total of them all confirms them.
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
            self.settle(&taken, Fate::Doubtful);
        }
        true
    }

    fn adds_up(&self) -> bool {
        let sum = self.sum();
        (0..self.values.len()).any(|place| self.is_total(place) && self.values[place] == sum)
    }

    fn sum(&self) -> u64 {
        self.kept().fold(0, |sum, place| sum.saturating_add(self.values[place]))
    }

    /// “Total” that does not add up. In mid-list it is a word, unless it outgrows the row above.
    fn doubt_words(&mut self) {
        let sum = self.sum();
        for (place, value) in self.values.clone().into_iter().enumerate() {
            let may_sum = place == 0 || place == self.last() || value > self.values[place - 1];
            let fate = match self.items[place].fate {
                Fate::CalledTotal if value == sum => Fate::Total,
                Fate::CalledTotal if place > 0 || value > sum => continue,
                Fate::Total => continue,
                _ if may_sum && self.is_named(place) => Fate::Doubtful,
                _ => continue,
            };
            self.settle(&[place], fate);
        }
    }

    /// Rows below the total of all above, if no later total takes them in, or one repeats it.
    fn doubt_summary(&mut self) {
        let runs = self.scan(false, &|_, _| false).0;
        let closes =
            |&place: &usize| self.is_total(place) && runs[place].is_all && runs[place].terms > 0;
        let Some(total) = (0..self.last()).rfind(closes) else { return };
        let is_repeated =
            self.values[total + 1] == self.values[total] && self.values[total] >= SMALL;
        if is_repeated || !self.is_total(self.last()) {
            self.doubt_from(total);
        }
    }

    /// Where one block between gaps ends in its sum, all may, though a count is missing.
    fn doubt_blocks(&mut self) {
        let runs = self.scan(false, &|_, _| false).0;
        let is_end = |&place: &usize| place == self.last() || self.is_set_off(place + 1);
        let ends: Vec<_> = self.kept().filter(is_end).collect();
        let is_sum = |&place: &usize| {
            let (run, closes) = (runs[place], place == self.last() && runs[place].is_all);
            run.is_block && run.terms > 1 && self.values[place] >= SMALL && !closes
        };
        if ends.len() > 1 && !self.values.is_sorted() && ends.iter().any(is_sum) {
            self.settle(&ends, Fate::Doubtful);
        }
    }

    fn doubt_from(&mut self, first: usize) {
        let places: Vec<_> = self.kept().filter(|&place| place >= first).collect();
        self.settle(&places, Fate::Doubtful);
    }

    /// Sums that nothing else marks.
    fn doubt_sums(&mut self) -> Vec<TableNote> {
        let (below, above) = (self.scan(false, &|_, _| false).0, self.scan(true, &|_, _| false).0);
        let unit = self.values.iter().fold(0, |unit, &value| gcd(unit, value)).max(1);
        let (rows, last) = (self.values.len(), self.last());
        let has_totals = self.kept().count() < rows;
        let is_rising = self.values.is_sorted();
        let mut notes = Vec::new();
        for place in 0..rows {
            let (value, run, rising) = (self.values[place], below[place], above[place]);
            let is_unlikely = |run: Run| {
                run.terms > 1 && value / unit / run.terms as u64 / rows as u64 >= 2 * LARGE
            };
            let closes = run.is_all && run.terms > 1 && (place == last || self.is_labelled);
            // In a rising list, no summary follows.
            let may_close = place == last || !is_rising;
            let opens = place == 0 && rising.is_all && rising.terms > 1 && self.is_labelled;
            let is_long = run.terms > 2 && value >= SMALL && last - place <= LONGEST_SUMMARY;
            let item = &mut self.items[place];
            if item.fate != Fate::Counted {
            } else if closes && is_long && place == last && item.label.is_empty() && !has_totals {
                item.fate = Fate::Total;
            } else if closes && may_close && (self.is_labelled && is_long || value / unit >= LARGE)
            {
                self.doubt_from(if last - place <= LONGEST_SUMMARY { place } else { rows });
                self.settle(&[place], Fate::Doubtful);
            } else if opens && value / unit >= LARGE || is_unlikely(run) || is_unlikely(rising) {
                self.settle(&[place], Fate::Doubtful);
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
