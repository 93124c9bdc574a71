//! Eleven rules boiled down to three: which sizes may be used how often, how many parts there may
//! be, and how far apart they stand.

use super::Rules;
use super::cost::width_for;
use crate::Result;
use crate::limits::rules::RULES_SIZE;

/// A size that parts may have.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Size {
    pub part: u32,
    /// At least 1, and no more than fit.
    pub copies: u32,
}

/// What is left to choose once a prescribed largest part has been set aside.
#[derive(Debug, Clone)]
pub(crate) struct Plan {
    pub sum: u32,
    /// Rising.
    pub sizes: Vec<Size>,
    /// At least 1 exactly when no size may repeat.
    pub gap: u32,
    pub shortest: u32,
    pub longest: u32,
    /// Whether `shortest` rules out something that the sizes would allow.
    pub bounded_below: bool,
    /// The same for `longest`.
    pub bounded_above: bool,
}

impl Plan {
    /// `None` if the rules are seen at once to allow nothing.
    pub fn new(n: u32, rules: &Rules) -> Result<Option<Self>> {
        rules.check()?;
        RULES_SIZE.check(n)?;
        Ok(Self::from_checked(n, rules))
    }

    fn from_checked(n: u32, rules: &Rules) -> Option<Self> {
        let (mut least, mut most) = length_range(rules);
        let mut sizes = allowed_sizes(n, rules);
        let mut gap = rules.min_gap.unwrap_or(0);
        let first = rules.largest_part.filter(|&part| part > 0);
        let sum = n.checked_sub(first.unwrap_or(0))?;
        if let Some(first) = first {
            sizes.last_mut().filter(|size| size.part == first)?.copies -= 1;
            sizes.retain(|size| size.part <= first.saturating_sub(gap));
            (least, most) = (least.saturating_sub(1), most.checked_sub(1)?);
        }
        sizes.iter_mut().for_each(|size| size.copies = size.copies.min(sum / size.part));
        sizes.retain(|size| size.copies > 0);
        if sizes.iter().all(|size| size.copies == 1) {
            gap = gap.max(1);
        }

        let fewest = if sum == 0 { 0 } else { sum.div_ceil(sizes.last()?.part) };
        let mut space = sum;
        let fitting = greedy(sizes.iter(), gap).map(|size| {
            let copies = size.copies.min(space / size.part);
            space -= copies * size.part;
            copies
        });
        let most_possible = fitting.sum();
        let (shortest, longest) = (least.max(fewest), most.min(most_possible));
        let (bounded_below, bounded_above) = (least > fewest, most < most_possible);
        let plan = Self { sum, sizes, gap, shortest, longest, bounded_below, bounded_above };
        (shortest <= longest).then_some(plan)
    }

    /// Enough digits for the count, and so for every number of ways to finish a partition.
    pub fn width(&self) -> usize {
        width_for(self.sum, self.longest.min(self.sizes.len() as u32))
    }

    /// The smallest and largest size, if all between them are allowed.
    pub fn interval(&self) -> Option<(u32, u32)> {
        let (low, high) = (self.sizes.first()?.part, self.sizes.last()?.part);
        (high - low == self.sizes.len() as u32 - 1).then_some((low, high))
    }

    /// As [`interval`](Self::interval), if nothing but the gap limits the copies.
    pub fn free_interval(&self) -> Option<(u32, u32)> {
        let is_free = |size: &Size| size.copies >= self.longest.min(self.sum / size.part);
        self.interval().filter(|_| self.gap > 0 || self.sizes.iter().all(is_free))
    }
}

/// The least and the most parts that the rules on length allow.
pub(crate) fn length_range(rules: &Rules) -> (u32, u32) {
    let most = [rules.length, rules.max_length].into_iter().flatten().min();
    (rules.length.max(rules.min_length).unwrap_or(0), most.unwrap_or(u32::MAX))
}

/// The sizes up to `n` that every rule allows, rising.
pub(super) fn allowed_sizes(n: u32, rules: &Rules) -> Vec<Size> {
    let high = [rules.max_part, rules.largest_part].into_iter().flatten().fold(n, u32::min);
    let tabulate = |entries: &mut dyn Iterator<Item = (u32, u32)>| {
        let mut table = vec![0u32; high as usize + 1];
        for (place, copies) in entries.filter(|&(place, _)| place <= high) {
            table[place as usize] = table[place as usize].saturating_add(copies);
        }
        table
    };
    let marks = |places: &[u32]| tabulate(&mut places.iter().map(|&place| (place, u32::MAX)));
    let listed = rules.parts_in.as_deref().map(marks);
    let residues = rules.residues.as_ref().map(|rule| (rule.modulus, marks(&rule.allowed)));
    let stock = (rules.stock.as_ref())
        .map(|stock| tabulate(&mut stock.iter().map(|item| (item.value, item.copies))));
    let size = |part: u32| {
        let bounds = [
            rules.max_copies,
            rules.min_gap.filter(|&gap| gap > 0).map(|_| 1),
            listed.as_ref().map(|table| table[part as usize]),
            residues.as_ref().map(|(modulus, table)| table[(part % modulus) as usize]),
            stock.as_ref().map(|table| table[part as usize]),
        ];
        Size { part, copies: bounds.into_iter().flatten().fold(n / part, u32::min) }
    };
    let low = rules.min_part.unwrap_or(1).max(1);
    (low..=high).map(size).filter(|size| size.copies > 0).collect()
}

/// Takes each size that keeps the gap to the last one taken. From the small end this gives the
/// least sum for every length, and from the large end the greatest.
pub(super) fn greedy<'a>(
    sizes: impl Iterator<Item = &'a Size>,
    gap: u32,
) -> impl Iterator<Item = Size> {
    let mut last: Option<u32> = None;
    sizes.copied().filter(move |size| {
        let is_taken = last.is_none_or(|last| last.abs_diff(size.part) >= gap);
        if is_taken {
            last = Some(size.part);
        }
        is_taken
    })
}
