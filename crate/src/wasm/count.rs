//! JavaScript calls for the partition numbers.
