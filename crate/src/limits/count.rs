//! Limits on the partition numbers.

limits! {
    PARTITION_NUMBER = 4_000_000_000, "n in p(n)";
    PARTITION_TABLE = 200_000, "n in a table of p(0) to p(n)";
}
