//! n·p(n) = Σ d·p(n − kd), the identity behind Algorithm 4. The left side counts partitions of n
//! with one cell chosen. Lift out the chosen cell's row and the equal rows above it: a block of k
//! rows of d, with one of the d cells of its last row chosen, and any partition of n − kd.

use super::*;

pub(super) const MAP: Map = Map {
    id: "n-fold",
    example: (&[5, 3, 3, 3, 1], BijectionOptions { cell: Some(10), ..FORWARD }),
    overview: (3, FORWARD),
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

/// `k` rows of `d` from row `top` down, with cell `column` (from 1) of the last chosen.
#[derive(Clone, Copy, Default)]
struct Block {
    top: u32,
    d: u32,
    k: u32,
    column: u32,
}

impl Block {
    /// The block that ends in the row of the chosen cell.
    fn within(input: &MapMember) -> Result<Self> {
        domain::last_part(&input.parts)?;
        let cell = input.options.cell.unwrap_or(1);
        let mut column = cell;
        for (row, &d) in (0..).zip(&input.parts) {
            if (1..=d).contains(&column) {
                let top = input.parts.partition_point(|&part| part > d) as u32;
                return Ok(Self { top, d, k: row + 1 - top, column });
            }
            column = column.saturating_sub(d);
        }
        Err(BijectionError::NoSuchCell { cell, cells: input.partition().size() }.into())
    }

    /// The block that the options describe, where it will stand.
    fn beside(input: &MapMember) -> Result<Self> {
        let (d, k) = (required("d", input.options.d, 1)?, required("k", input.options.k, 1)?);
        limits::partition::SIDE.check(d.max(k))?;
        let column = input.options.cell.unwrap_or(1);
        if !(1..=d).contains(&column) {
            return Err(BijectionError::NoSuchCell { cell: column, cells: d }.into());
        }
        Ok(Self { top: input.parts.partition_point(|&part| part > d) as u32, d, k, column })
    }

    fn options(self) -> BijectionOptions {
        BijectionOptions {
            inverse: true,
            d: Some(self.d),
            k: Some(self.k),
            cell: Some(self.column),
        }
    }

    /// The number of the chosen cell along the rows of `parts`, once the block is among them.
    fn cell(self, parts: &[u32]) -> u32 {
        parts[..self.top as usize].iter().sum::<u32>() + (self.k - 1) * self.d + self.column
    }

    fn rows(self) -> std::ops::Range<i32> {
        self.top as i32..(self.top + self.k) as i32
    }
}

fn lift_out(input: &MapMember) -> Result<MapMember> {
    let (block, mut parts) = (Block::within(input)?, input.parts.clone());
    parts.drain(block.top as usize..(block.top + block.k) as usize);
    MapMember::of(parts, block.options())
}

fn put_back(input: &MapMember) -> Result<MapMember> {
    let block = Block::beside(input)?;
    let whole = [input.parts.clone(), vec![block.d; block.k as usize]].concat();
    let mut image = MapMember::of(whole, FORWARD)?;
    image.options.cell = Some(block.cell(&input.parts));
    Ok(image)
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
        let blocks = (1..=d).map(|column| Block { top: 0, d, k, column }.options());
        let by_column: Result<Groups> = blocks.map(|b| family::all(Some(n - k * d), b)).collect();
        groups.push(by_column?.concat());
    }
    Ok(groups)
}

fn film_lifting_out(input: &MapMember, film: &mut Film) {
    let block @ Block { top, d, k, column } = Block::within(input).unwrap_or_default();
    let (rows, aside) = (block.rows(), input.parts[0] as i32 + 1);
    let chosen = |place| place == (rows.end - 1, column as i32 - 1);
    film.mark(chosen, Mark::Second);
    film.show(NFoldCaption::ChosenCell { d, column });
    film.mark(|place| rows.contains(&place.0) && !chosen(place), Mark::First);
    film.show(NFoldCaption::MarkBlock { d, k });
    film.send(|(r, c)| if rows.contains(&r) { (r, c + aside) } else { (r, c) });
    film.show(NFoldCaption::LiftBlock { d, k });
    let widest_left = input.partition().part(if top == 0 { k } else { 0 }) as i32;
    film.send(|(r, c)| match r {
        _ if r < rows.start => (r, c),
        _ if r < rows.end => (r - rows.start, c - aside + widest_left + 1),
        _ => (r - k as i32, c),
    });
    film.show(NFoldCaption::CloseUp { d, k, rest: input.partition().size() - k * d, column });
}

fn film_putting_back(input: &MapMember, film: &mut Film) {
    let block @ Block { d, k, column, .. } = Block::beside(input).unwrap_or_default();
    let (rest, aside) = (input.partition().size(), input.partition().largest() as i32 + 1);
    let top = block.rows().start;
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
    film.show(NFoldCaption::InsertBlock { n: rest + k * d, cell: block.cell(&input.parts) });
}
