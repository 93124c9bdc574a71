// Each step of each map, in words that carry its numbers.

import type { FranklinCaption, MemberKind, StepCaption } from "../../../engine/types";
import { counted, listed, partitionText, shortened } from "../../format";

export type Captions = {
  [Each in Exclude<StepCaption, FranklinCaption> as Each["step"]]: (
    caption: Each,
    kind: MemberKind,
  ) => string;
};

const MOST_NAMED_SIZES = 4;

export const sum = (parts: number[]): string => shortened(partitionText(parts), 40);
const cells = (count: number): string => counted(count, "cell", "cells");
const parts = (count: number): string => counted(count, "part", "parts");
export const written = (signs: (number | null)[], sign: number): number =>
  signs.filter((each) => each === sign).length;

/** What happens to each size in one round of merging or splitting: "3+3 → 6 and 1+1 → 2 (2×)". */
export function round(
  d: number,
  small: [number, number][],
  say: (pieces: string, whole: number) => string,
): string {
  const items = small.slice(0, MOST_NAMED_SIZES).map(([part, times]) => {
    const pieces = d > 4 ? `${d}·${part}` : Array(d).fill(part).join("+");
    return say(pieces, d * part) + (times > 1 ? ` (${times}×)` : "");
  });
  return small.length > MOST_NAMED_SIZES ? `${items.join(", ")}, …` : listed(items);
}

