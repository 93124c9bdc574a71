//! Limits on the partition numbers.

limits! {}
