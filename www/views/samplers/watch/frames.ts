// A trace as pictures. The n cells wait in a stock above the diagram, and travel from there.
import { type Extent, extentOf, type Mark, type PlacedCell } from "../../../draw/geometry";
import type { Trace, TraceAction, TraceStep } from "../../../engine/types";

/** A line of stock, or of places for bars, is at most this long. */
const LINE = 15;
/** The space between the stock and the diagram, in cells. */
const GAP = 0.7;

export interface Scene {
  cells: PlacedCell[];
  /** Counted among the attempts that are told, from 0. */
  attempt: number;
  /** The algorithm's step, or where the story stands between steps. */
  step: TraceStep | "start" | "done";
}

export interface Film {
  scenes: Scene[];
  extent: Extent;
  stock: Extent;
  outcome: number[];
}

export function placeOnLine(place: number): { row: number; column: number } {
  return { row: Math.floor(place / LINE), column: place % LINE };
}

function endsInFailure(action: TraceAction): boolean {
  if (action.kind === "checkRules") return !action.hold;
  if (action.kind === "fillWithOnes") return !action.accepted;
  if (action.kind === "lastEntry" || action.kind === "readBars") return !action.fits;
  return action.kind === "overhang" || action.kind === "overshoot";
}

/** The ids of the cells, row by row, after a step. `take` hands out the next from the stock. */
function arrange(before: number[][], { action, rows }: TraceStep, take: () => number): number[][] {
  switch (action.kind) {
    case "sort":
      return [...before].sort((one, other) => other.length - one.length);
    case "conjugate":
      return rows.map((length, column) =>
        before.slice(0, length).map((row) => row[column] as number),
      );
    case "insert":
      return action.tableau.map((row) => row.map((value) => value - 1));
    default: {
      const onTop = action.kind === "copies" || action.kind === "addLength";
      const added = onTop ? rows.length - before.length : 0;
      return rows.map((length, row) =>
        Array.from({ length }, (_, column) => before[row - added]?.[column] ?? take()),
      );
    }
  }
}

function isAtFault(
  { action, rows }: TraceStep,
  row: number,
  column: number,
  bound: number,
): boolean {
  if (!endsInFailure(action)) return false;
  if (action.kind === "overhang") return row === rows.length - 1 && column >= (rows[row - 1] ?? 0);
  return action.kind === "lastEntry" || action.kind === "readBars" ? column >= bound : true;
}

/** `length` and `bound` matter for tuples only. */
export function filmOf(trace: Trace, n: number, length: number, bound: number): Film {
  const lines = Math.ceil(n / LINE);
  const inStock = (id: number): PlacedCell => {
    const { row, column } = placeOnLine(id);
    return { id, row: row - lines - GAP, column, mark: "second" };
  };
  const withStock = (placed: PlacedCell[]): PlacedCell[] => {
    const byId = new Map(placed.map((cell) => [cell.id, cell]));
    return Array.from({ length: n }, (_, id) => byId.get(id) ?? inStock(id));
  };
  const place = (ids: number[][], mark: (cell: Omit<PlacedCell, "mark">) => Mark): PlacedCell[] =>
    ids.flatMap((line, row) =>
      line.map((id, column) => ({ id, row, column, mark: mark({ id, row, column }) })),
    );

  const scenes: Scene[] = [];
  const room: { row: number; column: number }[] = [];
  let ids: number[][] = [];
  trace.attempts.forEach((steps, attempt) => {
    scenes.push({ cells: withStock([]), attempt, step: "start" });
    let taken = 0;
    ids = [];
    for (const step of steps) {
      const { action } = step;
      const [before, old] = [ids, new Set(ids.flat())];
      ids = arrange(before, step, () => taken++);
      if (action.kind === "sort" && ids.every((row, index) => row === before[index])) continue;
      let cells = place(ids, ({ id, row, column }) => {
        if (isAtFault(step, row, column, bound)) return "problem";
        return old.has(id) || action.kind === "readBars" ? "plain" : "first";
      });
      if (action.kind === "placeBar") {
        const places = Array.from({ length: action.places }, (_, index) => index);
        room.push(...places.map(placeOnLine));
        // The stars fill the free places once every bar stands.
        const free =
          action.bars.length === length - 1
            ? places.filter((each) => !action.bars.includes(each))
            : [];
        cells = free.map((each, id) => ({ id, ...placeOnLine(each), mark: "plain" }));
      }
      if (action.kind === "addCell")
        room.push(...step.rows.map((column, row) => ({ row: row + 1, column })));
      scenes.push({ cells: withStock(cells), attempt, step });
    }
  });
  scenes.push({
    cells: place(ids, () => "plain"),
    attempt: trace.attempts.length - 1,
    step: "done",
  });
  room.push({ row: Math.max(2, length - 1), column: 3 });
  return {
    scenes,
    outcome: trace.outcome,
    extent: extentOf([...room, ...scenes.flatMap(({ cells }) => cells)], 0.3),
    stock: { top: -lines - GAP, bottom: -GAP, left: 0, right: Math.min(n, LINE) },
  };
}
