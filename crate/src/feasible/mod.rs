//! The feasible set: all partitions of a total into a given number of parts.