const words: Captions = {
  start: (_, kind) =>
    kind === "partition"
      ? "Press Play, or tap or click the diagram to change it."
      : "Each row is a part, and here their order counts. Press Play.",

  markEdges: ({ largest, length }) =>
    `The first row has ${cells(largest)}: the largest part. The first column has ${length}: the number of parts.`,
  turn: ({ largest, length }) =>
    `The diagram turns about its diagonal. Now the largest part is ${largest}, and the number of parts is ${length}.`,

  findEqual: ({ d, small }) => `Look for ${d} equal rows: ${round(d, small, (pieces) => pieces)}.`,
  merge: ({ d, small }) =>
    `Lay them end to end: ${round(d, small, (pieces, whole) => `${pieces} → ${whole}`)}.`,
  findDivisible: ({ d, small }) =>
    `Look for ${d === 2 ? "even rows" : `rows divisible by ${d}`}: ${round(d, small, (_, whole) => `${whole}`)}.`,
  split: ({ d, small }) =>
    `Cut each into ${d} equal rows: ${round(d, small, (pieces, whole) => `${whole} → ${pieces}`)}.`,
  sort: ({ parts }) => `Put the rows in order: ${sum(parts)}.`,
  nothingToMerge: ({ d }) =>
    d === 2 ? "No two rows are equal, so we are done." : `No ${d} rows are equal, so we are done.`,
  nothingToSplit: ({ d }) =>
    d === 2 ? "Every row is odd, so we are done." : `No row is divisible by ${d}, so we are done.`,

  centre: ({ parts }) =>
    `Every row of ${sum(parts)} is odd, so it has a middle cell. Centre the rows.`,
  alignLeft: ({ parts }) =>
    `Each row is centred, so it is odd. Push them to the left: ${sum(parts)}.`,
  markHook: ({ number, across, down, leftward }) =>
    `Hook ${number}: a corner, ${cells(across)} to its ${leftward ? "left" : "right"} and ${down} below it.`,
  straightenHook: ({ number, length }) => `Straightened, hook ${number} is a row of ${length}.`,
  markRow: ({ number, length }) => `Row ${number} has ${cells(length)}.`,
  bendRow: ({ number, across, down, leftward }) =>
    `It bends into hook ${number}: a corner, ${cells(across)} to its ${leftward ? "left" : "right"} and ${down} below it.`,
  gather: ({ parts }) => `Together they make ${sum(parts)}.`,

  endsInOne: ({ k }) => `There ${k === 1 ? "is" : "are"} ${parts(k)}, and the last is 1.`,
  dropLastOne: ({ n, k }) => `Drop it. That leaves ${n} − 1 = ${n - 1} in ${parts(k - 1)}.`,
  endsAboveOne: ({ k, smallest }) =>
    `The last part is ${smallest}, not 1, so each row can spare a cell: a column of ${k}.`,
  dropColumn: ({ n, k }) =>
    `Drop that column. That leaves ${n} − ${k} = ${n - k}, still in ${parts(k)}.`,
  appendOne: ({ n, k }) => `One part is missing, so add a 1. That makes ${n} in ${parts(k)}.`,
  roomForColumn: ({ k }) => `The number of parts is ${k} already, so make room for a column.`,
  addColumn: ({ n, k }) =>
    `Each row gains a cell. That makes ${n - k} + ${k} = ${n} in ${parts(k)}.`,

  largestOnce: ({ k }) => `The largest part, ${k}, occurs only once.`,
  shortenLargest: ({ n, k }) =>
    `Shorten it by 1. That leaves ${n} − 1 = ${n - 1}, with largest part ${k - 1}.`,
  largestAgain: ({ k, copies }) => `The largest part, ${k}, occurs ${copies} times.`,
  dropLargest: ({ n, k }) =>
    `Drop one copy. That leaves ${n} − ${k} = ${n - k}, still with largest part ${k}.`,
  lengthenLargest: ({ n, k }) =>
    `The largest part is only ${k - 1}, so lengthen it. That makes ${n}, with largest part ${k}.`,
  roomForRow: ({ k }) => `The largest part is ${k} already, so make room for another row.`,
  addLargest: ({ n, k }) =>
    `Add a row of ${k}. That makes ${n - k} + ${k} = ${n}, with largest part ${k}.`,

  addOne: ({ n }) => `Add a 1. A partition of ${n - 1} has become a partition of ${n}.`,
  findOne: () => "The last part is 1.",
  removeOne: ({ n }) => `Take it away. A partition of ${n} has become a partition of ${n - 1}.`,

  findSmallest: ({ k }) => `There is no 1. The smallest part is ${k}, which is ${k - 2} + 2.`,
  dropTwo: ({ n, k }) =>
    `Take 2 cells off it. That leaves ${k - 2} in the row, and ${n - 2} in all.`,
  crumble: ({ ones }) =>
    ones === 0
      ? "Nothing is left of the row, so there are no 1s."
      : `The rest of the row falls into ${counted(ones, "one", "ones")}.`,
  countOnes: ({ ones }) =>
    `Count the 1s: ${ones}. So the smallest part was ${ones} + 2 = ${ones + 2}.`,
  joinOnes: ({ ones }) => `Join the ${ones} ones into a row.`,
  addTwo: ({ n, k }) => `Add 2 cells. The smallest part is ${k} again, and the sum is ${n}.`,

  lineUp: ({ n }) =>
    `Line the rows up: ${counted(n, "one", "ones")}, with ${counted(n - 1, "gap", "gaps")} between them.`,
  writePluses: ({ signs }) =>
    `A gap inside a part gets a plus: ${counted(written(signs, 0), "plus", "pluses")}.`,
  writeCommas: ({ signs }) =>
    `A gap between two parts gets a comma: ${counted(written(signs, 1), "comma", "commas")}.`,
  readSigns: () => "Each gap holds a plus or a comma. Select one to change it, then press Play.",
  cutAtCommas: ({ signs }) =>
    `Cut the line at each comma: ${counted(written(signs, 1) + 1, "piece", "pieces")}.`,
  stackRows: ({ parts }) =>
    `Add up each piece, and keep their order: ${shortened(parts.join("+"), 40)}.`,

  chosenCell: ({ d, column }) => `The chosen cell is number ${column} in a row of ${d}.`,
  markBlock: ({ d, k }) =>
    `Take its row and any equal rows above it: a block of ${counted(k, "row", "rows")} of ${d}.`,
  liftBlock: ({ d, k }) => `Lift the block out: ${k} · ${d} = ${cells(k * d)}.`,
  closeUp: ({ d, k, rest, column }) =>
    `A partition of ${rest} remains, beside a ${k}×${d} block with place ${column} of ${d} chosen.`,
  blockBeside: ({ d, k, rest, column }) =>
    `A partition of ${rest}, beside a ${k}×${d} block with place ${column} of ${d} chosen.`,
  roomForBlock: ({ d }) => `The block belongs just below the rows that are longer than ${d}.`,
  insertBlock: ({ n, cell }) => `That makes a partition of ${n}, with cell ${cell} chosen.`,
};

export default words;
