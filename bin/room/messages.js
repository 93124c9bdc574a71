// The fields of a round, of the teacher's steering and of a device's entry. Each is named once, with
// its reader. The types follow from these tables, so a page can only use a field that is relayed.
import {
  amount,
  fields,
  flag,
  link,
  listOf,
  name,
  oneOf,
  optional,
  record,
  rows,
  sum,
  text,
  whole,
} from "./checks.js";
import { LIMITS, Refusal } from "./protocol.js";

/** @import { Read } from "./checks.js" */

const MOST_BLANKS = 100;

const ROUND_STATE = {
  id: name,
  open: flag,
  /** The devices whose entries the teacher has taken out. */
  dropped: listOf(name),
};

/** A round that asks a lesson's step. */
const QUESTION = {
  kind: oneOf("ask"),
  /** As in a link's `from`. */
  step: name,
};

/** A round that collects partitions of `n`, at most `share` from a device. */
const DRAWS = {
  kind: oneOf("picks", "dice", "sampler", "invented"),
  n: (/** @type {unknown} */ value) => whole(value, 1, LIMITS.n),
  share: (/** @type {unknown} */ value) => whole(value, 1, LIMITS.inventedDraws),
  /** What the devices run, or the students carry out with dice. */
  sampler: optional(name),
};

/** @typedef {Read<typeof ROUND_STATE>} RoundState */
/** @typedef {Read<typeof QUESTION>} Question */
/** @typedef {Read<typeof DRAWS>} Draws */
/** @typedef {(Draws | Question) & RoundState} Round */

/** @param {unknown} value @returns {Round} */
function readRound(value) {
  if (fields(value).kind === "ask") return record({ ...ROUND_STATE, ...QUESTION }, value);
  const round = record({ ...ROUND_STATE, ...DRAWS }, value);
  if (round.kind !== "invented" && round.share > LIMITS.share) throw new Refusal("malformed");
  return round;
}

/** All that the teacher tells the devices. It replaces the last. */
const STEERING = {
  serial: whole,
  /** Where everyone was last brought. */
  place: optional((value) => record({ link, id: name }, value)),
  round: optional(readRound),
  /** The class's counts, in the table's order. */
  totals: optional(listOf(whole)),
};

/** @typedef {Read<typeof STEERING>} Steering */

/** @param {unknown} value @returns {Steering} */
export const readSteering = (value) => record(STEERING, value);

/** An entry is all that a device has for a round, and replaces its last. Every one has these. */
const ENTRY = { round: name, serial: whole };

const ANSWERED = {
  prediction: optional(text),
  /** The first answer that was checked. */
  first: optional(listOf(text, MOST_BLANKS)),
  /** The latest. */
  answer: optional(listOf(text, MOST_BLANKS)),
};

/** @param {Draws} round */
const counted = ({ n, share }) => ({
  counts(/** @type {unknown} */ value) {
    const counts = rows(value, n, whole);
    if (sum(counts.map(([, count]) => count)) > share) throw new Refusal("overShare", share);
    return counts;
  },
});

const SEEDED = { seed: optional(whole) };

/** What a device has found out about its student's own sampler. @param {Draws} round */
const invented = ({ n }) => ({
  law: optional((value) => rows(value, n, (chance) => amount(chance, 1))),
  proof: (/** @type {unknown} */ value) =>
    value === "fair" || value === "biased" ? value : undefined,
  /** Its choices a draw. */
  choices: optional(amount),
  /** Whether it calls p or P. */
  usesCounts: flag,
});

/**
 * @typedef {typeof ANSWERED & ReturnType<typeof counted> & typeof SEEDED & ReturnType<typeof invented>} ByKind
 * @typedef {Read<typeof ENTRY> & Partial<Read<ByKind>>} Entry
 */

/** @param {unknown} value @param {Round | undefined} round @returns {Entry} */
export function readEntry(value, round) {
  const entry = record(ENTRY, value);
  if (entry.round !== round?.id) throw new Refusal("oldRound");
  if (round.kind === "ask") return { ...entry, ...record(ANSWERED, value) };
  const drawn = { ...entry, ...record(counted(round), value) };
  return {
    ...drawn,
    ...(round.kind === "invented" ? record(invented(round), value) : record(SEEDED, value)),
  };
}
