//! Limits on bijections and their steps.

limits! {}
