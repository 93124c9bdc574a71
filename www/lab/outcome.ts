// Outcomes and bins as text.
import type { LabBoard } from "../engine/types";
import { partitionText, whole } from "../words/format";

export function outcomeText(outcome: number[], tuples: boolean): string {
  return tuples ? `(${outcome.join(", ")})` : partitionText(outcome);
}

/** What a cell of a board holds: an outcome, or a range of values. */
export function cellText(board: LabBoard, cell: number[], tuples: boolean): string {
  if (board.measure === "outcome") return outcomeText(cell, tuples);
  return [...new Set(cell)].map(whole).join("–");
}

/** The same for a spreadsheet, where a single value is a number. */
export function cellValue(board: LabBoard, cell: number[], tuples: boolean): string | number {
  const isSingle = board.measure !== "outcome" && cell[0] === cell[1];
  return isSingle ? (cell[0] as number) : cellText(board, cell, tuples);
}
