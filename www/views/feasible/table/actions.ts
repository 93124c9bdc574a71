// What can be done with a cell, and how the reader's questions can be answered.
import type { Grid, ReadOptions } from "../../../engine/types";
import { shortened } from "../../../words/format";
import { tableWords as t } from "../words";
import { cellsOf, changes, idOf } from "./choices";

export type Action = [label: string, choices: ReadOptions];

/** Labels are sought in this many rows and columns, and this many answers of a kind offered. */
const [ROWS_TRIED, COLUMNS_TRIED, MOST_ANSWERS] = [300, 50, 3];

const short = (text = ""): string => shortened(text, 18);

/** `row` is a place among the rows, or negative for the column's name. */
export function cellActions(
  grid: Grid,
  choices: ReadOptions,
  row: number,
  column: number,
): Action[] {
  const change = changes(grid, choices);
  const [name = "", line, text] = [grid.names[column], grid.lines[row], cellsOf(grid, row)[column]];
  const isRead = column === grid.column && choices.tally === undefined;
  const place = grid.row === null ? row : column;
  const fate = grid.fates[place];
  const keeps = choices.only?.find(([each]) => each === name)?.[1];
  const offers: (Action | false | undefined | "")[] = [
    grid.numeric[column] && !isRead && [t.readColumn(short(name)), change.column(name)],
    line !== undefined && line !== grid.row && [t.readRow(line), change.row(line)],
    !isRead && text && text !== keeps && [t.only(short(text)), change.only(name, text)],
    keeps !== undefined && [t.notOnly(short(keeps)), change.only(name)],
    choices.sumBy === name
      ? [t.noSums, change.sumBy()]
      : !isRead && grid.numeric.includes(true) && [t.sumBy(short(name)), change.sumBy(name)],
    choices.tally !== name && [t.tally(short(name)), change.tally(name)],
    fate && [
      t.toggle(
        fate === "counted" || fate === "unreadable",
        t.place(grid.row !== null, [idOf(grid, place)]),
      ),
      change.count([idOf(grid, place)], fate !== "counted" && fate !== "unreadable"),
    ],
  ];
  return offers.filter((offer) => Array.isArray(offer));
}

/** The columns in which a label repeats, those with the fewest labels first. */
function groupings(grid: Grid): { name: string; labels: string[] }[] {
  const isBody = (row: number): boolean => grid.fates[row] !== "elsewhere";
  const places = [...grid.rows.slice(0, ROWS_TRIED).keys()].filter(isBody);
  const rows = places.map((row) => cellsOf(grid, row));
  const isLabels = (column: number): boolean =>
    !grid.numeric[column] || column < (grid.column ?? 0);
  const found = grid.names.slice(0, COLUMNS_TRIED).flatMap((name, column) => {
    const cells = rows.flatMap((row) => row[column] || []).filter((text) => text !== name);
    const labels = [...new Set(cells)];
    const groups = labels.length > 1 && labels.length < rows.length - 1;
    return groups && isLabels(column) ? [{ name, labels }] : [];
  });
  return found.sort((one, other) => one.labels.length - other.labels.length);
}

export function answers(grid: Grid, choices: ReadOptions): Action[] {
  const change = changes(grid, choices);
  const [problem] = grid.refusal ?? [];
  const tallies = (names: string[]): Action[] =>
    names.slice(0, MOST_ANSWERS).map((name) => [t.tally(short(name)), change.tally(name)]);
  const ofLabels = (): Action[] => tallies(groupings(grid).map(({ name }) => name));
  switch (problem?.code) {
    case "doubtfulCounts":
      return [
        [t.leaveOut, change.count(problem.places, false)],
        [t.count, change.count(problem.places, true)],
      ];
    case "repeatedLabels": {
      const sites = groupings(grid).find(({ name }) => name !== problem.column);
      const sum = (name: string): Action => [t.sumBy(short(name)), change.sumBy(name)];
      const only = (label: string): Action => [
        t.only(short(label)),
        change.only(sites?.name ?? "", label),
      ];
      return [
        ...(sites?.labels.slice(0, MOST_ANSWERS).map(only) ?? []),
        ...[problem.column, ...(sites ? [sites.name] : [])].map(sum),
        ...tallies([problem.column]),
        [t.eachRow, change.eachRow()],
      ];
    }
    case "numberingColumn":
      return [...ofLabels(), [t.readColumn(short(problem.name)), change.column(problem.name)]];
    case "noCounts":
      return choices.tally === undefined ? ofLabels() : [];
    default: {
      const place = grid.fates.indexOf("unreadable");
      const ids = [idOf(grid, place)];
      const label = t.toggle(true, t.place(grid.row !== null, ids));
      return place < 0 ? [] : [[label, change.count(ids, false)]];
    }
  }
}
