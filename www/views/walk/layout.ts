// Where the lattice's nodes go, in pixels.
import type { Size } from "../../draw/useSize";
import type { Lattice, LatticeLevel, LatticeNode } from "../../engine/types";

/** Between neighbours and between levels, in cells. */
const SIDE_GAP = 1.7;
const LEVEL_GAP = 1.9;
const LARGEST_CELL_REM = 0.95;

export type Point = Record<"x" | "y", number>;
/** Its point is its centre. */
export type Box = Point & Record<"width" | "height", number>;

export interface Layout {
  lattice: Lattice;
  rem: number;
  cell: number;
  boxes: Box[];
  /** The histogram stands on this line. */
  baseline: number;
  barWidth: number;
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Where an exit leads on the screen: to a node, or a short way into nowhere. */
export function exitEnd({ boxes, cell }: Layout, from: number, to: number | null): Point {
  const { x, y, width, height } = boxes[to ?? from] as Box;
  return to === null ? { x: x + width / 2 + 0.9 * cell, y: y - height / 2 - 1.5 * cell } : { x, y };
}

/** The node that a tap means, since a finger is wider than a diagram. A bar means its node. */
export function nodeNear({ boxes, rem }: Layout, [x, y]: [number, number]): number | undefined {
  const below = Math.max(y, boxes.at(-1)?.y ?? 0);
  const distances = boxes.map((box) => Math.hypot(box.x - x, box.y - below));
  const least = Math.min(...distances);
  return least < 3 * rem ? distances.indexOf(least) : undefined;
}

export function levelOf(lattice: Lattice, level: number): LatticeLevel {
  return lattice.levels.at(level) as LatticeLevel;
}

/** A level's nodes, each with its place in the lattice; −1 is the top level. */
export function nodesOf(lattice: Lattice, level: number): [number, LatticeNode][] {
  const { start, count } = levelOf(lattice, level);
  return [...lattice.nodes.entries()].slice(start, start + count);
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Spare space goes to the narrowest slots first, so a level is spaced as evenly as it can be. */
function leastSlot(slots: number[], space: number): number {
  const rising = [...slots].sort((one, other) => one - other);
  return Math.min(...rising.map((_, last) => (space - sum(rising.slice(last + 1))) / (last + 1)));
}

/** `sky` is the share of the height, at the top, that is kept for the histogram. */
export function layOut(lattice: Lattice, { width, height, rem }: Size, sky: number): Layout {
  const levels = lattice.levels.map((_, level) => nodesOf(lattice, level).map(([, node]) => node));
  const slots = levels.map((nodes) => nodes.map(({ parts }) => (parts[0] ?? 1) + SIDE_GAP));
  const widest = sum(slots.at(-1) ?? []);
  const heights = levels.map((_, level) => Math.max(1, level));
  const baseline = Math.max(3 * rem, sky * height);
  const [spaceAcross, spaceUp] = [width - rem, height - baseline - 0.6 * rem];
  const cell = Math.min(
    LARGEST_CELL_REM * rem,
    spaceAcross / widest,
    spaceUp / (sum(heights) + LEVEL_GAP * levels.length),
  );
  const gap = (spaceUp - cell * sum(heights)) / levels.length;

  const boxes = levels.flatMap((nodes, level) => {
    const own = slots[level] ?? [];
    // Lower levels spread out more than they need to, which keeps the edges apart.
    const span = spaceAcross * (sum(own) / widest) ** 0.6;
    const above = sum(heights.slice(level + 1)) + (heights[level] ?? 0) / 2;
    const y = baseline + 0.6 * rem + cell * above + gap * (levels.length - 1 - level);
    const least = leastSlot(own, span / cell);
    let left = (width - span) / 2;
    return nodes.map(({ parts }, place): Box => {
      const space = cell * Math.max(least, own[place] ?? 0);
      left += space;
      const [columns, rows] = [parts[0] ?? 1, parts.length || 1];
      return { x: left - space / 2, y, width: cell * columns, height: cell * rows };
    });
  });
  const narrowest = cell * leastSlot(slots.at(-1) ?? [], spaceAcross / cell);
  return { lattice, rem, cell, boxes, baseline, barWidth: Math.min(2.4 * rem, 0.75 * narrowest) };
}
