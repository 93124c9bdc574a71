//! n·p(n) = Σ d·p(n − kd), step by step.

use super::*;
use crate::bijection::Block;

pub(super) const MAP: Map = Map {
    id: "n-fold",
    example: (&[5, 3, 3, 3, 1], BijectionOptions { cell: Some(10), ..FORWARD }),
    overview: (3, FORWARD),
    least_n: 1,
    forward: Direction {
        kind: MemberKind::Partition,
        options: &["cell"],
        apply: lift_out,
        film: film_lifting_out,
        family: with_chosen_cell,
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &["d", "k", "cell"],
        apply: put_back,
        film: film_putting_back,
        family: with_block,
    },
};

/// The steps of the n-fold count, for a block of `k` rows of `d`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum NFoldCaption {
    /// The chosen cell is number `column` in a row of `d`.
    ChosenCell { d: u32, column: u32 },
    /// Its row and the equal rows above it are marked.
    MarkBlock { d: u32, k: u32 },
    /// They have moved aside.
    LiftBlock { d: u32, k: u32 },
    /// The other rows have closed up into a partition of `rest`.
    CloseUp { d: u32, k: u32, rest: u32, column: u32 },
    /// The block stands beside a partition of `rest`, before anything has moved.
    BlockBeside { d: u32, k: u32, rest: u32, column: u32 },
    /// The rows have parted just above the parts that are at most `d`.
    RoomForBlock { d: u32, k: u32 },
    /// The block is in place, and the chosen cell is number `cell` of `n`.
    InsertBlock { n: u32, cell: u32 },
}

/// The options that put back `k` rows of `d`, with cell `column` of the last chosen.
fn block_options(d: u32, k: u32, column: u32) -> BijectionOptions {
    BijectionOptions { inverse: true, d: Some(d), k: Some(k), cell: Some(column) }
}

fn block_within(input: &MapMember) -> Result<(Partition, Block)> {
    bijection::n_fold(&input.partition(), input.options.cell.unwrap_or(1))
}

fn block_beside(input: &MapMember) -> Result<Block> {
    let BijectionOptions { d, k, cell, .. } = input.options;
    Block::new(required("d", d, 1)?, required("k", k, 1)?, cell.unwrap_or(1))
}

/// The row at which a block of parts `d` begins.
fn top_row(parts: &[u32], d: u32) -> i32 {
    parts.partition_point(|&part| part > d) as i32
}

fn lift_out(input: &MapMember) -> Result<MapMember> {
    let (rest, block) = block_within(input)?;
    Ok(MapMember::new(rest, block_options(block.part(), block.copies(), block.cell())))
}

fn put_back(input: &MapMember) -> Result<MapMember> {
    let (whole, cell) = bijection::n_fold_inverse(&input.partition(), block_beside(input)?)?;
    Ok(MapMember::new(whole, BijectionOptions { cell: Some(cell), ..FORWARD }))
}

fn with_chosen_cell(n: u32, _: BijectionOptions) -> Result<Groups> {
    let partitions = family::all(Some(n), FORWARD)?;
    limits::bijection::PAIRING_MEMBERS.check(partitions.len() as u64 * u64::from(n))?;
    let choose = |member: &MapMember, cell| MapMember {
        parts: member.parts.clone(),
        options: BijectionOptions { cell: Some(cell), ..FORWARD },
    };
    Ok(partitions.iter().map(|member| (1..=n).map(|cell| choose(member, cell)).collect()).collect())
}

/// One group for each term d·p(n − kd).
fn with_block(n: u32, options: BijectionOptions) -> Result<Groups> {
    // Both sides are equally large, so the other side's limit holds here too.
    with_chosen_cell(n, options)?;
    let mut groups = Vec::new();
    for (d, k) in (1..=n).rev().flat_map(|d| (1..=n / d).map(move |k| (d, k))) {
        let blocks = (1..=d).map(|column| block_options(d, k, column));
        let by_column: Result<Groups> = blocks.map(|b| family::all(Some(n - k * d), b)).collect();
        groups.push(by_column?.concat());
    }
    Ok(groups)
}

fn film_lifting_out(input: &MapMember, film: &mut Film) {
    let Ok((rest, block)) = block_within(input) else { return };
    let (d, k, column) = (block.part(), block.copies(), block.cell());
    let top = top_row(&input.parts, d);
    let (rows, aside) = (top..top + k as i32, input.parts[0] as i32 + 1);
    let chosen = |place| place == (rows.end - 1, column as i32 - 1);
    film.mark(chosen, Mark::Second);
    film.show(NFoldCaption::ChosenCell { d, column });
    film.mark(|place| rows.contains(&place.0) && !chosen(place), Mark::First);
    film.show(NFoldCaption::MarkBlock { d, k });
    film.send(|(r, c)| if rows.contains(&r) { (r, c + aside) } else { (r, c) });
    film.show(NFoldCaption::LiftBlock { d, k });
    let widest_left = rest.largest() as i32;
    film.send(|(r, c)| match r {
        _ if r < rows.start => (r, c),
        _ if r < rows.end => (r - rows.start, c - aside + widest_left + 1),
        _ => (r - k as i32, c),
    });
    film.show(NFoldCaption::CloseUp { d, k, rest: rest.size(), column });
}

fn film_putting_back(input: &MapMember, film: &mut Film) {
    let Ok(block) = block_beside(input) else { return };
    let Ok((whole, cell)) = bijection::n_fold_inverse(&input.partition(), block) else { return };
    let (d, k, column) = (block.part(), block.copies(), block.cell());
    let (rest, aside) = (input.partition().size(), input.partition().largest() as i32 + 1);
    let top = top_row(&input.parts, d);
    film.add(places(&vec![d; k as usize]).map(|(r, c)| (r, c + aside)), Mark::First);
    film.mark(|place| place == (k as i32 - 1, aside + column as i32 - 1), Mark::Second);
    film.show(NFoldCaption::BlockBeside { d, k, rest, column });
    film.send(|(r, c)| match r {
        _ if c >= aside => (r + top, c),
        _ if r >= top => (r + k as i32, c),
        _ => (r, c),
    });
    film.show(NFoldCaption::RoomForBlock { d, k });
    film.send(|(r, c)| if c >= aside { (r, c - aside) } else { (r, c) });
    film.show(NFoldCaption::InsertBlock { n: whole.size(), cell });
}
