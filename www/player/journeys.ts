// The way each cell takes between two frames.
import type { PlacedCell } from "../draw/geometry";
import { eased } from "./usePlayer";

/** The share of a step over which departures are spread, so that the eye can follow one cell. */
const STAGGER = 0.25;
const ROW_STAGGER = 0.55;

export type Journey = [from: PlacedCell, to: PlacedCell];

export interface Underway {
  journey: Journey;
  row: number;
  column: number;
  /** From 0 to 1. */
  done: number;
}

/** Straight lines. The cell that ends up furthest ahead leaves first, so none overtakes another. */
export function slide(journeys: Journey[], share: number): Underway[] {
  let [down, across] = [0, 0];
  for (const [from, to] of journeys) {
    down += to.row - from.row;
    across += to.column - from.column;
  }
  const lead = ([, to]: Journey): number => to.row * down + to.column * across;
  const leads = journeys.map(lead);
  const [least, most] = [Math.min(...leads), Math.max(...leads)];
  return journeys.map((journey) => {
    const [from, to] = journey;
    const delay = (STAGGER * (most - lead(journey))) / (most - least || 1);
    const done = eased((share - delay) / (1 - (most > least ? STAGGER : 0)));
    const [row, column] = [
      from.row + (to.row - from.row) * done,
      from.column + (to.column - from.column) * done,
    ];
    return { journey, row, column, done };
  });
}

export function isMirrored([from, to]: Journey): boolean {
  return from.row === to.column && from.column === to.row;
}

/**
 * For a mirror image, where straight lines would pile all cells up on the diagonal: each row
 * swings about its diagonal cell, the top one first.
 */
export function swing(journeys: Journey[], share: number): Underway[] {
  const lastRow = Math.max(...journeys.map(([from]) => from.row));
  return journeys.map((journey) => {
    const [{ row, column }] = journey;
    const delay = (ROW_STAGGER * row) / (lastRow || 1);
    const done = eased((share - delay) / (1 - (lastRow > 0 ? ROW_STAGGER : 0)));
    const [arm, angle] = [column - row, (done * Math.PI) / 2];
    return { journey, row: row + arm * Math.sin(angle), column: row + arm * Math.cos(angle), done };
  });
}
