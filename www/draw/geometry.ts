// Where cells go on the screen.
import type { Partition } from "../engine/types";

/** The side of a cell on a board, in its own SVG units. */
export const UNIT = 40;
/** Past this, a diagram is drawn as an outline instead of cell by cell. */
export const MOST_CELLS = 2500;

export const MARKS = ["plain", "first", "second", "problem"] as const;
export type Mark = (typeof MARKS)[number];

export interface PlacedCell {
  id: number;
  row: number;
  column: number;
  mark: Mark;
}

export type Orientation = "english" | "french" | "russian";

export interface CellLook {
  orientation?: Orientation;
  shape?: "squares" | "dots";
}

/** SVG's matrix(a b c d): a step along a row goes to (a, b), a step down a column to (c, d). */
export const ORIENTATIONS: Record<Orientation, [number, number, number, number]> = {
  english: [1, 0, 0, 1],
  french: [1, 0, 0, -1],
  russian: [Math.SQRT1_2, -Math.SQRT1_2, -Math.SQRT1_2, -Math.SQRT1_2],
};

/** A rectangle of a board, in cells. */
export interface Extent {
  top: number;
  left: number;
  bottom: number;
  right: number;
  /** The largest row + column in use. The tilted Russian picture needs no space beyond it. */
  diagonal?: number;
}

export function extentOf(cells: Iterable<{ row: number; column: number }>, margin = 0): Extent {
  let [top, left, bottom, right] = [0, 0, 1, 1];
  for (const { row, column } of cells) {
    [top, bottom] = [Math.min(top, row), Math.max(bottom, row + 1)];
    [left, right] = [Math.min(left, column), Math.max(right, column + 1)];
  }
  return { top: top - margin, left: left - margin, bottom: bottom + margin, right: right + margin };
}

export function cellCount(parts: Partition): number {
  return parts.reduce((sum, part) => sum + part, 0);
}

export function cellsOf(
  parts: Partition,
  mark: (row: number, column: number) => Mark = () => "plain",
): PlacedCell[] {
  let id = 0;
  return parts.flatMap((part, row) =>
    Array.from({ length: part }, (_, column) => ({
      id: id++,
      row,
      column,
      mark: mark(row, column),
    })),
  );
}

/** The staircase around a diagram, as an SVG path. */
export function outlinePath(parts: Partition, unit: number): string {
  let path = "M0 0";
  parts.forEach((part, row) => {
    if (part !== parts[row + 1]) path += `H${part * unit}V${(row + 1) * unit}`;
  });
  return `${path}H0Z`;
}

/** Every cell as a square with a gap around it, in one SVG path. */
export function cellsPath(parts: Partition, unit: number): string {
  const gap = Math.min(unit * 0.2, Math.max(0.6, unit * 0.1));
  const side = +(unit - gap).toFixed(2);
  const at = (index: number): number => +(index * unit + gap / 2).toFixed(2);
  return cellsOf(parts)
    .map(({ row, column }) => `M${at(column)} ${at(row)}h${side}v${side}h${-side}z`)
    .join("");
}
