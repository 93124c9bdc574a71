//! JavaScript calls for bijections and their steps.
