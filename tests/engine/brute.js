// Brute force that owes nothing to the engine, for checking what the page says.
import assert from "node:assert/strict";

export const range = (first, last) =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const product = (values) => values.reduce((total, value) => total * value, 1);
export const factorial = (n) => product(range(1, n));
export const choose = (n, k) =>
  k < 0 || k > n ? 0 : Math.round(product(range(1, k).map((i) => (n - k + i) / i)));
export const sorted = (parts) => [...parts].sort((a, b) => b - a);

const listed = new Map();

/** In dictionary order. */
export function partitions(n, cap = n) {
  if (n <= 0) return n === 0 ? [[]] : [];
  const key = `${n} ${Math.min(n, cap)}`;
  if (!listed.has(key)) {
    const beginningWith = (first) => partitions(n - first, first).map((rest) => [first, ...rest]);
    listed.set(key, range(1, Math.min(n, cap)).flatMap(beginningWith));
  }
  return listed.get(key);
}

export const p = (n) => partitions(n).length;
export const howMany = (n, holds) => partitions(n).filter(holds).length;
export const allUpTo = (last) => range(0, last).flatMap((n) => partitions(n));
export const largest = (parts) => parts[0] ?? 0;
export const copies = (parts, size) => parts.filter((part) => part === size).length;
export const isOdd = (parts) => parts.every((part) => part % 2 === 1);
export const isDistinct = (parts) => new Set(parts).size === parts.length;
export const flip = (parts) =>
  range(1, largest(parts)).map((column) => parts.filter((part) => part >= column).length);
export const isSelfConjugate = (parts) => `${flip(parts)}` === `${parts}`;

/** Every way to take one value from each list. */
export const picks = (lists) =>
  lists.reduce((ways, list) => ways.flatMap((way) => list.map((value) => [...way, value])), [[]]);

export const compositions = (n) =>
  n === 0 ? [[]] : range(1, n).flatMap((a) => compositions(n - a).map((rest) => [a, ...rest]));

/** The diagrams with one cell more, or with `change` −1 one fewer. */
export const neighbours = (parts, change = 1) =>
  range(0, parts.length)
    .map((row) => [...parts, 0].map((part, each) => (each === row ? part + change : part)))
    .filter((rows) => rows.every((part, row) => part >= (rows[row + 1] ?? 0)))
    .map((rows) => rows.filter(Boolean));

export const paths = (parts) => (parts.length === 0 ? 1 : sum(neighbours(parts, -1).map(paths)));

export function assertClose(actual, expected, tolerance = 1e-12) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
}

/** As the page writes a partition. */
export const written = (parts) => parts.join("+");
export const ones = (n) => Array(n).fill(1);

/** A chance as a fraction in lowest terms: "5/27". */
export function fraction(chance) {
  const isWhole = (value) => Math.abs(value - Math.round(value)) < 1e-9;
  const denominator = range(1, 1000).find((each) => isWhole(chance * each));
  return `${Math.round(chance * denominator)}/${denominator}`;
}

/** The partitions of n into k parts, none above `cap`. */
export const P = (n, k, cap = n) => partitions(n, cap).filter(({ length }) => length === k).length;
export const mostCopies = (parts) => Math.max(0, ...parts.map((part) => copies(parts, part)));
export const distinct = (n) => partitions(n).filter(isDistinct);

/** The partitions of n into distinct parts: those of even length, less those of odd length. */
export const surplus = (n) => sum(distinct(n).map(({ length }) => (-1) ** length));

/** The cells of Franklin's diagonal. */
export const diagonalOf = (parts) => parts.filter((part, row) => part === parts[0] - row).length;

/** For each amount up to `last`, the ways to pay it with coins up to `coins`. */
export function coinTable(last, coins = last, start = (amount) => (amount === 0 ? 1 : 0)) {
  const ways = range(0, last).map(start);
  for (const coin of range(1, coins))
    for (const amount of range(coin, last)) ways[amount] += ways[amount - coin];
  return ways;
}

/** The ways to pay `total` with stamps, given as `[value, copies]`. */
export const waysToPay = (stamps, total) =>
  copies(
    picks(stamps.map(([value, most]) => range(0, most).map((used) => used * value))).map(sum),
    total,
  );

/** The stamp problem's, from the page's "six 1s, five 5s, three 10s, two 20s and one 50". */
export const ALBUM = [
  [1, 6],
  [5, 5],
  [10, 3],
  [20, 2],
  [50, 1],
];

/** One of the engine's exact fractions. */
export const asNumber = ({ numerator, denominator }) => Number(numerator) / Number(denominator);
