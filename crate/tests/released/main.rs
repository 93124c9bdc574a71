//! Programs written against each release. They are a promise: never edit one to make it pass.
//!
//! `paths` holds only if it compiles; `answers` and `draws` run.

#[macro_use]
mod checks;

/// Commit 1f09b33.
mod v0_1_0 {
    pub mod answers;
    mod draws;
    mod paths;
}

/// What commit e89def1 added.
mod v0_2_0 {
    mod answers;
    mod draws;
    mod paths;
}
