// What a tap on the table changes about the reading.
import type { Grid, ReadOptions } from "../../../engine/types";

export const cellsOf = (grid: Grid, row: number): string[] => grid.rows[row]?.split("\0") ?? [];

/** Rows are left out and put back, or columns while a row is read. */
export const idOf = (grid: Grid, place: number): number =>
  grid.row === null ? (grid.lines[place] ?? 0) : place + 1;

/** The choices to keep when another column is picked. Coming from a row, only the sheet is kept. */
function downwards(grid: Grid, choices: ReadOptions): ReadOptions {
  const { sheet, only, leaveOut } = choices;
  return grid.row === null ? { sheet, only, leaveOut } : { sheet };
}

/** The column of counts stays the one that is shown, though the reader might propose another. */
function counting(grid: Grid, choices: ReadOptions): ReadOptions {
  if (choices.tally !== undefined || grid.row !== null) return downwards(grid, choices);
  return { ...choices, column: grid.names[grid.column ?? -1] };
}

export function changes(grid: Grid, choices: ReadOptions) {
  const others = (column: string) => choices.only?.filter(([name]) => name !== column) ?? [];
  return {
    column: (column: string): ReadOptions => {
      const sumBy = choices.sumBy === column ? undefined : choices.sumBy;
      return { ...downwards(grid, choices), column, sumBy, eachRow: choices.eachRow };
    },
    row: (row: number): ReadOptions => {
      const leaveOut = grid.row === null ? undefined : choices.leaveOut;
      return { sheet: choices.sheet, row, leaveOut };
    },
    tally: (tally: string): ReadOptions => ({ ...downwards(grid, choices), tally }),
    sumBy: (sumBy?: string): ReadOptions => ({ ...counting(grid, choices), sumBy }),
    eachRow: (): ReadOptions => ({ ...choices, eachRow: true }),
    only: (column: string, label?: string): ReadOptions => ({
      ...(grid.row === null ? choices : { sheet: choices.sheet }),
      only: label === undefined ? others(column) : [...others(column), [column, label]],
    }),
    count: (ids: number[], counts: boolean): ReadOptions => {
      const changed = new Set(ids);
      const list = (old: number[] = [], gains: boolean): number[] =>
        old.filter((id) => !changed.has(id)).concat(gains ? ids : []);
      const putBack = list(choices.putBack, counts);
      return { ...choices, putBack, leaveOut: list(choices.leaveOut, !counts) };
    },
  };
}
