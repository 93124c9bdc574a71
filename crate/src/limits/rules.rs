//! Limits on counting, listing and ranking under rules.

limits! {}
