//! Limits on samplers, their laws and their tallies.

limits! {}
