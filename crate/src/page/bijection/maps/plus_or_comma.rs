//! Plus or comma, step by step. A plus is written 0 and a comma 1.

use super::*;
use crate::bijection::Sign;

pub(super) const MAP: Map = Map {
    id: "plus-or-comma",
    example: (&[2, 1, 3, 1], FORWARD),
    overview: (4, FORWARD),
    least_n: 1,
    forward: Direction {
        kind: MemberKind::Composition,
        options: &[],
        apply: |input| Ok(MapMember { parts: signs_of(&input.parts)?, options: BACKWARD }),
        film: film_spelling,
        family: |n, _| members(n, compositions, FORWARD),
    },
    backward: Direction {
        kind: MemberKind::Signs,
        options: &[],
        apply: |input| Ok(MapMember { parts: composition_of(&input.parts)?, options: FORWARD }),
        film: film_reading,
        family: |n, _| members(n, |n| words(n - 1), BACKWARD),
    },
};

const PLUS: u32 = 0;
const COMMA: u32 = 1;

/// The steps between a composition and its signs. In a line, the ones stand in every other
/// column, and `signs` holds what is written so far in the gaps between them.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "step", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum PlusOrCommaCaption {
    /// The `n` ones stand in a line.
    LineUp { n: u32 },
    /// A plus is written in each gap within a part.
    WritePluses { signs: Vec<Option<u32>> },
    /// A comma is written in each gap that is left.
    WriteCommas { signs: Vec<Option<u32>> },
    /// The line with its signs, before anything has moved.
    ReadSigns { signs: Vec<Option<u32>> },
    /// The stretches between commas are marked.
    CutAtCommas { signs: Vec<Option<u32>> },
    /// Each stretch has become a row.
    StackRows { parts: Vec<u32> },
}

fn signs_of(composition: &[u32]) -> Result<Vec<u32>> {
    let digit = |sign| if sign == Sign::Plus { PLUS } else { COMMA };
    Ok(bijection::plus_or_comma(composition)?.into_iter().map(digit).collect())
}

fn composition_of(digits: &[u32]) -> Result<Vec<u32>> {
    let sign = |&digit: &u32| match digit {
        PLUS => Ok(Sign::Plus),
        COMMA => Ok(Sign::Comma),
        sign => Err(BijectionError::NotASign { sign }.into()),
    };
    bijection::plus_or_comma_inverse(&digits.iter().map(sign).collect::<Result<Vec<_>>>()?)
}

fn members(n: u32, list: fn(u32) -> Vec<Vec<u32>>, options: BijectionOptions) -> Result<Groups> {
    let Some(gaps) = n.checked_sub(1) else { return Ok(one_group(Vec::new())) };
    limits::bijection::PAIRING_MEMBERS.check(2u64.saturating_pow(gaps))?;
    Ok(one_group(list(n).into_iter().map(|parts| MapMember { parts, options }).collect()))
}

/// By first part, the largest first.
fn compositions(n: u32) -> Vec<Vec<u32>> {
    let starting_with =
        |first| compositions(n - first).into_iter().map(move |rest| [&[first], &rest[..]].concat());
    if n == 0 { vec![Vec::new()] } else { (1..=n).rev().flat_map(starting_with).collect() }
}

/// Counting in binary.
fn words(length: u32) -> Vec<Vec<u32>> {
    let digits = |number: u32| (0..length).rev().map(|bit| number >> bit & 1).collect();
    (0..1 << length).map(digits).collect()
}

fn line(n: usize) -> Vec<Place> {
    (0..n as i32).map(|index| (0, 2 * index)).collect()
}

fn film_spelling(input: &MapMember, film: &mut Film) {
    let signs = signs_of(&input.parts).unwrap_or_default();
    let rows: Vec<_> = places(&input.parts).collect();
    film.show_start();
    film.mark(|_| true, Mark::First);
    film.mark(|(row, _)| row % 2 == 1, Mark::Second);
    film.carry(&rows, &line(rows.len()));
    film.show(PlusOrCommaCaption::LineUp { n: rows.len() as u32 });
    let pluses = signs.iter().map(|&sign| (sign == PLUS).then_some(sign)).collect();
    film.show(PlusOrCommaCaption::WritePluses { signs: pluses });
    film.show(PlusOrCommaCaption::WriteCommas { signs: signs.into_iter().map(Some).collect() });
}

fn film_reading(input: &MapMember, film: &mut Film) {
    let parts = composition_of(&input.parts).unwrap_or_default();
    let signs: Vec<_> = input.parts.iter().copied().map(Some).collect();
    let rows: Vec<_> = places(&parts).collect();
    let line = line(rows.len());
    film.add(line.iter().copied(), Mark::Plain);
    film.show(PlusOrCommaCaption::ReadSigns { signs: signs.clone() });
    film.mark(|_| true, Mark::First);
    film.mark(|(_, column)| rows[column as usize / 2].0 % 2 == 1, Mark::Second);
    film.show(PlusOrCommaCaption::CutAtCommas { signs });
    film.carry(&line, &rows);
    film.show(PlusOrCommaCaption::StackRows { parts });
}
