// The bars between two frames of a product's film.
import type { Bar } from "../../draw/Bars";
import type { SeriesBar, SeriesFilm } from "../../engine/types";
import { eased } from "../../player/usePlayer";

export interface Layers {
  old: Bar[];
  added: Bar[];
  range: [low: number, high: number];
}

/** Where signs cancel, this share of the time goes into sliding, and the rest into cancelling. */
const SLIDING = 0.65;

function between(first: SeriesBar[], second: SeriesBar[], share: number): Layers {
  const mix = (from: number, to: number): number => from + (to - from) * eased(share);
  const bars = first.map(({ at, from, to, added }, index) => {
    const end = second[index] as SeriesBar;
    return { at: mix(at, end.at), from: mix(from, end.from), to: mix(to, end.to), added };
  });
  const [start, end] = [first.map(({ to }) => to), second.map(({ to }) => to)];
  return {
    old: bars.filter(({ added }) => !added),
    added: bars.filter(({ added }) => added),
    range: [
      mix(Math.min(0, ...start), Math.min(0, ...end)),
      mix(Math.max(1, ...start), Math.max(1, ...end)),
    ],
  };
}

/** `share` runs from 0 to 1 while the factor is multiplied in. */
export function layersOf({ frames, settled }: SeriesFilm, share: number): Layers {
  const [start = [], landed = [], cancelled] = frames;
  if (share >= 1) return between(settled, settled, 1);
  if (!cancelled) return between(start, landed, share);
  if (share < SLIDING) return between(start, landed, share / SLIDING);
  return between(landed, cancelled, (share - SLIDING) / (1 - SLIDING));
}
