//! Where the numbers on a line come from: Locey's recursion for P(Q, N, K), and his shortcut.

use dashu_int::UBig;
use serde::Serialize;

use super::set::FeasibleSet;
use crate::Result;
use crate::input::InputError;
use crate::order::by_rows::Boxes;

/// Further terms are told as one.
const MOST_TERMS: usize = 5;

/// The members with no part above K, by their number of parts that equal K.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Recursion {
    /// P(Q, N, K).
    #[serde(with = "crate::big")]
    pub count: UBig,
    /// Those that are not 0.
    pub terms: Vec<CopiesTerm>,
    /// The members whose first part is K.
    #[serde(with = "crate::big")]
    pub beginning: UBig,
    /// What the shortcut gives for them: P(Q − K, N − 1), without a cap.
    #[serde(with = "crate::big")]
    pub shortcut: UBig,
    /// From this K on, the shortcut is right.
    pub shortcut_from: u32,
}

/// The sum of P(Q − iK, N − i, K − 1) for i from `least` to `most`.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct CopiesTerm {
    pub least: u32,
    pub most: u32,
    #[serde(with = "crate::big")]
    pub ways: UBig,
}

fn count(boxes: &mut Boxes, cells: u32, columns: u32) -> UBig {
    boxes.prepare(cells, columns);
    boxes.count(cells, columns)
}

/// For K = `part`, with which some member must begin.
pub(crate) fn recursion(set: FeasibleSet, part: u32) -> Result<Recursion> {
    let method = set.by_rows()?;
    let (cells, rows, base) = (set.spare_cells(), set.parts, set.least_part());
    let begins = |row: &u32| (cells.div_ceil(rows)..=cells).contains(row);
    let row = part.checked_sub(base).filter(begins).ok_or_else(|| InputError::BadArgument {
        name: "part".into(),
        detail: "no member begins with it".into(),
    })?;
    let mut boxes = method.boxes();
    let all = count(&mut boxes, cells, row);
    // The range of copies of K. With fewer, the shorter rows cannot hold the other cells; for more,
    // there are too few cells.
    let fewest = row.checked_sub(1).map_or(rows, |shorter| cells.saturating_sub(rows * shorter));
    let most = cells.checked_div(row).map_or(rows, |copies| copies.min(rows));
    (0..fewest).for_each(|_| boxes.drop_row());

    let (mut terms, mut left) = (Vec::new(), all.clone());
    for least in (fewest..=most).take(MOST_TERMS) {
        let is_lump = least < most && terms.len() + 1 == MOST_TERMS;
        let ways = if is_lump || row == 0 {
            left.clone()
        } else {
            count(&mut boxes, cells - least * row, row - 1)
        };
        left -= &ways;
        terms.push(CopiesTerm { least, most: if is_lump { most } else { least }, ways });
        if least < most {
            boxes.drop_row();
        }
    }
    let beginning = terms.iter().filter(|term| term.least > 0).map(|term| &term.ways).sum();
    let mut others = method.boxes();
    others.drop_row();
    let shortcut = count(&mut others, cells - row, cells - row);
    Ok(Recursion {
        count: all,
        terms,
        beginning,
        shortcut,
        shortcut_from: cells.div_ceil(2) + base,
    })
}
