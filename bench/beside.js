// The jobs that a class waits for, beside the first release; and the iterator beside its peer.
import { ALGORITHMS } from "./jobs.js";
import { buildNative, inWasm, natively } from "./measure.js";
import { timePeer } from "./peers.js";
import { builtRelease, RELEASE } from "./release.js";
import { duration, head, row } from "./report.js";

/** The two sides take turns, each in so many new processes. */
const ROUNDS = 5;

/** @typedef {import("./jobs.js").Work} Work */

/** @type {[string, Work][]} */
const JOBS = [
  ...ALGORITHMS.map(
    (sampler, index) =>
      /** @type {[string, Work]} */ ([
        `tally of 10^6 draws, n = 6, Algorithm ${index + 1}`,
        { call: "tally", n: 6, spec: { sampler, n: 6 }, draws: 1e6, repeats: 4 },
      ]),
  ),
  ["list(48)", { call: "list", n: 48, repeats: 4 }],
  ["p(10^9)", { call: "count", n: 1e9, repeats: 4 }],
];

/** @template T @param {() => T} round */
const rounds = (round) => Array.from({ length: ROUNDS }, round);

/** @param {{ times: number[] }[]} runs */
const best = (runs) => ({
  first: Math.min(...runs.map(({ times }) => times[0] ?? Number.NaN)),
  warm: Math.min(...runs.flatMap(({ times }) => times.slice(1))),
});

/** @param {number} one @param {number} other */
const ratio = (one, other) => `${(one / other).toFixed(2)}×`;

export function benchBesideRelease() {
  const release = builtRelease();
  head(
    "job",
    RELEASE,
    "now",
    "faster by",
    `${RELEASE}, first call`,
    "now, first call",
    "faster by",
  );
  for (const [name, work] of JOBS) {
    const turns = rounds(() => ({
      old: inWasm(work, release),
      now: inWasm(work),
      flint: work.call === "count" ? timePeer({ peer: "FLINT" }, work.n) : undefined,
    }));
    if (turns.some(({ old, now }) => old.answer !== now.answer))
      throw new Error(`The release gives another answer for ${name}.`);
    const [old, now] = [best(turns.map(({ old }) => old)), best(turns.map(({ now }) => now))];
    /** @param {string} title @param {typeof now} other */
    const compare = (title, other) =>
      row(
        title,
        ...[other.warm, now.warm].map(duration),
        ratio(other.warm, now.warm),
        ...[other.first, now.first].map(duration),
        ratio(other.first, now.first),
      );
    compare(name, old);
    const flint = Math.min(...turns.map(({ flint }) => flint ?? Number.NaN));
    if (flint > 0) compare(`${name}, with FLINT for ${RELEASE}`, { first: flint, warm: flint });
  }
}

export function benchIterator() {
  buildNative();
  /** @type {[string, Work["call"]][]} */
  const ways = [
    ["the crate integer-partitions 0.1 (Kelleher's method)", "peer"],
    ["Partitions::next_parts", "lend"],
    ["Partitions::next, which allocates", "iterate"],
  ];
  const turns = rounds(() => ways.map(([, call]) => natively({ call, n: 80, repeats: 3 })));
  const times = ways.map((_, way) => Math.min(...turns.flatMap((turn) => turn[way]?.times ?? [])));
  head("the 15,796,476 partitions of 80, natively", "time", "÷ the first");
  for (const [way, [name]] of ways.entries()) {
    row(name, duration(times[way] ?? 0), ratio(times[way] ?? 0, times[0] ?? 0));
  }
}
