// Where a draw's film goes on the board. The cells that it has not used yet wait in a stock above.
import { type Extent, extentOf, type PlacedCell } from "../../../draw/geometry";
import type { DrawFilm, TraceStep } from "../../../engine/types";

/** The space between the stock and the diagram, in cells. */
const GAP = 0.7;

type Place = { row: number; column: number };

/** The first `count` places of lines of this length. */
export const placesOnLines = (count: number, line: number): Place[] =>
  Array.from({ length: count }, (_, at) => ({ row: Math.floor(at / line), column: at % line }));

/** What is drawn beside a step's cells: the places for bars, or the free corners. */
function placesAround({ action, rows }: TraceStep, line: number): Place[] {
  if (action.kind === "placeBar") return placesOnLines(action.places, line);
  return action.kind === "addCell" ? rows.map((column, row) => ({ row: row + 1, column })) : [];
}

export interface Layout {
  frames: { cells: PlacedCell[] }[];
  extent: Extent;
  stock: Extent;
}

/** `entries` is the length of a tuple, and 0 for a partition. */
export function layoutOf({ frames, line }: DrawFilm, n: number, entries: number): Layout {
  const top = -Math.ceil(n / line) - GAP;
  const waiting = placesOnLines(n, line).map(
    ({ row, column }, id): PlacedCell => ({ id, row: top + row, column, mark: "second" }),
  );
  const filled = frames.map(({ cells }) => ({
    cells: waiting.map((cell) => cells.find(({ id }) => id === cell.id) ?? cell),
  }));
  const used = [
    { row: Math.max(2, entries - 1), column: 3 },
    ...filled.flatMap(({ cells }) => cells),
    ...frames.flatMap(({ step }) => (step ? placesAround(step, line) : [])),
  ];
  const stock = { top, bottom: -GAP, left: 0, right: Math.min(n, line) };
  return { frames: filled, extent: extentOf(used, 0.3), stock };
}
