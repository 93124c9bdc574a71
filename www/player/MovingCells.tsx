import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { BoardCells } from "../draw/Board";
import type { PlacedCell } from "../draw/geometry";
import { isMirrored, type Journey, slide, swing, type Underway } from "./journeys";
import { eased } from "./usePlayer";

const NO_CELLS: PlacedCell[] = [];

interface MovingCellsProps {
  frames: readonly { cells: PlacedCell[] }[];
  /** A player's position: 1.5 is halfway from frame 1 to frame 2. */
  position: number;
}

interface Step {
  /** Drawn once for the whole step. */
  still: VNode;
  leaving: PlacedCell[];
  arriving: PlacedCell[];
  journeys: Journey[];
  travel: typeof slide;
}

function stepBetween(before: PlacedCell[], after: PlacedCell[]): Step {
  const unmatched = new Map(after.map((cell) => [cell.id, cell]));
  const still: PlacedCell[] = [];
  const leaving: PlacedCell[] = [];
  const journeys: Journey[] = [];
  let mirrors = true;
  for (const from of before) {
    const to = unmatched.get(from.id);
    unmatched.delete(from.id);
    mirrors &&= to !== undefined && isMirrored([from, to]);
    if (!to) leaving.push(from);
    else if (to.row !== from.row || to.column !== from.column) journeys.push([from, to]);
    else still.push(to);
  }
  const arriving = [...unmatched.values()];
  return {
    still: <BoardCells cells={still} />,
    leaving,
    arriving,
    journeys,
    travel: mirrors ? swing : slide,
  };
}

const isInFlight = ({ done }: Underway): boolean => done > 0 && done < 1;

/** Cells on a board between two frames. Each keeps its identity and travels. */
export function MovingCells({ frames, position }: MovingCellsProps): VNode {
  const share = position - Math.floor(position);
  const before = frames[Math.floor(position)]?.cells ?? NO_CELLS;
  const after = frames[Math.ceil(position)]?.cells ?? before;
  const step = useMemo(() => stepBetween(before, after), [before, after]);
  // Those in flight come last, so that they pass over the others.
  const underway = step
    .travel(step.journeys, share)
    .sort((one, other) => Number(isInFlight(one)) - Number(isInFlight(other)));
  const cells = [
    ...step.leaving.map((cell) => ({ ...cell, scale: 1 - eased(2 * share) })),
    ...step.arriving.map((cell) => ({ ...cell, scale: eased(2 * share - 1) })),
    ...underway.map((cell) => {
      const { row, column, journey } = cell;
      const [from, to] = journey;
      const mark = to.mark === "plain" ? from.mark : to.mark;
      return { id: to.id, row, column, mark, class: isInFlight(cell) ? "travelling" : undefined };
    }),
  ];
  return (
    <g>
      {step.still}
      <BoardCells cells={cells} />
    </g>
  );
}
