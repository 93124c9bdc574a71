//! The lab's part for invented samplers: a program's law as the table shows it, its seeded draws,
//! and what Algorithms 1–5 cost.

pub(crate) mod costs;
#[cfg(test)]
mod tests;

use dashu_ratio::RBig;
use serde::Serialize;

use crate::limits::program::{
    DRAW_RESTARTS, INVENT, INVENT_DRAWS, INVENT_PATHS, INVENT_WORK_SECONDS,
};
use crate::sample::program::{Program, Runner, Search};
use crate::sample::{ChoicePath, Exact, Fairness, ProgramError};
use crate::{Fraction, Partition, Partitions, Result};

/// The steps that a search may spend for each path of its budget.
const STEPS_A_PATH: u64 = 32;
/// Once one size is left unfinished the larger ones will be too, so they get this much less.
const HASTE: u64 = 20;

/// A program's law at one size. Unless it is `complete`, chances and costs are lower bounds.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct ProgramLevel {
    n: u32,
    complete: bool,
    verdict: Fairness,
    /// Every partition of n, in lexicographic order.
    rows: Vec<ProgramRow>,
    /// The first of the likeliest rows, and of the rarest.
    most: u32,
    least: u32,
    /// Of those two, if the law is complete and the rarest occurs.
    ratio: Option<Exact>,
    /// The first less the second, which tells a slight bias better.
    difference: Exact,
    /// The gap between the bounds of every row.
    unexplored: Exact,
    restart_chance: Exact,
    /// Expected for one draw.
    restarts: Exact,
    choices: Exact,
    paths: u64,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct ProgramRow {
    outcome: Vec<u32>,
    chance: Exact,
    upper: f64,
    paths: u64,
    likeliest: Vec<ChoicePath>,
}

/// How often seeded dice gave each partition of n, in lexicographic order.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct ProgramDraws {
    counts: Vec<u32>,
    /// Fewer than asked for if the time or the restarts ran out.
    draws: u32,
    attempts: u64,
}

/// A row that has a free corner, and the partition with a cell added there.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Growth {
    row: u32,
    parts: Partition,
}

pub(crate) fn growths(parts: &Partition) -> Result<Vec<Growth>> {
    parts
        .free_corners()
        .map(|cell| Ok(Growth { row: cell.row, parts: parts.with_cell(cell)? }))
        .collect()
}

fn ratio(Fraction { numerator, denominator }: Fraction) -> RBig {
    RBig::from_parts(numerator, denominator)
}

fn outcomes(n: u32) -> Result<Vec<Vec<u32>>> {
    INVENT.check(n)?;
    Ok(Partitions::new(n)?.map(Vec::from).collect())
}

/// True until the time for one piece of work is up. `now` is in milliseconds.
fn timer(now: &dyn Fn() -> f64) -> impl Fn() -> bool {
    let end = now() + INVENT_WORK_SECONDS.max as f64 * 1000.0;
    move || now() < end
}

pub(crate) fn level(
    n: u32,
    program: Program,
    hasty: bool,
    now: &dyn Fn() -> f64,
) -> Result<ProgramLevel> {
    let outcomes = outcomes(n)?;
    let mut runner = Runner::new(n, 0, program)?;
    let paths = INVENT_PATHS.max / if hasty { HASTE } else { 1 };
    let search = Search::run(&mut runner, paths, paths * STEPS_A_PATH, &timer(now))?;
    let law = search.ledger.law(n)?;
    let (unexplored, restart_chance) = (ratio(law.unexplored), ratio(law.restart_chance));

    let mut found = law.rows.into_iter().peekable();
    let (mut rows, mut chances, mut most, mut least) = (Vec::new(), Vec::new(), 0, 0);
    for (place, outcome) in outcomes.into_iter().enumerate() {
        let chance = found
            .next_if(|row| row.outcome == outcome)
            .map_or(RBig::ZERO, |row| RBig::from_parts(row.numerator, row.denominator));
        let account = search.ledger.accounts.get(&outcome);
        let mut likeliest = Vec::new();
        for &(_, end) in account.map_or(&[][..], |account| &account.likeliest) {
            likeliest.push(search.tell(&mut runner, end, &outcome)?);
        }
        let upper = Exact::from(&chance + &unexplored).value;
        let paths = account.map_or(0, |account| account.paths);
        rows.push(ProgramRow { outcome, chance: chance.clone().into(), upper, paths, likeliest });
        chances.push(chance);
        if chances[place] > chances[most] {
            most = place;
        } else if chances[place] < chances[least] {
            least = place;
        }
    }
    let comparable = law.complete && !chances[least].is_zero();
    Ok(ProgramLevel {
        n,
        complete: law.complete,
        verdict: law.verdict,
        rows,
        most: most as u32,
        least: least as u32,
        ratio: comparable.then(|| (&chances[most] / &chances[least]).into()),
        difference: (&chances[most] - &chances[least]).into(),
        unexplored: unexplored.into(),
        restarts: (&restart_chance / (RBig::ONE - &restart_chance)).into(),
        restart_chance: restart_chance.into(),
        choices: ratio(law.choices_per_draw).into(),
        paths: law.paths,
    })
}

/// Nothing but restarts is an error, unless the search has found that the program `succeeds`.
pub(crate) fn draws(
    n: u32,
    program: Program,
    seed: u64,
    wanted: u32,
    succeeds: bool,
    now: &dyn Fn() -> f64,
) -> Result<ProgramDraws> {
    INVENT_DRAWS.check(wanted)?;
    let (outcomes, in_time) = (outcomes(n)?, timer(now));
    let mut runner = Runner::new(n, seed, program)?;
    let mut drawn = ProgramDraws { counts: vec![0; outcomes.len()], draws: 0, attempts: 0 };
    let mut restarts = 0;
    while drawn.draws < wanted && restarts < DRAW_RESTARTS.max && in_time() {
        if let Some(parts) = runner.attempt()? {
            drawn.counts[outcomes.partition_point(|outcome| *outcome < parts)] += 1;
            drawn.draws += 1;
            drawn.attempts += 1 + std::mem::take(&mut restarts);
        } else {
            restarts += 1;
        }
    }
    if restarts > 0 && drawn.draws == 0 && !succeeds {
        return Err(ProgramError::EndlessRestarts.into());
    }
    Ok(drawn)
}
