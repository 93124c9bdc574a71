//! The partition numbers p(n).
