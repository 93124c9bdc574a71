//! Adds up the chances of the paths that have ended, and says what they prove.

use dashu_base::{BitTest, DivRem, Gcd};
use dashu_int::UBig;
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::tree::Branch;
use super::{Fairness, ProgramError, ProgramLaw};
use crate::sample::LawRow;
use crate::sorting::sorted_by;
use crate::{Result, count};

/// How many paths to each partition are kept, for the page to show.
const LIKELIEST_KEPT: usize = 3;
/// Adding to a fraction with so many binary digits costs about as much as a choice.
const BITS_A_STEP: usize = 256;

/// A sum of fractions. It is kept over their least common denominator and not reduced: after a few
/// paths that denominator stops changing, and adding needs no more greatest common divisors.
struct Sum {
    numerator: UBig,
    denominator: UBig,
}

impl Default for Sum {
    fn default() -> Self {
        Self { numerator: UBig::ZERO, denominator: UBig::ONE }
    }
}

impl Sum {
    fn add(&mut self, numerator: &UBig, denominator: &UBig) {
        let (mut times, rest) = (&self.denominator).div_rem(denominator);
        if !rest.is_zero() {
            let missing = denominator / rest.gcd(denominator);
            self.numerator *= &missing;
            self.denominator *= missing;
            times = &self.denominator / denominator;
        }
        self.numerator += times * numerator;
    }

    fn value(&self) -> RBig {
        RBig::from_parts(self.numerator.clone().into(), self.denominator.clone())
    }
}

/// The paths to one partition.
#[derive(Default)]
pub(crate) struct Account {
    chance: Sum,
    pub paths: u64,
    /// The rarity and the end of its likeliest paths, the likeliest first.
    pub likeliest: Vec<(f64, Branch)>,
}

#[derive(Default)]
pub(crate) struct Ledger {
    pub accounts: FxHashMap<Vec<u32>, Account>,
    restarts: Sum,
    /// The sum of each path's chance times its number of choices: the expected choices of an attempt.
    choices: Sum,
    pub(super) paths: u64,
    /// What the additions have cost, in steps of the search.
    pub(super) work: u64,
    /// The parts of all partitions in `accounts`.
    pub(super) size: u64,
}

impl Ledger {
    /// Enters a path that ended in `parts`, or else in a restart.
    pub(super) fn enter(
        &mut self,
        parts: Option<&Vec<u32>>,
        (numerator, denominator): (UBig, UBig),
        choices: u64,
        path: (f64, Branch),
    ) {
        self.paths += 1;
        self.choices.add(&(&numerator * UBig::from(choices)), &denominator);
        self.work += (self.choices.denominator.bit_len() / BITS_A_STEP) as u64;
        let Some(parts) = parts else { return self.restarts.add(&numerator, &denominator) };
        let account = self.accounts.entry(parts.clone()).or_default();
        if account.paths == 0 {
            self.size += parts.len() as u64;
        }
        account.paths += 1;
        account.chance.add(&numerator, &denominator);
        let place = account.likeliest.partition_point(|kept| kept.0 <= path.0);
        account.likeliest.insert(place, path);
        account.likeliest.truncate(LIKELIEST_KEPT);
    }

    /// The law so far, and what it proves.
    ///
    /// A partition's chance in the law is the chance of its paths, divided by the chance that an
    /// attempt does not restart. Unexplored paths can only raise the first and lower the second, so
    /// each row is a lower bound, and a row above 1/p(n) proves a bias. If no row is above, the
    /// unexplored paths could still fill each up to exactly 1/p(n), and nothing is proved yet.
    pub fn law(&self, n: u32) -> Result<ProgramLaw> {
        let restart_chance = self.restarts.value();
        let kept = RBig::ONE - &restart_chance;
        if kept.is_zero() {
            return Err(ProgramError::AlwaysRestarts.into());
        }
        let (outcomes, mut found, mut biased) = (count::partitions(n)?, Sum::default(), false);
        let rows = self.accounts.iter().map(|(parts, Account { chance, .. })| {
            found.add(&chance.numerator, &chance.denominator);
            let (numerator, denominator) = (chance.value() / &kept).into_parts();
            biased |= &numerator * &outcomes > *denominator.as_ibig();
            LawRow { outcome: parts.clone(), numerator, denominator }
        });
        let rows = sorted_by(rows.collect(), |one, other| one.outcome.cmp(&other.outcome));
        let unexplored = RBig::ONE - found.value() / &kept;
        let complete = unexplored.is_zero();
        Ok(ProgramLaw {
            rows,
            complete,
            verdict: match (biased, complete) {
                (true, _) => Fairness::Biased,
                (false, true) => Fairness::Fair,
                (false, false) => Fairness::Undecided,
            },
            unexplored: unexplored.into(),
            restart_chance: restart_chance.into(),
            choices_per_draw: (self.choices.value() / kept).into(),
            paths: self.paths,
        })
    }
}
