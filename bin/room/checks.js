// Reads what a page has sent. Only the fields that are named here are relayed.
import { LIMITS, Refusal } from "./protocol.js";

/** @import { Entry, Round, Rows, Steering } from "./protocol.js" */
/** @typedef {Record<string, unknown>} Fields */

const KINDS = /** @type {const} */ (["picks", "dice", "sampler", "invented"]);
const PROOFS = /** @type {const} */ (["fair", "biased"]);
const MOST_BLANKS = 100;

/** @returns {never} */
function malformed() {
  throw new Refusal("malformed");
}

/** @param {unknown} value */
export const fields = (value) =>
  typeof value === "object" && value !== null ? /** @type {Fields} */ (value) : malformed();

/** @param {unknown} value @returns {unknown[]} */
const list = (value, most = Infinity) =>
  Array.isArray(value) && value.length <= most ? value : malformed();

/** @param {unknown} value */
const whole = (value, least = 0, most = Number.MAX_SAFE_INTEGER) =>
  typeof value === "number" && Number.isInteger(value) && value >= least && value <= most
    ? value
    : malformed();

/** @param {unknown} value */
const amount = (value, most = Number.MAX_VALUE) =>
  typeof value === "number" && value >= 0 && value <= most ? value : malformed();

/** @param {unknown} value */
export const name = (value) =>
  typeof value === "string" && /^[\w.-]{1,64}$/.test(value) ? value : malformed();

/** @param {unknown} value */
function text(value) {
  if (typeof value !== "string") return malformed();
  if (value.length > LIMITS.textCharacters) throw new Refusal("tooLong", LIMITS.textCharacters);
  return value;
}

/** @template T @param {unknown} value @param {(value: unknown) => T} read */
const optional = (value, read) => (value === undefined ? undefined : read(value));

/** @param {number[]} values */
const sum = (values) => values.reduce((total, each) => total + each, 0);

/** @param {unknown} value @param {number} n @param {(value: unknown) => number} read @returns {Rows} */
function rows(value, n, read) {
  const seen = new Set();
  return list(value).map((row) => {
    const [given, number] = list(row, 2);
    const parts = /** @type {number[]} */ (list(given));
    const fits = parts.every((part) => Number.isInteger(part) && part > 0) && sum(parts) === n;
    if (!fits) throw new Refusal("noPartition", n);
    const key = String(parts.sort((one, other) => other - one));
    if (seen.has(key)) malformed();
    seen.add(key);
    return [parts, read(number)];
  });
}

/** @param {unknown} value @param {Round | undefined} round @returns {Entry} */
export function readEntry(value, round) {
  const given = fields(value);
  const entry = { round: name(given.round), serial: whole(given.serial) };
  if (entry.round !== round?.id) throw new Refusal("oldRound");
  if (round.kind === "ask") {
    const answer = (/** @type {unknown} */ blanks) => list(blanks, MOST_BLANKS).map(text);
    return {
      ...entry,
      prediction: optional(given.prediction, text),
      first: optional(given.first, answer),
      answer: optional(given.answer, answer),
    };
  }
  const counts = rows(given.counts, round.n, whole);
  if (sum(counts.map(([, count]) => count)) > round.share) {
    throw new Refusal("overShare", round.share);
  }
  if (round.kind !== "invented") return { ...entry, counts, seed: optional(given.seed, whole) };
  return {
    ...entry,
    counts,
    law: optional(given.law, (law) => rows(law, round.n, (chance) => amount(chance, 1))),
    proof: PROOFS.find((each) => each === given.proof),
    choices: optional(given.choices, amount),
    usesCounts: given.usesCounts === true,
  };
}

/** @param {unknown} value @returns {Round} */
function readRound(value) {
  const given = fields(value);
  const dropped = list(given.dropped).map(name);
  const state = { id: name(given.id), open: given.open === true, dropped };
  if (given.kind === "ask") return { ...state, kind: "ask", step: name(given.step) };
  const kind = KINDS.find((each) => each === given.kind) ?? malformed();
  return {
    ...state,
    kind,
    n: whole(given.n, 1, LIMITS.n),
    share: whole(given.share, 1, kind === "invented" ? LIMITS.inventedDraws : LIMITS.share),
    sampler: optional(given.sampler, name),
  };
}

/** A fragment cannot leave the page. @param {unknown} value */
function readPlace(value) {
  const { id, link } = fields(value);
  if (typeof link !== "string" || !/^#\/[a-z]+(\?[!-~]*)?$/.test(link)) {
    throw new Refusal("noRoute");
  }
  if (link.length > LIMITS.linkCharacters) throw new Refusal("tooLong", LIMITS.linkCharacters);
  return { id: name(id), link };
}

/** @param {unknown} value @returns {Steering} */
export function readSteering(value) {
  const given = fields(value);
  return {
    serial: whole(given.serial),
    place: optional(given.place, readPlace),
    round: optional(given.round, readRound),
    totals: optional(given.totals, (counts) => list(counts).map((count) => whole(count))),
  };
}
