// What the walk shows: the lattice, its walkers, and the one path that the player follows.
import { useMemo, useState } from "preact/hooks";
import { engine, limit } from "../../engine/local";
import type { Fraction, Lattice, LatticePath, Traffic } from "../../engine/types";
import type { Job } from "../../engine/useJob";
import { oddsParam } from "../../link/odds";
import { flagParam, numberParam, optionalParam, partitionParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { type Linked, type LinkState, useLink } from "../../link/useLink";
import { type Player, usePlayer } from "../../player/usePlayer";
import { resultsHidden } from "../../state";
import { type Chances, oneIn, useChances } from "./useChances";
import { useTraffic } from "./useTraffic";

export const params = {
  n: numberParam(6, { min: 1, max: () => limit("LATTICE") }),
  seed: numberParam(1),
  draws: numberParam(1, { max: () => limit("LATTICE_WALKERS") }),
  tree: flagParam(),
  odds: optionalParam(oddsParam),
  p: optionalParam(partitionParam([])),
  path: numberParam(1, { min: 1 }),
};

declare module "../../link/routes" {
  interface Routes {
    walk: QueryOf<typeof params>;
  }
}

const NO_PATH: LatticePath = { nodes: [0], cells: [], choices: [], oneIn: 1 };

export interface Walk extends LinkState<typeof params>, Omit<Linked<typeof params>, "state"> {
  lattice: Lattice;
  chances: Chances;
  traffic: Traffic | undefined;
  job: Job<unknown>;
  /** The place of the selected node. */
  selected: number | undefined;
  /** The chosen path to that node, or else the last walker's. None while odds are being set. */
  trail: LatticePath;
  trailChance: Fraction;
  player: Player;
  send: (walkers: number) => void;
}

export function useWalk(): Walk {
  const [link, update, bind] = useLink(params);
  const { n, tree, seed, draws, p } = link;
  const lattice = useMemo(() => engine.lattice(n, tree), [n, tree]);
  const odds = tree ? null : link.odds;
  const chances = useChances(lattice, odds);
  const weights = chances.weighted?.weights;
  const setWalkers = (walkers: number): void => update({ draws: walkers }, true);
  const [traffic, job] = useTraffic({ n, tree, seed, weights }, draws, setWalkers);

  const place = lattice.nodes.findIndex(({ parts }) => p && String(parts) === String(p));
  const path = Math.min(link.path, lattice.nodes[place]?.paths ?? 1);
  const chosen = useMemo(
    () =>
      place < 0
        ? undefined
        : odds
          ? NO_PATH
          : engine.latticePaths(n, tree, place, path - 1, path)[0],
    [lattice, place, path, odds],
  );
  const trail = chosen ?? (traffic?.walkers ? traffic.last : NO_PATH);
  const trailChance = useMemo(
    () => (weights ? engine.oddsPathChance(n, weights, trail.nodes) : oneIn(trail.oneIn)),
    [trail, weights],
  );

  // A walker sent alone climbs before our eyes; the last of a crowd is shown at its end.
  const [sentAlone, setSentAlone] = useState<number>();
  const climbs = !chosen && traffic?.walkers === sentAlone;
  const waits = !chosen && draws === 1 && resultsHidden.value;
  const player = usePlayer(trail.cells.length, {
    subject: useMemo(() => ({ trail, waits }), [trail, waits]),
    start: climbs || waits ? 0 : trail.cells.length,
    autoplay: climbs,
    seconds: 0.7,
  });
  const send = (walkers: number): void => {
    setSentAlone(walkers === 1 ? draws + 1 : undefined);
    update({ draws: draws + walkers, p: null, path: 1 });
  };
  const selected = chosen && place;
  const shown = { lattice, chances, traffic, job, selected, trail, trailChance, player };
  return { ...link, ...shown, path, odds, update, bind, send };
}
