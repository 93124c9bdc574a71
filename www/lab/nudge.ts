// What to say of a walk's odds: that the top level is fair, or else where to mend them.
import type { Fraction, Lattice, LatticeLevel, LatticeNode, OddsLaw } from "../engine/types";
import { briefChance, partitionText } from "../words/format";
import { oddsWords as t } from "../words/odds";

export const isFair = ({ gaps }: OddsLaw, level = -1): boolean => gaps.at(level)?.numerator === 0n;

/** As rich text. */
export function nudge({ nodes, levels }: Lattice, law: OddsLaw): string {
  const top = levels.length - 1;
  const countOf = (level: number): bigint => BigInt((levels[level] as LatticeLevel).count);
  const share = (level: number): string =>
    briefChance({ numerator: 1n, denominator: countOf(level) });
  if (isFair(law)) return t.fair(top, share(top));
  const place = law.amiss as number;
  const [{ parts, level }, chance] = [nodes[place] as LatticeNode, law.nodes[place] as Fraction];
  const tooMuch = chance.numerator * countOf(level) > chance.denominator;
  const amiss = t.amiss(partitionText(parts), briefChance(chance), tooMuch, share(level));
  if (level < top) return `${t.lower(level)} ${amiss}`;
  const below = nodes.filter(({ exits }) => exits.some(({ to }) => to === place));
  return `${amiss} ${t.below(below.map((node) => partitionText(node.parts)))}`;
}
