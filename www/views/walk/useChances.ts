// The chances in the lattice: those of even steps, or those that the link's odds give.
import { useMemo } from "preact/hooks";
import { engine } from "../../engine/local";
import type { Fraction, Lattice, OddsLaw } from "../../engine/types";
import { type Odds, weightsOf } from "../../link/odds";

export interface Chances extends Pick<OddsLaw, "nodes" | "exits"> {
  /** Present under odds. */
  weighted?: { weights: number[][]; law: OddsLaw };
}

export const oneIn = (count: number): Fraction => ({ numerator: 1n, denominator: BigInt(count) });

export function useChances(lattice: Lattice, odds: Odds | null): Chances {
  return useMemo(() => {
    if (!odds) {
      return {
        nodes: lattice.nodes.map(({ probability }) => probability),
        exits: lattice.nodes.map(({ exits }) => exits.map(() => oneIn(exits.length))),
      };
    }
    const weights = weightsOf(odds, lattice);
    const law = engine.oddsLaw(lattice.levels.length - 1, weights);
    return { nodes: law.nodes, exits: law.exits, weighted: { weights, law } };
  }, [lattice, odds]);
}
