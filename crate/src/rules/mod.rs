//! Restrictions on partitions, any mix of which holds at once.

mod error;

pub use error::RulesError;
