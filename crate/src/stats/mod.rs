//! Judging observed frequencies against a law.
