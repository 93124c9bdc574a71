// The dice as a JavaScript program sees them. Every answer comes from program.rs.
const [ROLL, COIN, PICK, RESTART] = [0, 1, 2, 3];
const FAILED = -2;
const LONGEST_TEXT = 80;
const LONGEST_RESULT = 100_000;

class DiceError extends Error {
  name = "DiceError";
}

/** Made once: a stack trace would cost more than the rest of an attempt. */
const OVER = Object.freeze(new DiceError("This attempt is over."));

/** @param {unknown} value @returns {value is ArrayLike<unknown>} */
const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);

/** @param {unknown} value */
const numberOf = (value) =>
  typeof value === "number" || typeof value === "bigint" ? Number(value) : Number.NaN;

/** A plain array, which wasm can read without running the program's code. @param {unknown} list */
const copyOf = (list) => (isList(list) ? Array.prototype.slice.call(list) : null);

/** @param {unknown} value @param {number} depth @returns {string} */
function written(value, depth) {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_TEXT));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Promise) return "a Promise";
  if (depth === 0) return "…";
  const inner = (/** @type {unknown} */ item) => written(item, depth - 1);
  if (isList(value)) {
    const length = Math.min(value.length, LONGEST_TEXT / 2);
    return `[${Array.from({ length }, (_, place) => inner(value[place])).join(", ")}]`;
  }
  const fields = Object.entries(value).slice(0, LONGEST_TEXT / 4);
  return `{${fields.map(([key, item]) => `${key}: ${inner(item)}`).join(", ")}}`;
}

/** A value as one would type it, cut short. @param {unknown} value */
function shown(value) {
  try {
    const text = written(value, 3);
    return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  } catch {
    return "…";
  }
}

/** @typedef {(die: number, options: number, weights: unknown) => number} Choose */

export class Player {
  /** @param {(dice: object) => unknown} program */
  constructor(program) {
    this.program = program;
    /** Set while an attempt runs. @type {Choose | undefined} */
    this.choose = undefined;
    /** The latest call. @type {unknown[]} */
    this.given = [];
    this.die = ROLL;
    /** @type {unknown} */
    this.result = undefined;
    this.dice = Object.freeze({
      // roll(1, 6) must not pass for roll(1); `map` hands on three arguments.
      roll: (...given) => 1 + this.ask(ROLL, given, numberOf(given.length === 2 || given[0])),
      coin: (...given) => {
        const { 0: wins = 1, 1: outOf = 2 } = given;
        return this.ask(COIN, given, 2, given.length > 0 ? [wins, outOf] : undefined) === 0;
      },
      pick: (...given) => {
        const { 0: options, 1: weights } = given;
        const count = isList(options) ? options.length : 0;
        const place = this.ask(
          PICK,
          given,
          count,
          weights === undefined ? weights : copyOf(weights),
        );
        return options[place];
      },
      restart: () => this.ask(RESTART, [], 0),
    });
  }

  /** @param {number} die @param {unknown[]} given @param {number} options @param {unknown} [weights] */
  ask(die, given, options, weights) {
    if (!this.choose) throw new Error("The dice work only while lawOf is running their program.");
    this.die = die;
    this.given = given;
    const answer = this.choose(die, options, weights);
    if (answer >= 0) return answer;
    throw answer === FAILED ? new DiceError("The dice refused this call.") : OVER;
  }

  /** One attempt. Gives its parts, if it returned whole numbers. @param {Choose} choose */
  play(choose) {
    const { program, dice } = this;
    this.choose = choose;
    try {
      this.result = program(dice);
    } catch (error) {
      if (error !== OVER) throw error;
      this.result = undefined;
    } finally {
      this.choose = undefined;
    }
    const { result } = this;
    if (!isList(result) || !(result.length <= LONGEST_RESULT)) return undefined;
    const parts = new Array(result.length);
    for (let place = 0; place < parts.length; place++) {
      const part = numberOf(result[place]);
      if (part !== part >>> 0) return undefined;
      parts[place] = part;
    }
    return parts;
  }

  shownResult() {
    return shown(this.result);
  }

  shownArguments() {
    return this.given.slice(0, 3).map(shown);
  }

  /** @param {number} place */
  shownAnswer(place) {
    if (this.die === PICK) return shown(this.given[0]?.[place]);
    return String(this.die === ROLL ? place + 1 : place === 0);
  }
}
