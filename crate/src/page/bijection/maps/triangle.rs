//! P(n,k) = P(n−1,k−1) + P(n−k,k), step by step. k is the number of parts, or the largest part.
//!
//! The proof by largest part is the proof by number of parts with rows and columns exchanged, so
//! each function here serves both. `FLIPPED` is true for the largest part.

use TriangleLargestCaption as Largest;
use TriangleLengthCaption as Length;

use super::*;

pub(super) const BY_LENGTH: Map = map::<false>("triangle-length", &[5, 3, 2, 2]);
pub(super) const BY_LARGEST: Map = map::<true>("triangle-largest", &[4, 4, 3, 1]);

const fn map<const FLIPPED: bool>(id: &'static str, example: &'static [u32]) -> Map {
    Map {
        id,
        example: (example, FORWARD),
        overview: (12, BijectionOptions { k: Some(4), ..FORWARD }),
        least_n: 1,
        forward: Direction {
            kind: MemberKind::Partition,
            options: &[],
            apply: shrink::<FLIPPED>,
            film: film_shrinking::<FLIPPED>,
            family: |n, options| members::<FLIPPED>(n, family::k(options)?, FORWARD).map(one_group),
        },
        backward: Direction {
            kind: MemberKind::Partition,
            options: &["k"],
            apply: grow::<FLIPPED>,
            film: film_growing::<FLIPPED>,
            family: |n, options| {
                family::triangle_parents(n, family::k(options)?, members::<FLIPPED>)
            },
        },
    }
}

/// The steps of the recurrence by length, for a partition of `n` into `k` parts.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum TriangleLengthCaption {
    /// The last part is 1, and is marked.
    EndsInOne { k: u32 },
    /// It has left.
    DropLastOne { n: u32, k: u32 },
    /// The last part is `smallest`, above 1, so the first column is marked.
    EndsAboveOne { k: u32, smallest: u32 },
    /// It has left.
    DropColumn { n: u32, k: u32 },
    /// There were only k − 1 parts, so a 1 has joined them.
    AppendOne { n: u32, k: u32 },
    /// There are k parts already, so they move over.
    RoomForColumn { k: u32 },
    /// A first column has joined them.
    AddColumn { n: u32, k: u32 },
}

/// The steps of the recurrence by largest part, for a partition of `n` with largest part `k`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum TriangleLargestCaption {
    /// k occurs once, and its last cell is marked.
    LargestOnce { k: u32 },
    /// That cell has left.
    ShortenLargest { n: u32, k: u32 },
    /// k occurs `copies` times, and the first row is marked.
    LargestAgain { k: u32, copies: u32 },
    /// That row has left.
    DropLargest { n: u32, k: u32 },
    /// The largest part was only k − 1, so a cell has joined it.
    LengthenLargest { n: u32, k: u32 },
    /// The largest part is k already, so the rows move down.
    RoomForRow { k: u32 },
    /// A first row has joined them.
    AddLargest { n: u32, k: u32 },
}

fn members<const FLIPPED: bool>(
    n: u32,
    k: u32,
    options: BijectionOptions,
) -> Result<Vec<MapMember>> {
    if FLIPPED { family::with_largest(n, k, options) } else { family::with_length(n, k, options) }
}

fn shrink<const FLIPPED: bool>(input: &MapMember) -> Result<MapMember> {
    let partition = input.partition();
    let (k, image) = if FLIPPED {
        (partition.largest(), bijection::triangle_largest(&partition)?)
    } else {
        (partition.length(), bijection::triangle_length(&partition)?)
    };
    Ok(MapMember::new(image, BijectionOptions { k: Some(k), ..BACKWARD }))
}

fn grow<const FLIPPED: bool>(input: &MapMember) -> Result<MapMember> {
    let inverse = if FLIPPED {
        bijection::triangle_largest_inverse
    } else {
        bijection::triangle_length_inverse
    };
    Ok(MapMember::new(inverse(&input.partition(), family::k(input.options)?)?, FORWARD))
}

/// Takes the first frame, then turns the diagram so that k counts its rows, and returns it so.
fn upright<const FLIPPED: bool>(input: &MapMember, film: &mut Film) -> Partition {
    film.show_start();
    if FLIPPED {
        film.flip();
        return input.partition().conjugate();
    }
    input.partition()
}

/// Takes a frame, with the diagram turned back for it.
fn show<const FLIPPED: bool>(film: &mut Film, by_length: Length, by_largest: Largest) {
    if FLIPPED {
        film.flip();
        film.show(by_largest);
        film.flip();
    } else {
        film.show(by_length);
    }
}

fn film_shrinking<const FLIPPED: bool>(input: &MapMember, film: &mut Film) {
    let (partition, show) = (upright::<FLIPPED>(input, film), show::<FLIPPED>);
    let (n, k) = (partition.size(), partition.length());
    let smallest = partition.part(k - 1);
    if smallest == 1 {
        let last_row = |(row, _): Place| row as u32 == k - 1;
        film.mark(last_row, Mark::First);
        show(film, Length::EndsInOne { k }, Largest::LargestOnce { k });
        film.remove(last_row);
        show(film, Length::DropLastOne { n, k }, Largest::ShortenLargest { n, k });
    } else {
        film.mark(|(_, column)| column == 0, Mark::Second);
        show(
            film,
            Length::EndsAboveOne { k, smallest },
            Largest::LargestAgain { k, copies: smallest },
        );
        film.remove(|(_, column)| column == 0);
        film.send(|(row, column)| (row, column - 1));
        show(film, Length::DropColumn { n, k }, Largest::DropLargest { n, k });
    }
}

fn film_growing<const FLIPPED: bool>(input: &MapMember, film: &mut Film) {
    let (partition, show) = (upright::<FLIPPED>(input, film), show::<FLIPPED>);
    let (size, length) = (partition.size(), partition.length());
    if input.options.k == Some(length) {
        let (n, k) = (size + length, length);
        film.send(|(row, column)| (row, column + 1));
        show(film, Length::RoomForColumn { k }, Largest::RoomForRow { k });
        film.add((0..k as i32).map(|row| (row, 0)), Mark::Second);
        show(film, Length::AddColumn { n, k }, Largest::AddLargest { n, k });
    } else {
        let (n, k) = (size + 1, length + 1);
        film.add([(length as i32, 0)], Mark::First);
        show(film, Length::AppendOne { n, k }, Largest::LengthenLargest { n, k });
    }
}
