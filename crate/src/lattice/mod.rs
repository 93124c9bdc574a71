//! Young's lattice: all diagrams, ordered by containment.
