// Builds the answer that tape.rs wrote, which also explains the tags.
const NULL = 1 << 30;
const FALSE = NULL + 1;
const TRUE = NULL + 2;
const FLOAT = NULL + 3;
const TEXT = NULL + 4;
const BIG = NULL + 5;
const ARRAY = NULL + 6;

/**
 * @typedef {object} Tape
 * @property {Uint32Array} words
 * @property {Float64Array} floats
 * @property {string[]} texts
 * @property {number} word the next one to read
 * @property {number} float likewise
 */

/** @param {Uint32Array} words @param {Float64Array} floats @param {string} text @param {Uint32Array} ends */
export function build(words, floats, text, ends) {
  const texts = Array.from(ends, (end, index) => text.slice(ends[index - 1] ?? 0, end));
  return read({ words, floats, texts, word: 0, float: 0 });
}

/** @param {Tape} tape @returns {unknown} */
function read(tape) {
  const word = tape.words[tape.word++];
  if (word < NULL) return word;
  if (word === NULL) return null;
  if (word === FALSE || word === TRUE) return word === TRUE;
  if (word === FLOAT) return tape.floats[tape.float++];
  const detail = tape.words[tape.word++];
  if (word === TEXT) return tape.texts[detail];
  if (word === BIG) return readBig(tape.texts[detail]);
  return word === ARRAY ? readArray(tape, detail) : readObject(tape, detail);
}

/** `BigInt` reads no sign before hexadecimal digits. @param {string} digits */
const readBig = (digits) => (digits[0] === "-" ? -BigInt(digits.slice(1)) : BigInt(digits));

/** @param {Tape} tape @param {number} length */
/** @param {Tape} tape @param {number} length */
function readArray(tape, length) {
  const parts = tape.words[tape.word] < NULL && readParts(tape, length);
  if (parts) return parts;
  const values = new Array(length);
  for (let i = 0; i < length; i++) values[i] = read(tape);
  return values;
}

/**
 * Most arrays hold only small numbers. Made in a place of their own, engines store them compactly.
 * @param {Tape} tape @param {number} length
 */
function readParts(tape, length) {
  const { words, word: start } = tape;
  const parts = new Array(length);
  for (let i = 0; i < length; i++) {
    const word = words[start + i];
    if (word >= NULL) return undefined;
    parts[i] = word;
  }
  tape.word += length;
  return parts;
}

/** @param {Tape} tape @param {number} length */
function readObject(tape, length) {
  const object = {};
  for (let i = 0; i < length; i++) object[read(tape)] = read(tape);
  return object;
}
