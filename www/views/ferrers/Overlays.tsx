import type { VNode } from "preact";
import { BoardCell, CellLabel } from "../../draw/Board";
import { UNIT } from "../../draw/geometry";
import type { Description } from "../../engine/types";

export const OVERLAYS = ["durfee", "hooks", "corners"] as const;
export type Overlay = (typeof OVERLAYS)[number];

/** Past this many, corners are specks that only slow the page down. */
const MOST_CORNERS = 200;

export function Overlays({ facts, shown }: { facts: Description; shown: Overlay[] }): VNode {
  const side = facts.durfeeSize * UNIT;
  const corners = shown.includes("corners") && facts.freeCorners.length <= MOST_CORNERS;
  const hooks = (shown.includes("hooks") && facts.hookLengths) || [];
  return (
    <g class={hooks.length > 0 ? "with-hooks" : undefined}>
      {corners &&
        facts.removableCorners.map((cell) => <BoardCell key={cell.row} {...cell} mark="first" />)}
      {corners &&
        facts.freeCorners.map((cell) => <BoardCell key={cell.row} {...cell} class="free-corner" />)}
      {shown.includes("durfee") && <rect class="durfee-square" width={side} height={side} />}
      {[...hooks.entries()].map(([row, lengths]) =>
        [...lengths.entries()].map(([column, length]) => (
          <CellLabel
            key={column}
            row={row}
            column={column}
            size={16}
            class="on-cell"
            text={length}
          />
        )),
      )}
    </g>
  );
}
