// Readers for the values in what a page has sent. Each returns its value, or throws a `Refusal`.
import { LIMITS, Refusal } from "./protocol.js";

/** @typedef {[parts: number[], value: number][]} Rows */

/** @returns {never} */
function malformed() {
  throw new Refusal("malformed");
}

/** @param {unknown} value */
export const fields = (value) =>
  typeof value === "object" && value !== null
    ? /** @type {Record<string, unknown>} */ (value)
    : malformed();

/** @param {unknown} value @returns {unknown[]} */
const list = (value, most = Infinity) =>
  Array.isArray(value) && value.length <= most ? value : malformed();

/** @param {unknown} value */
export const whole = (value, least = 0, most = Number.MAX_SAFE_INTEGER) =>
  typeof value === "number" && Number.isInteger(value) && value >= least && value <= most
    ? value
    : malformed();

/** @param {unknown} value */
export const amount = (value, most = Number.MAX_VALUE) =>
  typeof value === "number" && value >= 0 && value <= most ? value : malformed();

/** @param {unknown} value */
export const name = (value) =>
  typeof value === "string" && /^[\w.-]{1,64}$/.test(value) ? value : malformed();

/** @param {unknown} value */
export function text(value) {
  if (typeof value !== "string") return malformed();
  if (value.length > LIMITS.textCharacters) throw new Refusal("tooLong", LIMITS.textCharacters);
  return value;
}

/** @param {unknown} value */
export const flag = (value) => value === true;

/** @template {string} T @param {T[]} options @returns {(value: unknown) => T} */
export const oneOf =
  (...options) =>
  (value) =>
    options.find((each) => each === value) ?? malformed();

/** @template T @param {(value: unknown) => T} read @returns {(value: unknown) => T | undefined} */
export const optional = (read) => (value) => (value === undefined ? undefined : read(value));

/** @template T @param {(value: unknown) => T} read @returns {(value: unknown) => T[]} */
export const listOf =
  (read, most = Infinity) =>
  (value) =>
    list(value, most).map((each) => read(each));

/** A fragment cannot leave the page. @param {unknown} value */
export function link(value) {
  if (typeof value !== "string" || !/^#\/[a-z]+(\?[!-~]*)?$/.test(value)) {
    throw new Refusal("noRoute");
  }
  if (value.length > LIMITS.linkCharacters) throw new Refusal("tooLong", LIMITS.linkCharacters);
  return value;
}

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, each) => total + each, 0);

/** @param {unknown} value @param {number} n @param {(value: unknown) => number} read @returns {Rows} */
export function rows(value, n, read) {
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

/** @typedef {Record<string, (value: unknown) => unknown>} Readers a reader for each field */

/**
 * The object that these readers make. A field is optional if its reader may return `undefined`.
 * @template {Readers} R
 * @typedef {{ [Key in keyof R]?: ReturnType<R[Key]> } & {
 *   [Key in keyof R as undefined extends ReturnType<R[Key]> ? never : Key]: ReturnType<R[Key]>
 * }} Read
 */

/**
 * Reads the fields that have a reader. Any other is left behind, and so never reaches another page.
 * @template {Readers} R @param {R} readers @param {unknown} value
 */
export function record(readers, value) {
  const given = fields(value);
  const read = Object.entries(readers).map(([key, reader]) => [key, reader(given[key])]);
  return /** @type {Read<R>} */ (Object.fromEntries(read));
}
