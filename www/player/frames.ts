// Reading and joining the frames of cells that the engine returns.
import type { Mark, PlacedCell } from "../draw/geometry";

function byPlace(cells: PlacedCell[]): (row: number, column: number) => PlacedCell | undefined {
  const found = new Map(cells.map((cell) => [`${cell.row} ${cell.column}`, cell]));
  return (row, column) => found.get(`${row} ${column}`);
}

/** A frame's marks, for a diagram that is drawn from its parts. */
export function marksOf(cells: PlacedCell[]): (row: number, column: number) => Mark {
  const at = byPlace(cells);
  return (row, column) => at(row, column)?.mark ?? "plain";
}

/** Renumbers the cells of `next`, which starts where `before` ends, so that each keeps its id. */
export function withIdsOf<Frame extends { cells: PlacedCell[] }>(
  before: Frame[],
  next: Frame[],
): Frame[] {
  const at = byPlace(before.at(-1)?.cells ?? []);
  const ids = new Map(next[0]?.cells.map(({ id, row, column }) => [id, at(row, column)?.id]));
  return next.map((frame) => ({
    ...frame,
    cells: frame.cells.map((cell) => ({ ...cell, id: ids.get(cell.id) ?? cell.id })),
  }));
}
