//! What exists only for the explorer's page: films, captions, step tables, plot points, the lab,
//! the gallery and the races. It builds on the library, and the library never on it: `npm test`
//! compiles the crate without it, under `--cfg without_page`.

#![allow(clippy::missing_errors_doc, reason = "none of this is in the manual")]

// Release 0.1.0 made these public, under paths that the library keeps.
pub mod bijection;
pub mod composition;
pub mod count;
pub mod description;
pub mod lattice;
pub mod shape;
pub mod trace;

pub(crate) mod film;

// Only the wasm calls these.
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod contest;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod feasible;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod gallery;
#[cfg(feature = "wasm")]
pub(crate) mod grid;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod invent;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod lab;
