// The four walks, and what a change from one to another does to the link.
import { useEffect } from "preact/hooks";
import type { TabsProps } from "../../frame/Tabs";
import { address, changeQuery, type Query } from "../../link/address";
import { openingKeys } from "../../link/mirror";
import type { Odds } from "../../link/odds";
import { resumableItem } from "../../link/ownWork";
import { placeLeft, rememberPlace } from "../../link/places";
import { WEIGHTS } from "../../work/kinds";
import type { Walk } from "./useWalk";
import { words as t } from "./words";

type Tab = keyof typeof t.tabs;

/** The lowest level that even odds leave unfair. */
export const FIRST_PUZZLE = 3;

export const tabOf = ({ base, given }: Odds): Tab =>
  base === "fair" && given.size === 0 ? "fair" : "own";

export const NEW_ODDS: Query = { n: String(FIRST_PUZZLE), odds: "even", weights: undefined };

/** The student's odds as she left them, or else those that she changed last, or else even ones. */
function ownOdds(): Query {
  const { n, odds, weights } = placeLeft("walk own");
  if (odds) return { n, odds, weights };
  const latest = resumableItem(WEIGHTS);
  return latest ? openingKeys(WEIGHTS, latest) : NEW_ODDS;
}

/** Her odds start small and without walkers, so they and the plain walk each keep their place. */
function opening(tab: Tab, isAtOdds: boolean): Query {
  if (tab === "own") return { ...ownOdds(), draws: "0", p: undefined };
  // The fair odds are the answer to hers, so they stay at her n.
  if (tab === "fair") return { odds: "fair", weights: undefined };
  const { n, draws } = placeLeft("walk plain");
  return { odds: undefined, ...(isAtOdds && n && { n, draws, p: undefined }) };
}

export function useTabs({ n, draws, tree, odds }: Walk): TabsProps<Tab> {
  const value = tree ? "tree" : odds ? tabOf(odds) : "lattice";
  const { query } = address.value;
  useEffect(() => {
    if (query.from || value === "fair") return;
    const place = { ...query, n: String(n), draws: String(draws) };
    rememberPlace(value === "own" ? "walk own" : "walk plain", place);
  }, [query]);
  const onChange = (tab: Tab): void =>
    changeQuery({
      tree: tab === "tree" ? "1" : undefined,
      path: undefined,
      ...opening(tab, odds !== null),
    });
  return { options: t.tabs, value, onChange };
}
