//! Limits on ordered tuples.

limits! {
    TUPLE_SUM = 20_000, "the sum of an ordered tuple";
    TUPLE_LENGTH = 1_000, "the entries of an ordered tuple";
    TUPLE_LIST = 4_000_000, "the entries in a list of ordered tuples";
    CAUCHY_POINTS = 100_000, "the points of the trapezoid rule";
}
