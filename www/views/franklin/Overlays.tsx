// What is drawn on the board beside the cells.
import type { VNode } from "preact";
import { BoardCell, BoardLabel, useLine } from "../../draw/Board";
import { cellsOf, UNIT } from "../../draw/geometry";
import { whole } from "../../words/format";
import type { Leg } from "./useTrip";

/** The size of the diagonal and of the smallest row. */
export function Measures({ leg: { parts, move } }: { leg: Leg }): VNode {
  const line = useLine();
  const { smallest: m, diagonal: s } = move;
  const [largest, last] = [parts[0] ?? 0, parts.length - 1];
  // A short bar over each corner where two cells of the diagonal touch.
  const bars = Array.from(
    { length: s - 1 },
    (_, row) => `M${(largest - 1 - row) * UNIT} ${(row + 1) * UNIT}m3-9 6 6-12 12-6-6z`,
  );
  return (
    <g>
      <path class="franklin-mark first" d={bars.join("")} />
      {s === parts.length && (
        // The cell that lies on both gets a corner in the other colour.
        <path
          class={`franklin-mark ${m <= s ? "first" : "second"}`}
          d={`M${(m - 0.5) * UNIT} ${(last + 0.5) * UNIT}${m <= s ? "m-8-18h22q4 0 4 4v22z" : "m8 18h-22q-4 0-4-4v-22z"}`}
        />
      )}
      <BoardLabel row={-0.55 * line} column={largest - 0.5} class="franklin-measure first">
        <tspan>s</tspan> = {whole(s)}
      </BoardLabel>
      <BoardLabel row={last + 0.5} column={-0.3 * line} class="franklin-measure second beside">
        <tspan>m</tspan> = {whole(m)}
      </BoardLabel>
    </g>
  );
}

/** Outlines where the cells that move have come from. */
export function Vacated({ leg: { parts, move } }: { leg: Leg }): VNode[] {
  const rowMoves = move.smallest <= move.diagonal;
  const left = cellsOf(parts).filter(({ row, column }) =>
    rowMoves ? row === parts.length - 1 : row < move.diagonal && column + 1 === parts[row],
  );
  return left.map(({ id, row, column }) => (
    <BoardCell key={id} row={row} column={column} class="ghost" />
  ));
}
