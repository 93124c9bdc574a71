//! Limits on single partitions, typed text and Young's lattice. Length and largest part share one
//! limit, so the conjugate of an accepted partition is accepted too.

limits! {
    SIZE = 1_000_000_000, "the sum of a partition";
    SIDE = 1_000_000, "the largest part and the number of parts";
    NUMBER = (1 << 53) - 1, "a number";
    ARGUMENT = u32::MAX as u64, "a whole-number argument";
    INDEX_DIGITS = 10_000, "the digits of an index";
    TEXT = 16_000_000, "the characters of a typed text";
    HOOK_CELLS = 2_500, "the cells of a diagram with hook lengths";
    LATTICE = 12, "the height of Young's lattice";
    LATTICE_WALKERS = 10_000_000, "the walkers sent up the lattice at once";
    LATTICE_WEIGHT = 999, "the weight of a step in the lattice";
}
