// What is written on the board beside the cells.
import type { VNode } from "preact";
import { BoardLabel, useLine } from "../../draw/Board";
import { type PlacedCell, UNIT } from "../../draw/geometry";
import { SIGN_TEXTS } from "./members";

/** Leaves space for the lengths of the rows. */
export const MARGIN: [number, number] = [0, 1.2];

/** Where a line of text is taller than so many cells, labels would be too small to read. */
const MOST_CELLS_A_LINE = 2;

/** The length of each row, or none unless all rows start at the left and have no gaps. */
export function rowsOf(cells: PlacedCell[]): number[] {
  const rows: number[] = [];
  for (const { row } of cells) rows[row] = (rows[row] ?? 0) + 1;
  return cells.every(({ row, column }) => column >= 0 && column < (rows[row] ?? 0)) ? rows : [];
}

export function RowLengths({ rows }: { rows: number[] }): VNode[] {
  const line = useLine();
  if (line > MOST_CELLS_A_LINE) return [];
  const size = Math.min(0.65 * line, 0.85) * UNIT;
  return rows.map((length, row) => (
    <BoardLabel key={row} row={row + 0.5} column={-0.6 * line} size={size} class="faint">
      {length || ""}
    </BoardLabel>
  ));
}

/** The signs in the gaps of a line of ones, as far as they are written. */
export function Signs({ signs }: { signs: (number | null)[] }): VNode[] {
  if (useLine() > 2 * MOST_CELLS_A_LINE) return [];
  return signs.map((sign, gap) => (
    <BoardLabel key={gap} row={0.45} column={2 * gap + 1.5} size={sign ? 52 : 38}>
      {sign === null ? "" : SIGN_TEXTS[sign]}
    </BoardLabel>
  ));
}
