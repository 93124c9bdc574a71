//! Pages of a family's list, and how an index is summed.

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

use crate::order::Family;
use crate::rules::{self, Rules};
use crate::{Partition, Result};

type Progress<'a> = &'a mut dyn FnMut(f64);

#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum GalleryOrder {
    Rising,
    Falling,
    /// Fewest parts first, and rising within each length.
    Length,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct GalleryPage {
    #[serde(with = "crate::big")]
    pub count: UBig,
    /// The index of the first member shown; by length, its place in that order.
    #[serde(with = "crate::big")]
    pub start: UBig,
    pub groups: Vec<GalleryGroup>,
}

/// The members on a page that have one length, or all of them if the order is not by length.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct GalleryGroup {
    pub length: Option<u32>,
    /// The size of the whole group, on this page and others.
    #[serde(with = "crate::big")]
    pub count: UBig,
    pub members: Vec<Partition>,
}

/// Up to `size` members from `start` on, or from the beginning. An empty family is refused.
pub(crate) fn page(
    n: u32,
    rules: &Rules,
    order: GalleryOrder,
    start: Option<UBig>,
    size: u32,
    progress: Progress,
) -> Result<GalleryPage> {
    let family = Family::new(n, rules, progress)?;
    let count = family.count().clone();
    family.check_index(start.as_ref().unwrap_or(&UBig::ZERO))?;
    let start = start.unwrap_or_else(|| match order {
        GalleryOrder::Falling => &count - 1u8,
        _ => UBig::ZERO,
    });
    let whole = |members| vec![GalleryGroup { length: None, count: count.clone(), members }];
    let groups = match order {
        GalleryOrder::Rising => whole(family.list(&start, Some(size))?),
        GalleryOrder::Falling => {
            let steps = (0..size).take_while(|&step| start >= step.into());
            whole(family.unrank_many(&steps.map(|step| &start - step).collect::<Vec<_>>())?)
        }
        GalleryOrder::Length => {
            drop(family);
            let size = u32::try_from(&count - &start).map_or(size, |left| left.min(size));
            by_length(n, rules, &start, size, progress)?
        }
    };
    Ok(GalleryPage { count, start, groups })
}

/// There must be `size` members from `start` on.
fn by_length(
    n: u32,
    rules: &Rules,
    start: &UBig,
    size: u32,
    progress: Progress,
) -> Result<Vec<GalleryGroup>> {
    let (mut groups, mut shown) = (Vec::new(), 0);
    let (mut length, mut skipped) = length_at(n, rules, start)?;
    while shown < size {
        let family = Family::new(n, &Rules { length: Some(length), ..rules.clone() }, &mut |_| {})?;
        let members = family.list(&skipped, Some(size - shown))?;
        if members.is_empty() {
            (length, skipped) = length_at(n, rules, &(start + shown))?;
            continue;
        }
        shown += members.len() as u32;
        groups.push(GalleryGroup { length: Some(length), count: family.count().clone(), members });
        (length, skipped) = (length + 1, UBig::ZERO);
        progress(f64::from(shown) / f64::from(size));
    }
    Ok(groups)
}

/// The length of the member at `place`, and its place among those of that length, by bisection.
fn length_at(n: u32, rules: &Rules, place: &UBig) -> Result<(u32, UBig)> {
    let (mut low, mut high) = (0, rules.max_length.unwrap_or(n).min(n));
    let mut shorter = UBig::ZERO;
    while low < high {
        // Counting is cheaper for short lengths, so never try more than about twice the lower end.
        let length = ((low + high) / 2).min(2 * low + 1);
        let up_to = Rules { max_length: Some(length), ..rules.clone() };
        match rules::count(n, &up_to, &mut |_| {})? {
            count if count > *place => high = length,
            count => (low, shorter) = (length + 1, count),
        }
    }
    Ok((low, place - shorter))
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct IndexSum {
    #[serde(with = "crate::big")]
    pub index: UBig,
    /// Only those that are not 0.
    pub terms: Vec<IndexTerm>,
}

/// The members that agree above `row` and split the `rest` into parts below `part`.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct IndexTerm {
    pub row: u32,
    pub part: u32,
    pub rest: u32,
    #[serde(with = "crate::big")]
    pub count: UBig,
}

pub(crate) fn index_sum(
    partition: &Partition,
    rules: &Rules,
    progress: Progress,
) -> Result<IndexSum> {
    let counts = Family::new(partition.size(), rules, progress)?.rank_terms(partition)?;
    let mut sum = IndexSum { index: counts.iter().sum(), terms: Vec::new() };
    let mut rest = partition.size();
    for ((row, &part), count) in (0..).zip(partition.parts()).zip(counts) {
        sum.terms.extend((!count.is_zero()).then_some(IndexTerm { row, part, rest, count }));
        rest -= part;
    }
    Ok(sum)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::rules::tests::{any_rules, members};
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn pages_and_terms_agree_with_brute_force(n in 0..16u32, rules in any_rules(), place in 0..200usize) {
            let all = members(n, &rules);
            let Some(place) = place.checked_rem(all.len()) else { return Ok(()) };
            let shown = |order| {
                let page = page(n, &rules, order, Some(place.into()), 7, &mut |_| {}).unwrap();
                page.groups.into_iter().flat_map(|group| group.members).collect::<Vec<_>>()
            };
            let mut by_length = all.clone();
            by_length.sort_by_key(Partition::length);
            prop_assert!(shown(GalleryOrder::Rising).iter().eq(all[place..].iter().take(7)));
            prop_assert!(shown(GalleryOrder::Falling).iter().eq(all[..=place].iter().rev().take(7)));
            prop_assert!(shown(GalleryOrder::Length).iter().eq(by_length[place..].iter().take(7)));

            let sum = index_sum(&all[place], &rules, &mut |_| {}).unwrap();
            prop_assert_eq!(sum.index, place.into());
            for IndexTerm { row, part, count, .. } in sum.terms {
                let above = &all[place].parts()[..row as usize];
                let earlier = all.iter().filter(|it| it.parts().starts_with(above) && it.part(row) < part);
                prop_assert_eq!(count, earlier.count().into());
            }
        }
    }
}
