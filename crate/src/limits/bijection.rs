//! Limits on bijections and their steps. The image itself is bounded only by the limits on a
//! partition.

limits! {
    STEP_CELLS = 1_000, "the cells of a diagram that moves step by step";
    ONES = 1_000_000, "the sum of a composition that is spelled in ones";
    PAIRING_SIZE = 60, "n when all of n is paired";
    PAIRING_MEMBERS = 15_000, "the members of a family that is paired";
}
