//! The native half of `npm run bench`: times one job, given as JSON, and prints JSON.

use std::hint::black_box;
use std::time::Instant;

use partition_explorer::sample::{self, Run, Spec};
use partition_explorer::{Result, count};
use serde::Deserialize;

#[derive(Deserialize)]
struct Job {
    call: String,
    n: u32,
    spec: Option<Spec>,
    draws: Option<u64>,
    repeats: u64,
}

fn milliseconds(job: &Job, seed: u64) -> Result<f64> {
    let run = Run { draws: job.draws.unwrap_or(1), seed: Some(seed) };
    let start = Instant::now();
    match &job.spec {
        Some(spec) if job.call == "tally" => drop(black_box(sample::tally(spec, run)?)),
        Some(spec) => drop(black_box(sample::sample(spec, run)?)),
        None => drop(black_box(count::partition_number(job.n, &mut |_| {})?)),
    }
    Ok(start.elapsed().as_secs_f64() * 1000.0)
}

fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let job: Job = serde_json::from_str(&std::env::args().nth(1).ok_or("the job is missing")?)?;
    let times =
        (1..=job.repeats).map(|seed| milliseconds(&job, seed)).collect::<Result<Vec<_>>>()?;
    println!("{}", serde_json::json!({ "times": times }));
    Ok(())
}
