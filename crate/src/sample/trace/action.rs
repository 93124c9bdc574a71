//! The things that an algorithm can be seen to do.

use dashu_int::UBig;
use serde::Serialize;

/// The kinds of step. Rows and places count from 0; `rest` is what was left before the step.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs, reason = "each variant's line names its fields")]
#[non_exhaustive]
pub enum TraceAction {
    /// A uniform `part` is cut off the `rest`.
    Cut { rest: u32, part: u32 },
    /// The parts are put in order.
    Sort,
    /// A cell is added at the free corner in `row`.
    AddCell { row: u32 },
    /// The next `part`, at most `cap`, is chosen by the ways to finish.
    NextPart { rest: u32, cap: u32, part: u32 },
    /// So many `copies` of a `part` are appended.
    Append { rest: u32, part: u32, copies: u32 },
    /// The diagram starts as one cell.
    FirstCell,
    /// A coin `extends` the last row, or begins the next.
    Coin { extends: bool },
    /// The last row has outgrown the one above: start over.
    Overhang,
    /// A uniform `index` below `count` is picked.
    PickIndex {
        #[serde(with = "crate::big")]
        index: UBig,
        #[serde(with = "crate::big")]
        count: UBig,
    },
    /// The `index` falls in the block of `part`, after `before` partitions with a smaller one.
    ReadPart {
        #[serde(with = "crate::big")]
        index: UBig,
        #[serde(with = "crate::big")]
        before: UBig,
        part: u32,
    },
    /// The rules `hold`, or it starts over.
    CheckRules { hold: bool },
    /// Parts up to `largest` are to add up to `target`, with the parameter `x`.
    Tune { x: f64, target: u32, largest: u32 },
    /// A `part` gets its geometric number of `copies`, which had this `probability`.
    Copies { part: u32, copies: u32, probability: f64 },
    /// So many `copies` of a `part` would overshoot the `rest`: start over.
    Overshoot { rest: u32, part: u32, copies: u32 },
    /// The `rest` is `accepted` as ones with this `probability`, or it starts over.
    FillWithOnes { rest: u32, probability: f64, accepted: bool },
    /// A part as large as the wanted `length` is added.
    AddLength { length: u32 },
    /// Rows become columns.
    Conjugate,
    /// The permutation's next `value` is inserted, and the `tableau` grows in `row`.
    Insert { value: u32, row: u32, tableau: Vec<Vec<u32>> },
    /// An `entry` is drawn from its law given the earlier ones.
    Entry { rest: u32, entry: u32 },
    /// An `entry` is drawn from the one-entry law; it is drawn again unless it `fits` the rest.
    BlindEntry { rest: u32, entry: u32, fits: bool },
    /// The last `entry` takes the rest; it starts over unless that `fits` the bound.
    LastEntry { entry: u32, fits: bool },
    /// A bar is put on a free `place`; `bars` are all those among the `places` so far.
    PlaceBar { place: u32, places: u32, bars: Vec<u32> },
    /// The entries are read off between the bars; it starts over unless each `fits` the bound.
    ReadBars { fits: bool },
}
