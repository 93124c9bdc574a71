// What is timed, and against whom.

/**
 * @typedef {object} Work one call of the engine, made `repeats` times with the seeds 1, 2, …
 * @property {"count" | "sample" | "tally" | "list" | "compositions" | "law" | "lend" | "iterate" | "peer"} call
 *   "law" runs only in wasm, and the last three only natively
 * @property {number} n
 * @property {import("../www/generated/bindings.js").Spec} [spec]
 * @property {import("../www/generated/bindings.js").Rules} [rules] of the compositions
 * @property {string} [program] for "law": its name in tests/engine/programs.js
 * @property {number} [draws]
 * @property {number} repeats
 */

/** @typedef {{ peer: "Sage" | "SymPy" | "FLINT" | "PARI", draws?: number }} Rival */

/** @typedef {{ name: string, work: Work, tenfold: Work, rivals: Rival[] }} Job */

/** @param {string} sampler @param {number} n @param {number} draws @returns {Work} */
const drawing = (sampler, n, draws, rules = {}) => ({
  call: n === 6 ? "tally" : "sample",
  n,
  spec: { sampler, n, rules },
  draws,
  // A single draw's attempts vary widely from seed to seed.
  repeats: draws === 1 ? 41 : 5,
});

/** @param {number} power @returns {Job} */
const counting = (power) => ({
  name: `p(10^${power})`,
  work: { call: "count", n: 10 ** power, repeats: 5 },
  tenfold: { call: "count", n: 10 ** (power + 1), repeats: 3 },
  rivals: [{ peer: "PARI" }, { peer: "SymPy" }, { peer: "FLINT" }],
});

/** @param {string} sampler @param {number} n @param {number} draws @param {number} sageDraws @returns {Job} */
const byDraws = (sampler, n, draws, sageDraws) => ({
  name: `${draws.toLocaleString("en")} × n = ${n.toLocaleString("en")}, ${sampler}`,
  work: drawing(sampler, n, draws),
  tenfold: n === 6 ? drawing(sampler, n, 10 * draws) : drawing(sampler, 10 * n, draws),
  rivals: sageDraws > 0 ? [{ peer: "Sage", draws: sageDraws }] : [],
});

/** @param {string} name @param {Work} work @returns {Job} */
const single = (name, work) => ({ name, work, tenfold: { ...work, n: 10 * work.n }, rivals: [] });

export const ALGORITHMS = ["slice", "corner-walk", "largest-first", "nijenhuis-wilf", "coin-flip"];

/** @type {Job[]} */
export const JOBS = [
  ...ALGORITHMS.map((name) => byDraws(name, 6, 1e6, name === "largest-first" ? 50_000 : 0)),
  byDraws("nijenhuis-wilf", 1000, 10_000, 200),
  byDraws("nijenhuis-wilf", 10_000, 1000, 10),
  byDraws("boltzmann", 10_000, 1000, 10),
  byDraws("boltzmann", 1e6, 1, 0),
  {
    name: "1,000 × 300 into 100 parts, unrank",
    work: drawing("unrank", 300, 1000, { length: 100 }),
    tenfold: drawing("unrank", 3000, 1000, { length: 1000 }),
    rivals: [],
  },
  {
    name: "500 × 21,457 into 225 parts, unrank",
    work: { ...drawing("unrank", 21_457, 500, { length: 225 }), repeats: 3 },
    tenfold: { ...drawing("unrank", 214_570, 500, { length: 225 }), repeats: 1 },
    rivals: [],
  },
  single("list(48)", { call: "list", n: 48, repeats: 5 }),
  single("compositions of 20,000 into at most 1,000 parts from 2 to 50", {
    call: "compositions",
    n: 20_000,
    rules: { minPart: 2, maxPart: 50, maxLength: 1000 },
    repeats: 5,
  }),
  counting(8),
  counting(9),
];
