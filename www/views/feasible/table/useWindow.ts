// Which rows and columns of a large table are in sight.
import type { RefObject } from "preact";
import { useMemo, useState } from "preact/hooks";
import { useSize } from "../../../draw/useSize";
import type { Grid } from "../../../engine/types";
import { cellsOf } from "./choices";

/** In rem, as in style.css. */
const [ROW_HEIGHT, TICK_WIDTH] = [2, 2];
const ROWS_MEASURED = 40;

export interface Window {
  box: RefObject<HTMLDivElement | null>;
  rows: number[];
  columns: number[];
  /** In rem: where each column starts, and last where they end. */
  edges: number[];
  /** In rem: the width of the rows' numbers, what lies above `rows`, and the whole height. */
  numberWidth: number;
  skipped: number;
  height: number;
  onScroll: () => void;
  /** A negative place stands for the heads, which are always in sight. */
  reveal: (row: number, column: number) => void;
}

function edgesOf(grid: Grid): number[] {
  const rows = grid.rows.slice(0, ROWS_MEASURED).map((_, row) => cellsOf(grid, row));
  const edges = [0];
  for (const [column, name] of grid.names.entries()) {
    const letters = Math.max(name.length, ...rows.map((cells) => cells[column]?.length ?? 0));
    edges.push((edges[column] ?? 0) + Math.min(11, Math.max(3.5, 1.5 + 0.5 * letters)));
  }
  return edges;
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, step) => from + step);

export function useWindow(grid: Grid): Window {
  const [box, size] = useSize();
  const [[left, top], setCorner] = useState<[number, number]>([0, 0]);
  const edges = useMemo(() => edgesOf(grid), [grid]);
  const [width, height] = [size.width / size.rem, size.height / size.rem];
  const numberWidth = Math.max(2.5, 1.2 + 0.55 * String(grid.lines.at(-1)).length);
  const gutter = numberWidth + (grid.row === null ? TICK_WIDTH : 0);
  const head = (grid.row === null ? 1 : 2) * ROW_HEIGHT;
  const rowAt = (y: number): number => Math.min(grid.rows.length, Math.floor(y / ROW_HEIGHT));
  const columnAt = (x: number): number =>
    Math.max(
      0,
      edges.findLastIndex((edge) => edge <= x),
    );
  const first = Math.max(0, rowAt(top) - 4);
  const onScroll = (): void =>
    setCorner([
      (box.current?.scrollLeft ?? 0) / size.rem,
      (box.current?.scrollTop ?? 0) / size.rem,
    ]);
  const within = (at: number, start: number, end: number, space: number): number =>
    size.rem * Math.min(start, Math.max(at, end - space));
  return {
    box,
    rows: range(first, rowAt(top + height + 4 * ROW_HEIGHT)),
    columns: range(columnAt(left - 6), Math.min(grid.names.length, columnAt(left + width + 6) + 1)),
    edges,
    numberWidth,
    skipped: first * ROW_HEIGHT,
    height: head + grid.rows.length * ROW_HEIGHT,
    onScroll,
    reveal: (row, column) => {
      const [start = 0, end = 0, y] = [edges[column], edges[column + 1], row * ROW_HEIGHT];
      box.current?.scrollTo({
        left: column < 0 ? undefined : within(left, start, end, width - gutter),
        top: row < 0 ? undefined : within(top, y, y + ROW_HEIGHT, height - head),
      });
      onScroll();
    },
  };
}
