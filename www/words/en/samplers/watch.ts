import { counted, whole } from "../../format";

export default {
  sampler: "Sampler",
  next: "Next draw",
  attempts: "Attempt",
  options: "The options and their chances",
  chosen: "chosen",
  path: "Chance of these choices",
  result: "Result",
  start: (n: number) => `${counted(n, "cell waits", "cells wait")} to be placed.`,
  again: (attempt: number, untold: number) =>
    `${untold > 0 ? `${counted(untold, "more attempt fails", "more attempts fail")}. ` : ""}All cells go back. Attempt ${whole(attempt)} begins.`,
  done: (number: number, outcome: string, attempts: number) =>
    `Draw ${whole(number)} of this seed is ${outcome}${attempts > 1 ? `, after ${whole(attempts)} attempts` : ""}.`,
  option: {
    row: (row: number) => `row ${row}`,
    place: (place: number) => `place ${place}`,
    copies: (copies: number, part: number) => `${copies} × part ${part}`,
    otherCopies: "another number",
    extend: "extend",
    newRow: "new row",
    accept: "accept",
    restart: "start over",
    others: (count: number) => counted(count, "other", "others"),
  },
};
