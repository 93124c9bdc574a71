import type { VNode } from "preact";
import { BoardCell } from "../draw/Board";
import type { PlacedCell } from "../draw/geometry";
import { isMirrored, type Journey, slide, swing } from "./journeys";
import { eased } from "./usePlayer";

interface MovingCellsProps {
  frames: readonly { cells: PlacedCell[] }[];
  /** A player's position: 1.5 is halfway from frame 1 to frame 2. */
  position: number;
}

/** Cells on a board between two frames. Each keeps its identity and travels. */
export function MovingCells({ frames, position }: MovingCellsProps): VNode {
  const share = position - Math.floor(position);
  const before = frames[Math.floor(position)]?.cells ?? [];
  const after = frames[Math.ceil(position)]?.cells ?? before;
  const arriving = new Map(after.map((cell) => [cell.id, cell]));
  const still: VNode[] = [];
  const journeys: Journey[] = [];
  let mirrors = true;

  for (const from of before) {
    const to = arriving.get(from.id);
    arriving.delete(from.id);
    mirrors &&= to !== undefined && isMirrored([from, to]);
    if (to && (to.row !== from.row || to.column !== from.column)) journeys.push([from, to]);
    else {
      const scale = to ? 1 : 1 - eased(2 * share);
      still.push(<BoardCell key={from.id} {...(to ?? from)} scale={scale} />);
    }
  }
  for (const cell of arriving.values()) {
    still.push(<BoardCell key={cell.id} {...cell} scale={eased(2 * share - 1)} />);
  }

  const underway = (mirrors ? swing : slide)(journeys, share);
  // Those in flight come last, so that they pass over the others.
  const inFlight = (done: number): boolean => done > 0 && done < 1;
  underway.sort((one, other) => Number(inFlight(one.done)) - Number(inFlight(other.done)));
  const travelling = underway.map(({ journey: [from, to], row, column, done }) => (
    <BoardCell
      key={to.id}
      row={row}
      column={column}
      mark={to.mark === "plain" ? from.mark : to.mark}
      class={inFlight(done) ? "travelling" : undefined}
    />
  ));

  return <g>{[...still, ...travelling]}</g>;
}
