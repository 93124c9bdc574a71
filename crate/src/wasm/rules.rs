//! JavaScript calls for counting, listing and ranking under rules.

use super::answer::Whole;
use super::clock::report_progress;
use super::lists::PartLists;
use super::range::ListRange;
use crate::order::{self, Family, Relations as OrderRelations};
use crate::page::contest::{self, Contest, Contestant};
use crate::page::gallery::{self, GalleryOrder, GalleryPage, IndexSum};
use crate::rules::{self, Rules};
use crate::{Partition, Result};

fn family(n: u32, rules: Option<Rules>) -> Result<Family> {
    Family::new(n, &rules.unwrap_or_default(), &mut report_progress)
}

calls! {
    in Engine;

    /// How many partitions of `n` obey `rules`; p(n) if there are none.
    count(n: u32, [rules: Rules]) -> Whole =
        Whole(rules::count(n, &rules.unwrap_or_default(), &mut report_progress)?);
    /// The partitions of `n` that obey `rules`, in lexicographic order from 1+…+1 up.
    list(n: u32, [rules: Rules, range: ListRange]) -> PartLists = {
        let (start, limit) = range.unwrap_or_default().start_and_limit()?;
        let mut list = PartLists::default();
        family(n, rules)?.visit(&start, limit, |parts| list.push(parts))?;
        list
    };
    /// The index of `parts` in that list, counted from 0.
    rank(parts: Partition, [rules: Rules]) -> Whole =
        Whole(family(parts.size(), rules)?.rank(&parts)?);
    /// The partition at `index` in that list.
    unrank(n: u32, index: Whole, [rules: Rules]) -> Partition = family(n, rules)?.unrank(&index.0)?;
}

calls! {
    in Internal;

    /// Up to `size` partitions of `n` from `start` on, or from the beginning.
    galleryPage(n: u32, rules: Rules, order: GalleryOrder, size: u32, [start: Whole]) -> GalleryPage =
        gallery::page(n, &rules, order, start.map(|start| start.0), size, &mut report_progress)?;
    /// The index of `parts`, term by term.
    indexSum(parts: Partition, rules: Rules) -> IndexSum =
        gallery::index_sum(&parts, &rules, &mut report_progress)?;
    /// Two partitions by containment, dominance and lexicographic order.
    compareInOrders(one: Partition, other: Partition) -> OrderRelations = order::relations(&one, &other);
    /// The counts of two families for n from 1 to `last`.
    compareFamilies(left: Contestant, right: Contestant, last: u32) -> Contest =
        contest::contest(&left, &right, last, &mut report_progress)?;
    /// Up to `limit` partitions of `n` from one of those families.
    contestantMembers(family: Contestant, n: u32, limit: u32) -> Vec<Partition> = family.members(n, limit)?;
}
