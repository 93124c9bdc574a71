// Outcomes and bins as text.
import type { LabGrouping } from "../engine/types";
import { partitionText, whole } from "../words/format";

export function outcomeText(outcome: number[], tuples: boolean): string {
  return tuples ? `(${outcome.join(", ")})` : partitionText(outcome);
}

/** What a cell of a grouping holds: an outcome, or a range of values. */
export function cellText(grouping: LabGrouping, cell: number[], tuples: boolean): string {
  if (grouping.measure === "outcome") return outcomeText(cell, tuples);
  return [...new Set(cell)].map(whole).join("–");
}

/** The same for a spreadsheet, where a single value is a number. */
export function cellValue(grouping: LabGrouping, cell: number[], tuples: boolean): string | number {
  const isSingle = grouping.measure !== "outcome" && cell[0] === cell[1];
  return isSingle ? (cell[0] as number) : cellText(grouping, cell, tuples);
}
