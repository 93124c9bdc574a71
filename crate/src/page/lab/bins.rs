//! Cutting the values of a measure into the bins of a histogram.
//!
//! Most bins lie where the uniform law does. A biased sampler may draw far from there, so the
//! values on either side get bins too, wider ones if they are many.

pub(super) const MOST_BINS: u32 = 30;

/// The values that a measure can take, and among them those that a fair sampler usually draws.
#[derive(Debug, Clone, Copy)]
pub(super) struct Span {
    pub least: u32,
    pub low: u32,
    pub high: u32,
    pub most: u32,
}

/// Neighbouring bins, from the least value up.
#[derive(Debug, Clone)]
pub(super) struct Bins {
    /// The least and the greatest value of each.
    pub ranges: Vec<[u32; 2]>,
    /// The places of the bins at which another width begins.
    pub breaks: Vec<usize>,
}

/// The least width at which [`MOST_BINS`] bins hold so many values.
fn width_for(values: u32) -> u32 {
    values.div_ceil(MOST_BINS)
}

impl Bins {
    /// Bins of one width over the usual values. The outer two take in all the others, so this
    /// suits only samplers that are fair.
    pub fn for_usual(Span { least, low, high, most }: Span) -> Self {
        let width = width_for(high - low + 1);
        let starts = (low..=high).step_by(width as usize).skip(1);
        Self::starting_at(std::iter::once(least).chain(starts).collect(), most, &[])
    }

    /// The same bins over the usual values, and more on either side. Values up to `singles` get a
    /// bin each.
    pub fn for_all(Span { least, low, high, most }: Span, singles: u32) -> Self {
        let width = width_for(high - low + 1);
        let beyond = low + (high - low + 1).next_multiple_of(width);
        let width_below = width.max(width_for(low - least));
        let width_above = width.max(width_for((most + 1).saturating_sub(beyond)));

        let mut starts: Vec<_> = (least..=least.max(singles + 1)).collect();
        starts.extend((least..=low).rev().step_by(width_below as usize));
        starts.extend((low..beyond).step_by(width as usize));
        starts.extend((beyond..=most).step_by(width_above as usize));
        starts.retain(|&start| start <= most);
        starts.sort_unstable();
        starts.dedup();

        let changes = [
            (singles > 0).then_some(singles + 1),
            (width_below > width).then_some(low),
            (width_above > width).then_some(beyond),
        ];
        Self::starting_at(starts, most, &changes)
    }

    fn starting_at(starts: Vec<u32>, most: u32, changes: &[Option<u32>]) -> Self {
        let ends = starts.iter().skip(1).map(|next| next - 1).chain([most]);
        Self {
            ranges: starts.iter().zip(ends).map(|(&start, end)| [start, end]).collect(),
            breaks: (0..starts.len()).filter(|&bin| changes.contains(&Some(starts[bin]))).collect(),
        }
    }
}
