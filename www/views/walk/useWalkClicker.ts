// A clicker shows one walker, a crowd, the exact law, and then each diagram's chance.
import { asNumber } from "../../engine/fraction";
import type { Fraction } from "../../engine/types";
import { resultsHidden, useClicker } from "../../state";
import { nodesOf } from "./layout";
import type { Walk } from "./useWalk";

export const [SOME, MANY] = [100, 10_000];

/** The places of the top level's diagrams, the likeliest first. */
function byChance({ lattice, chances }: Walk): number[] {
  const chanceAt = (place: number): number => asNumber(chances.nodes[place] as Fraction);
  const places = nodesOf(lattice, -1).map(([place]) => place);
  return places.sort((one, other) => chanceAt(other) - chanceAt(one));
}

export function useWalkClicker(walk: Walk): void {
  const { lattice, draws, selected, player, send, update } = walk;
  const climbing = player.position < player.last;
  const hasTour = draws >= SOME || selected !== undefined;
  // Past either end, the walker is back.
  const select = (step: number): void => {
    const tour = byChance(walk);
    const place = tour[tour.indexOf(selected ?? -1) + step];
    update({ p: lattice.nodes[place ?? -1]?.parts ?? null, path: 1 }, true);
  };
  const goOn = (): void =>
    hasTour ? select(1) : send(resultsHidden.value && draws > 0 ? MANY : 1);
  useClicker({
    next: climbing ? player.next : goOn,
    back: climbing || selected === undefined ? player.back : () => select(-1),
    hasMore: climbing || !hasTour,
  });
}
