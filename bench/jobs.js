// What is timed, and against whom.

/**
 * @typedef {object} Work one call of the engine, made `repeats` times with the seeds 1, 2, …
 * @property {"count" | "sample" | "tally" | "list" | "lend" | "iterate" | "peer"} call the last three are native
 * @property {number} n
 * @property {import("../www/generated/bindings.js").Spec} [spec]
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
const uniform = (sampler, n, draws, sageDraws) => ({
  name: `${draws.toLocaleString("en")} × n = ${n.toLocaleString("en")}, ${sampler}`,
  work: drawing(sampler, n, draws),
  tenfold: n === 6 ? drawing(sampler, n, 10 * draws) : drawing(sampler, 10 * n, draws),
  rivals: sageDraws > 0 ? [{ peer: "Sage", draws: sageDraws }] : [],
});

/** @type {Job[]} */
export const JOBS = [
  uniform("largest-first", 6, 1e6, 50_000),
  uniform("nijenhuis-wilf", 1000, 10_000, 200),
  uniform("nijenhuis-wilf", 10_000, 1000, 10),
  uniform("boltzmann", 10_000, 1000, 10),
  uniform("boltzmann", 1e6, 1, 0),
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
  counting(8),
  counting(9),
];
