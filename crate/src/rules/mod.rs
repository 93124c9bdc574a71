//! Restrictions on partitions, any mix of which holds at once, and counting under them.

pub(crate) mod cost;
mod emptiness;
mod error;
pub(crate) mod layer;
pub(crate) mod numbers;
pub(crate) mod plan;
pub(crate) mod shortcuts;
#[cfg(test)]
pub(crate) mod tests;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};

pub use emptiness::{Emptiness, why_empty};
pub use error::RulesError;

use crate::limits::rules::RULES_ENTRIES;
use crate::{Partition, Result};
use plan::Plan;

/// Restrictions on a partition. All that are given hold at once.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct Rules {
    /// Exactly this many parts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<u32>,
    /// At least this many parts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_length: Option<u32>,
    /// At most this many parts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_length: Option<u32>,
    /// No part is smaller.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_part: Option<u32>,
    /// No part is larger.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_part: Option<u32>,
    /// The largest part is exactly this. That of the empty partition is 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub largest_part: Option<u32>,
    /// No part occurs more often; 1 means distinct parts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_copies: Option<u32>,
    /// Neighbouring parts differ by at least this.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_gap: Option<u32>,
    /// Every part is one of these.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parts_in: Option<Vec<u32>>,
    /// Every part leaves one of some remainders.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub residues: Option<Residues>,
    /// The parts are taken from this stock. Entries of equal value add up.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stock: Option<Vec<StockItem>>,
}

/// The remainders that a part may leave.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Residues {
    /// What parts are divided by; at least 1.
    pub modulus: u32,
    /// The remainders allowed, each below the modulus.
    pub allowed: Vec<u32>,
}

/// Some equal parts in a stock, such as five stamps worth 10.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct StockItem {
    /// The part; at least 1.
    pub value: u32,
    /// How often it may be used.
    pub copies: u32,
}

impl Rules {
    /// Whether every partition of every number obeys them.
    pub fn is_unrestricted(&self) -> bool {
        let idle = Self {
            min_length: self.min_length.filter(|&length| length == 0),
            min_part: self.min_part.filter(|&part| part <= 1),
            min_gap: self.min_gap.filter(|&gap| gap == 0),
            ..Self::default()
        };
        *self == idle
    }

    /// How many partitions of `n` obey them, found without listing any. Any mix takes at most
    /// about n² ln n additions.
    ///
    /// ```
    /// # use partition_explorer::Rules;
    /// let distinct = Rules { max_copies: Some(1), ..Rules::default() };
    /// assert_eq!(distinct.count(100)?, 444_793u32.into());
    /// # Ok::<(), partition_explorer::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a rule means nothing, as a modulus of 0 does, or the work is past a
    /// [limit](crate::limits::rules).
    pub fn count(&self, n: u32) -> Result<UBig> {
        count(n, self, &mut |_| {})
    }

    /// Whether `partition` obeys every rule. It allocates nothing and stops at the first breach.
    pub fn allows(&self, partition: &Partition) -> bool {
        self.broken_by(partition).is_none()
    }

    /// The name of the first rule that `partition` breaks.
    pub(crate) fn broken_by(&self, partition: &Partition) -> Option<&'static str> {
        macro_rules! require {
            ($name:literal, $rule:expr, $holds:expr) => {
                if !$rule.is_none_or($holds) {
                    return Some($name);
                }
            };
        }
        let (parts, length, largest) = (partition.parts(), partition.length(), partition.largest());
        let runs = || partition.multiplicities();
        require!("length", self.length, |exact| length == exact);
        require!("minLength", self.min_length, |least| length >= least);
        require!("maxLength", self.max_length, |most| length <= most);
        require!("minPart", self.min_part, |least| parts.last().is_none_or(|&last| last >= least));
        require!("maxPart", self.max_part, |most| largest <= most);
        require!("largestPart", self.largest_part, |exact| largest == exact);
        require!("maxCopies", self.max_copies, |most| runs().all(|(_, copies)| copies <= most));
        require!("minGap", self.min_gap, |gap| parts.windows(2).all(|two| two[0] - two[1] >= gap));
        require!("partsIn", self.parts_in.as_ref(), |set| {
            runs().all(|(part, _)| set.contains(&part))
        });
        require!("residues", self.residues.as_ref(), |Residues { modulus, allowed }| {
            runs().all(|(part, _)| part.checked_rem(*modulus).is_some_and(|r| allowed.contains(&r)))
        });
        require!("stock", self.stock.as_ref(), |stock| {
            runs().all(|(part, copies)| {
                let items = stock.iter().filter(|item| item.value == part);
                items.map(|item| u64::from(item.copies)).sum::<u64>() >= copies.into()
            })
        });
        None
    }

    /// Refuses rules that mean nothing. Rules that nothing obeys are fine.
    pub(crate) fn check(&self) -> Result<()> {
        let parts = self.parts_in.as_deref().unwrap_or_default();
        let stock = self.stock.as_deref().unwrap_or_default();
        RULES_ENTRIES.check(parts.len().max(stock.len()))?;
        if parts.contains(&0) || stock.iter().any(|item| item.value == 0) {
            return Err(RulesError::ZeroPart.into());
        }
        if let Some(&Residues { modulus, ref allowed }) = self.residues.as_ref() {
            RULES_ENTRIES.check(allowed.len())?;
            if modulus == 0 {
                return Err(RulesError::ZeroModulus.into());
            }
            if let Some(&residue) = allowed.iter().find(|&&residue| residue >= modulus) {
                return Err(RulesError::ResidueTooLarge { residue, modulus }.into());
            }
        }
        Ok(())
    }
}

/// As [`Rules::count`]. `progress` hears what share of the work is done.
///
/// ```
/// use partition_explorer::rules::{Rules, count};
///
/// let rules = Rules { length: Some(8), max_part: Some(5), ..Rules::default() };
/// assert_eq!(count(24, &rules, &mut |_| {})?, 33u8.into());
/// # Ok::<(), partition_explorer::Error>(())
/// ```
///
/// # Errors
///
/// As [`Rules::count`].
pub fn count(n: u32, rules: &Rules, progress: &mut dyn FnMut(f64)) -> Result<UBig> {
    if rules.is_unrestricted() {
        return crate::count::partition_number(n, progress);
    }
    let Some(plan) = Plan::new(n, rules)? else {
        return Ok(UBig::ZERO);
    };
    shortcuts::count(&plan, progress).unwrap_or_else(|| layer::count(&plan, progress))
}
