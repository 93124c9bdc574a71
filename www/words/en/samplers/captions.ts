// What happens at each kind of step, told with its very numbers.

import type { TraceAction } from "../../../engine/types";
import { chance, counted, decimal, whole } from "../../format";

/** The weight of the option that was taken, and of all together. */
export interface Odds {
  weight: bigint;
  total: bigint;
}

type Captions = {
  [Action in TraceAction as Action["kind"]]: (action: Action, odds: Odds) => string;
};

export const ratio = ({ weight, total }: Odds): string => `${whole(weight)}/${whole(total)}`;

const words: Captions = {
  cut: ({ rest, part }) =>
    rest === 1
      ? "One cell is left, and becomes the last part."
      : `${rest} cells are left. Each part from 1 to ${rest} is equally likely: it is ${part}.`,
  sort: () => "The rows are sorted, longest first.",
  addCell: ({ row }, { total }) =>
    total === 1n
      ? "The first cell has only one place to go."
      : `There are ${total} free corners, each with the chance 1/${total}. The cell goes to row ${row + 1}.`,
  nextPart: ({ rest, cap, part }, { weight, total }) =>
    total === 1n
      ? `There is only one way to go on: a ${part}.`
      : `There are ${whole(total)} ways to make ${rest} from parts up to ${cap}, and ${counted(weight, "begins", "begin")} with ${part}. That part is chosen.`,
  append: ({ rest, part, copies }, odds) =>
    `With ${rest} left, it picks ${counted(copies, "copy", "copies")} of the part ${part}. That had the chance ${part} · p(${rest - part * copies}) / (${rest} · p(${rest})) = ${ratio(odds)}.`,
  firstCell: () => "The first cell begins the first row.",
  coin: (coin) => (coin.extends ? "Heads: the row grows by one cell." : "Tails: a new row begins."),
  overhang: () => "This row is longer than the one above, so this is no partition. Start over.",
  pickIndex: ({ index, count }) =>
    `The partitions are numbered from 0 to ${whole(count - 1n)}. A fair pick gives the index ${whole(index)}.`,
  readPart: ({ index, before, part }) =>
    before === 0n
      ? `The index ${whole(index)} lies in the first block, whose next part is ${part}.`
      : `A next part below ${part} accounts for ${counted(before, "index", "indices")}. The part is ${part}, and the index becomes ${whole(index)} − ${whole(before)} = ${whole(index - before)}.`,
  checkRules: ({ hold }) =>
    hold ? "The rules hold, so it is kept." : "It breaks a rule, so it is discarded. Start over.",
  tune: ({ x, target, largest }) =>
    `The aim is ${target}, from parts up to ${largest}; x = ${decimal(x, 3)}. Each part from 2 up draws its number of copies, most often none.`,
  copies: ({ part, copies, probability }) =>
    `The part ${part} gets ${counted(copies, "copy", "copies")}, which had the chance ${chance(probability)}.`,
  overshoot: ({ rest, part, copies }) =>
    `The part ${part} gets ${counted(copies, "copy", "copies")}, but there is room for only ${counted(rest, "more cell", "more cells")}. Start over.`,
  fillWithOnes: ({ rest, probability, accepted }) =>
    rest === 0
      ? "Nothing is missing, so it is accepted."
      : `${counted(rest, "cell is", "cells are")} missing. Filling up with 1s is allowed with the chance ${chance(probability)}: ${accepted ? "it is." : "not this time. Start over."}`,
  addLength: ({ length }) => `A part ${length} goes on top, so that it is the largest.`,
  conjugate: () => "A flip turns the largest part into the number of parts.",
  insert: ({ value, row }) =>
    row === 0
      ? `The shuffle brings ${value}. Nothing in the top row is larger, so it joins the end.`
      : `The shuffle brings ${value}. It bumps the next larger number down a row, and so on, until row ${row + 1} grows.`,
  entry: ({ rest, entry }, { weight, total }) =>
    total === 1n
      ? `There is only one way to go on: ${entry}.`
      : `There are ${whole(total)} ways to share out the remaining ${rest}, and ${counted(weight, "begins", "begin")} with ${entry}. That entry is chosen.`,
  blindEntry: ({ rest, entry, fits }) =>
    fits
      ? `It draws ${entry} by weights that stay the same, whatever came before.`
      : `It draws ${entry}, but the rest is only ${rest}, so it draws again.`,
  lastEntry: ({ entry, fits }) =>
    `The last entry takes the rest, ${entry}.${fits ? "" : " That is too large. Start over."}`,
  placeBar: ({ place }, { total }) =>
    `A bar goes to place ${place + 1}, one of ${counted(total, "free place", "free places")}.`,
  readBars: ({ fits }) =>
    `The cells between the bars are the entries. ${fits ? "All are within the bound." : "One is too large. Start over."}`,
};

export default words;
