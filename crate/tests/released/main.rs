//! A program written against release 1f09b33. It is a promise: never edit it to make it pass.
//!
//! `paths` holds only if it compiles; `answers` and `draws` run.

#[macro_use]
mod checks;

mod answers;
mod draws;
mod paths;
