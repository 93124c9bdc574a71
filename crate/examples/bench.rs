//! The native half of `npm run bench`: times one job, given as JSON, and prints JSON.

use std::hint::black_box;
use std::time::Instant;

use partition_explorer::composition::Compositions;
use partition_explorer::rules::Rules;
use partition_explorer::sample::{self, Run, Spec};
use partition_explorer::{Partitions, Result, count};
use serde::Deserialize;

#[derive(Deserialize)]
struct Job {
    call: String,
    n: u32,
    spec: Option<Spec>,
    #[serde(default)]
    rules: Rules,
    draws: Option<u64>,
    repeats: u64,
}

#[inline(never)]
fn lend(n: u32) -> Result<()> {
    let mut partitions = Partitions::new(n)?;
    while let Some(parts) = partitions.next_parts() {
        black_box(parts);
    }
    Ok(())
}

#[inline(never)]
fn lend_by_peer(n: u32) {
    let mut partitions = integer_partitions::Partitions::new(n as usize);
    while let Some(parts) = partitions.next() {
        black_box(parts);
    }
}

fn work(job: &Job, seed: u64) -> Result<()> {
    let run = Run { draws: job.draws.unwrap_or(1), seed: Some(seed) };
    match (job.call.as_str(), &job.spec) {
        ("tally", Some(spec)) => drop(black_box(sample::tally(spec, run)?)),
        (_, Some(spec)) => drop(black_box(sample::sample(spec, run)?)),
        ("list", _) => drop(black_box(Partitions::new(job.n)?.collect::<Vec<_>>())),
        ("compositions", _) => drop(black_box(Compositions::with_rules(job.n, &job.rules)?)),
        ("iterate", _) => Partitions::new(job.n)?.for_each(|partition| drop(black_box(partition))),
        ("lend", _) => lend(job.n)?,
        ("peer", _) => lend_by_peer(job.n),
        _ => drop(black_box(count::partitions(job.n)?)),
    }
    Ok(())
}

/// The milliseconds that this thread has waited for a core, where Linux tells them.
fn waited() -> f64 {
    let figures = std::fs::read_to_string("/proc/thread-self/schedstat").unwrap_or_default();
    figures.split(' ').nth(1).and_then(|nanoseconds| nanoseconds.parse().ok()).unwrap_or(0.0) / 1e6
}

fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let job: Job = serde_json::from_str(&std::env::args().nth(1).ok_or("the job is missing")?)?;
    let mut times = Vec::new();
    for seed in 1..=job.repeats {
        let (start, waited_before) = (Instant::now(), waited());
        work(&job, seed)?;
        let waiting = waited() - waited_before;
        times.push(start.elapsed().as_secs_f64() * 1000.0 - waiting);
    }
    println!("{}", serde_json::json!({ "times": times }));
    Ok(())
}
