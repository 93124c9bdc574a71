//! Feasible sets: how one member is drawn, what they all look like, and two samplers in a race.

pub(crate) mod decoding;
mod density;
pub(crate) mod race;
pub(crate) mod recursion;
pub(crate) mod set;
pub(crate) mod survey;
#[cfg(test)]
mod tests;
pub(crate) mod validation;
