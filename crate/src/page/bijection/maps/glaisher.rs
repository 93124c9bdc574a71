//! The Euler–Glaisher map, one round of merging or splitting at a time.

use super::*;
use crate::sorting::places_by;

pub(super) const MAP: Map = Map {
    id: "glaisher",
    example: (&[5, 3, 3, 3, 1, 1, 1, 1], FORWARD),
    overview: (9, BijectionOptions { d: Some(DEFAULT_D), ..FORWARD }),
    least_n: 0,
    forward: Direction {
        kind: MemberKind::Partition,
        options: &["d"],
        apply: merge,
        film: film_merging,
        family: |n, options| {
            family::no_multiple(n, group_size(options)?, forwards(options)).map(one_group)
        },
    },
    backward: Direction {
        kind: MemberKind::Partition,
        options: &["d"],
        apply: split,
        film: film_splitting,
        family: |n, options| {
            family::fewer_copies(n, group_size(options)?, backwards(options)).map(one_group)
        },
    },
};

const DEFAULT_D: u32 = 2;

/// The steps of the Euler–Glaisher map. In one round, each of `small` stands for `d` equal parts
/// that become one, or come from one; a size is listed once, with how often that happens.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum GlaisherCaption {
    /// Groups of equal rows are marked.
    FindEqual { d: u32, small: Vec<(u32, u32)> },
    /// Each group has become one row.
    Merge { d: u32, small: Vec<(u32, u32)> },
    /// The rows that are divisible by `d` are marked in equal pieces, with space below.
    FindDivisible { d: u32, small: Vec<(u32, u32)> },
    /// Each piece has become a row.
    Split { d: u32, small: Vec<(u32, u32)> },
    /// The rows are in order again.
    Sort { parts: Vec<u32> },
    /// No part occurs `d` times.
    NothingToMerge { d: u32 },
    /// No part is divisible by `d`.
    NothingToSplit { d: u32 },
}

/// How many equal parts merge into one.
fn group_size(options: BijectionOptions) -> Result<u32> {
    required("d", options.d.or(Some(DEFAULT_D)), 2)
}

fn forwards(options: BijectionOptions) -> BijectionOptions {
    BijectionOptions { d: options.d, ..FORWARD }
}

fn backwards(options: BijectionOptions) -> BijectionOptions {
    BijectionOptions { d: options.d, ..BACKWARD }
}

fn merge(input: &MapMember) -> Result<MapMember> {
    let merged = bijection::glaisher_base(&input.partition(), group_size(input.options)?)?;
    Ok(MapMember::new(merged, backwards(input.options)))
}

fn split(input: &MapMember) -> Result<MapMember> {
    let split = bijection::glaisher_base_inverse(&input.partition(), group_size(input.options)?)?;
    Ok(MapMember::new(split, forwards(input.options)))
}

fn film_merging(input: &MapMember, film: &mut Film) {
    let d = input.options.d.unwrap_or(DEFAULT_D);
    let mut partition = input.partition();
    film.show_start();
    loop {
        let groups = partition.multiplicities().map(|(part, copies)| (part, copies / d));
        let small: Vec<_> = groups.filter(|&(_, groups)| groups > 0).collect();
        film.clear_marks();
        if small.is_empty() {
            return film.show(GlaisherCaption::NothingToMerge { d });
        }
        // Where each row's first cell goes, and the rows that result, gaps included.
        let (mut starts, mut rows) = (Vec::new(), Vec::new());
        for (part, copies) in partition.multiplicities() {
            for copy in 0..copies {
                let (row, merges) = (rows.len() as i32, copy < copies - copies % d);
                let turn = if merges { copy % d } else { 0 };
                starts.push((row - turn as i32, (turn * part) as i32));
                rows.push(0);
                rows[row as usize - turn as usize] += part;
                if merges {
                    film.mark(|place| place.0 == row, Mark::alternating(turn as usize));
                }
            }
        }
        film.show(GlaisherCaption::FindEqual { d, small: small.clone() });
        film.send(|(row, column)| (starts[row as usize].0, starts[row as usize].1 + column));
        film.show(GlaisherCaption::Merge { d, small });
        partition = sort(film, rows);
    }
}

fn film_splitting(input: &MapMember, film: &mut Film) {
    let d = input.options.d.unwrap_or(DEFAULT_D);
    let mut partition = input.partition();
    film.show_start();
    loop {
        let divisible = partition.multiplicities().filter(|(part, _)| part.is_multiple_of(d));
        let small: Vec<_> = divisible.map(|(part, copies)| (part / d, copies)).collect();
        film.clear_marks();
        if small.is_empty() {
            return film.show(GlaisherCaption::NothingToSplit { d });
        }
        // Where each row goes to leave space for its pieces, and the rows that result.
        let (mut tops, mut rows) = (Vec::new(), Vec::new());
        for (row, &part) in (0..).zip(partition.parts()) {
            let pieces = if part.is_multiple_of(d) { d } else { 1 };
            tops.push(rows.len() as i32);
            rows.extend(repeat_n(part / pieces, pieces as usize));
            for piece in (0..pieces).filter(|_| pieces > 1) {
                let is_in_piece = |column: i32| column as u32 / (part / pieces) == piece;
                film.mark(|(r, c)| r == row && is_in_piece(c), Mark::alternating(piece as usize));
            }
        }
        film.send(|(row, column)| (tops[row as usize], column));
        film.show(GlaisherCaption::FindDivisible { d, small: small.clone() });
        let piece = |row: i32| rows[row as usize] as i32;
        film.send(|(row, column)| (row + column / piece(row), column % piece(row)));
        film.show(GlaisherCaption::Split { d, small });
        partition = sort(film, rows);
    }
}

/// Puts the rows in order and closes the gaps, in a frame of its own if anything moves.
fn sort(film: &mut Film, rows: Vec<u32>) -> Partition {
    let order = places_by(rows.len(), &|a, b| rows[b].cmp(&rows[a]));
    let mut ranks = vec![0; rows.len()];
    (0..).zip(&order).for_each(|(rank, &row)| ranks[row] = rank);
    let sorted = Partition::from_parts(rows);
    if !order.is_sorted() {
        film.send(|(row, column)| (ranks[row as usize], column));
        film.show(GlaisherCaption::Sort { parts: sorted.parts().to_vec() });
    }
    sorted
}
