//! JavaScript calls for Young's lattice.
