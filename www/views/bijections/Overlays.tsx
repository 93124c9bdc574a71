// What is written on the board beside the cells.
import type { VNode } from "preact";
import { BoardLabel } from "../../draw/Board";
import type { Extent, PlacedCell } from "../../draw/geometry";
import { SIGN_TEXTS } from "./members";

/** Past this, numbers beside the rows are too small to read. */
const MOST_LABELLED = 32;

/** Leaves room for the lengths of the rows. */
export function withMargin(extent: Extent): Extent {
  return { ...extent, left: extent.left - 1 };
}

/** The length of each row, or none unless all rows start at the left and have no gaps. */
export function rowsOf(cells: PlacedCell[]): number[] {
  const rows: number[] = [];
  for (const { row } of cells) rows[row] = (rows[row] ?? 0) + 1;
  return cells.every(({ row, column }) => column >= 0 && column < (rows[row] ?? 0)) ? rows : [];
}

export function RowLengths({ rows }: { rows: number[] }): VNode | null {
  if (rows.length > MOST_LABELLED || rows.some((length) => length > 2 * MOST_LABELLED)) return null;
  return (
    <g>
      {rows.map((length, row) => (
        <BoardLabel key={row} row={row + 0.5} column={-0.5} size={19} class="bijection-row-length">
          {length || ""}
        </BoardLabel>
      ))}
    </g>
  );
}

/** The signs in the gaps of a line of ones, as far as they are written. */
export function Signs({ signs }: { signs: (number | null)[] }): VNode {
  return (
    <g>
      {signs.map((sign, gap) => (
        <BoardLabel key={gap} row={0.45} column={2 * gap + 1.5} size={sign ? 52 : 38}>
          {sign === null ? "" : SIGN_TEXTS[sign]}
        </BoardLabel>
      ))}
    </g>
  );
}
