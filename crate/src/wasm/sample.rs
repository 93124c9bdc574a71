//! JavaScript calls for samplers, their laws and their tallies.
