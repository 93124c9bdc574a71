//! JavaScript calls for counting, listing and ranking under rules.
