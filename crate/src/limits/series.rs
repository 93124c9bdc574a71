//! Limits on generating functions.

limits! {
    SERIES_FACTORS = 200, "the factors of a product";
    SERIES_TERMS = 50, "the freely chosen exponents of one factor";
    SERIES_NUMBER = 1_000_000, "a value, a number of copies or an exponent in a factor";
    SERIES_DEGREE = 2_000, "the highest power of q that is worked out";
    SERIES_GRID = 200, "the highest power of q in the grid of q and z";
    SERIES_TABLE = 2_000_000, "factors × powers of q × powers of z when ways are listed";
    SERIES_WAYS = 1_000, "the ways listed at once";
}
