//! One sort for the lists whose sorting takes no time to speak of. The standard one is compiled
//! afresh for each type and each order, at 5 kB of wasm a time.

use std::cmp::Ordering;

/// `items` in the order of `compare`. Equal ones keep theirs.
pub(crate) fn sorted_by<T>(items: Vec<T>, compare: impl Fn(&T, &T) -> Ordering) -> Vec<T> {
    let order = places_by(items.len(), &|one, other| compare(&items[one], &items[other]));
    let mut items: Vec<_> = items.into_iter().map(Some).collect();
    order.into_iter().filter_map(|place| items[place].take()).collect()
}

/// The places `0..length` in the order of `compare`, and otherwise rising.
#[inline(never)]
pub(crate) fn places_by(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<_> = (0..length).collect();
    places.sort_unstable_by(|&one, &other| compare(one, other).then(one.cmp(&other)));
    places
}
