// Samplers as a student would write them. Each takes n and gives a program for `lawOf`.
import { engine } from "./support.js";

const p = (n) => engine.count(n);
const P = (n, k) => engine.count(n, { length: k });
const upTo = (last) => Array.from({ length: last }, (_, place) => place + 1);

export const slice = (n) => (dice) => {
  const parts = [];
  for (let rest = n; rest > 0; rest -= parts.at(-1)) parts.push(dice.roll(rest));
  return parts;
};

export const cornerWalk = (n) => (dice) => {
  const parts = [];
  for (let cell = 0; cell < n; cell++) {
    const corners = [];
    for (let row = 0; row < parts.length; row++) {
      if (row === 0 || parts[row - 1] > parts[row]) corners.push(row);
    }
    const row = dice.pick([...corners, parts.length]);
    if (row === parts.length) parts.push(1);
    else parts[row]++;
  }
  return parts;
};

export const largestFirst = (n) => (dice) => {
  const parts = [];
  for (let rest = n; rest > 0; rest -= parts.at(-1)) {
    const sizes = upTo(parts.at(-1) ?? n);
    const weights = sizes.map((k) => P(rest, k));
    parts.push(dice.pick(sizes, weights));
  }
  return parts;
};

export const nijenhuisWilf = (n) => (dice) => {
  const parts = [];
  for (let rest = n; rest > 0; ) {
    const pairs = upTo(rest).flatMap((d) => upTo(Math.floor(rest / d)).map((j) => [d, j]));
    const weights = pairs.map(([d, j]) => BigInt(d) * p(rest - j * d));
    const [d, j] = dice.pick(pairs, weights);
    parts.push(...Array(j).fill(d));
    rest -= j * d;
  }
  return parts;
};

export const coinFlip = (n) => (dice) => {
  const rows = [1];
  for (let cell = 1; cell < n; cell++) {
    if (dice.coin()) rows[rows.length - 1]++;
    else rows.push(1);
    if (rows.at(-1) > rows.at(-2)) dice.restart();
  }
  return rows;
};
