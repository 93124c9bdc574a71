// Where the bars stand while one factor is multiplied in. Each term of the factor makes a copy of
// the old bars, which slides right by its exponent and lands on the others. Then opposite signs
// cancel.
import { type Bar, barsOf } from "../../draw/Bars";
import type { SeriesTerm } from "../../engine/types";
import { eased } from "../../player/usePlayer";

export interface Layers {
  old: Bar[];
  added: Bar[];
  range: [low: number, high: number];
}

export interface Move {
  before: number[];
  after: number[];
  /** The share of each coefficient of `after` that was there before. */
  kept: number[];
  terms: SeriesTerm[];
  signed: boolean;
}

/** Past this many sliding bars, the new ones simply grow. */
const MOST_BARS = 2500;
/** The share of a signed move that goes into sliding. */
const SLIDING = 0.65;

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;
const rangeOf = (values: number[]): Layers["range"] => [
  Math.min(0, ...values),
  Math.max(1, ...values),
];
const mixRanges = (from: Layers["range"], to: Layers["range"], share: number): Layers["range"] => [
  mix(from[0], to[0], share),
  mix(from[1], to[1], share),
];

/** Two shades tell what the factor has added. */
function settled({ after, kept }: Move): Layers {
  const added = after.map((to, at) => ({ at, from: kept[at] ?? 0, to }));
  return { old: barsOf(kept), added, range: rangeOf(after) };
}

export function layersOf(move: Move, share: number): Layers {
  const { before, after, terms, signed } = move;
  if (share >= 1) return settled(move);
  const present = barsOf(before).filter(({ to }) => to !== 0);
  if (present.length * terms.length > MOST_BARS) {
    const between = after.map((value, power) => mix(before[power] ?? 0, value, eased(share)));
    return { old: barsOf(between), added: [], range: rangeOf(between) };
  }

  const slid = eased(signed ? share / SLIDING : share);
  const piles = { up: after.map(() => 0), down: after.map(() => 0) };
  const landings = terms.flatMap(({ exponent, parts }) =>
    present
      .filter(({ at }) => at + exponent < after.length)
      .map(({ at, to }) => {
        const value = signed && parts % 2 === 1 ? -to : to;
        const pile = value > 0 ? piles.up : piles.down;
        const base = pile[at + exponent] ?? 0;
        pile[at + exponent] = base + value;
        return { start: at, end: at + exponent, height: to, base, value };
      }),
  );
  const peak = rangeOf([...piles.up, ...piles.down]);
  const cancelled = signed ? eased((share - SLIDING) / (1 - SLIDING)) : 0;
  const layers: Layers = {
    old: [],
    added: [],
    range: mixRanges(mixRanges(rangeOf(before), peak, slid), rangeOf(after), cancelled),
  };
  for (const { start, end, height, base, value } of landings) {
    const pile = (value > 0 ? piles.up : piles.down)[end] ?? 1;
    const left = mix(1, Math.max(0, (after[end] ?? 0) / pile), cancelled);
    const bar = {
      at: mix(start, end, slid),
      from: base * slid * left,
      to: mix(height, base + value, slid) * left,
    };
    (start === end ? layers.old : layers.added).push(bar);
  }
  return layers;
}
