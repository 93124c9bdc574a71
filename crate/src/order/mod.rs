//! Listing, ranking and comparing partitions.
