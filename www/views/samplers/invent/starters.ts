// Programs to begin with. Each `//` takes the next of its comments, in the reader's language.
import { starterWords } from "../words";

const coinFlip = (odds: string): string => `let parts = [1];
for (let cell = 2; cell <= n; cell++) {
  //
  if (coin(${odds})) parts[parts.length - 1]++;
  else parts.push(1);
  //
  if (parts.at(-1) > parts.at(-2)) restart();
}
return parts;`;

/** The code, and the line that a student is invited to change. */
const PROGRAMS = {
  slice: [
    `let parts = [];
let rest = n;
while (rest > 0) {
  //
  const part = roll(rest);
  //
  parts.push(part);
  rest = rest - part;
}
return parts;`,
    5,
  ],
  "corner-walk": [
    `let parts = [];
for (let cell = 1; cell <= n; cell++) {
  //
  const rows = corners(parts);
  //
  const row = pick(rows);
  parts = addCell(parts, row);
}
return parts;`,
    6,
  ],
  "largest-first": [
    `let parts = [], rest = n, last = n;
while (rest > 0) {
  //
  let sizes = [], weights = [];
  for (let k = 1; k <= last; k++) {
    sizes.push(k);
    weights.push(P(rest, k));
  }
  const part = pick(sizes, weights);
  parts.push(part);
  rest = rest - part;
  last = Math.min(part, rest);
}
return parts;`,
    7,
  ],
  "nijenhuis-wilf": [
    `let parts = [], rest = n;
while (rest > 0) {
  //
  let pairs = [], weights = [];
  for (let d = 1; d <= rest; d++)
    for (let j = 1; j * d <= rest; j++) {
      pairs.push([d, j]);
      weights.push(d * p(rest - j * d));
    }
  const [d, j] = pick(pairs, weights);
  for (let i = 0; i < j; i++) parts.push(d);
  rest = rest - j * d;
}
return parts;`,
    8,
  ],
  "coin-flip": [coinFlip("1, 2"), 7],
  "bent-coin": [coinFlip("1, 3"), 4],
  sorted: [
    `let parts = [1];
for (let cell = 2; cell <= n; cell++) {
  //
  if (coin(1, 2)) parts[parts.length - 1]++;
  else parts.push(1);
}
//
return parts.sort((a, b) => b - a);`,
    4,
  ],
  fristedt: [
    `//
const wins = 1, outOf = 2;
let parts = [], sum = 0;
for (let size = 1; size <= n; size++) {
  //
  while (coin(wins ** size, outOf ** size)) {
    parts.push(size);
    sum = sum + size;
    if (sum > n) restart();
  }
}
if (sum < n) restart();
return parts;`,
    2,
  ],
} satisfies Record<string, [code: string, line: number]>;

export type Starter = keyof typeof PROGRAMS;
export const STARTERS = Object.keys(PROGRAMS) as [Starter, ...Starter[]];

export function starterCode(starter: Starter): string {
  const comments = [...starterWords[starter].comments];
  return PROGRAMS[starter][0].replaceAll("//", () => `// ${comments.shift()}`);
}

export function lineToChange(starter: Starter): number {
  return PROGRAMS[starter][1];
}
