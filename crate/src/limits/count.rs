//! Limits on the partition numbers.

limits! {
    PARTITION_NUMBER = 4_000_000_000, "n in p(n)";
    PARTITION_TABLE = 200_000, "n for Euler's recurrence";
    QUADRATIC_METHOD = 20_000, "n for the coin table and for divisor sums";
    COUNTING_STEPS = 200, "n for a table or recurrence shown step by step";
    RADEMACHER_STEPS = 10_000, "n for Rademacher's series shown term by term";
    TRIANGLE_ROWS = 60, "the rows of the triangle P(n,k)";
    GROWTH = 10_000, "n in the growth plot";
    RESIDUE_CELLS = 5_000, "the cells in the grid of remainders";
    RESIDUE_MODULUS = 200, "the modulus in the grid of remainders";
}
