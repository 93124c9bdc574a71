//! Limits on generating functions.

limits! {}
