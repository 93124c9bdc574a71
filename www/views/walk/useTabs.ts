// The four walks, and what a change from one to another does to the link.
import { useRef } from "preact/hooks";
import type { TabsProps } from "../../frame/Tabs";
import { EVEN_ODDS, FAIR_ODDS, type Odds } from "../../link/odds";
import type { Walk } from "./useWalk";
import { words as t } from "./words";

type Tab = keyof typeof t.tabs;

/** The lowest level that even odds leave unfair. */
export const FIRST_PUZZLE = 3;

export const tabOf = ({ base, given }: Odds): Tab =>
  base === "fair" && given.size === 0 ? "fair" : "own";

export function useTabs({ n, tree, odds, update }: Walk): TabsProps<Tab> {
  const value = tree ? "tree" : odds ? tabOf(odds) : "lattice";
  // A look at another tab does not cost the student's odds.
  const own = useRef({ n: FIRST_PUZZLE, odds: EVEN_ODDS });
  if (odds && value === "own") own.current = { n, odds };
  const onChange = (tab: Tab): void => {
    const walk = tab === "own" ? { ...own.current, draws: 0, p: null } : {};
    update({ tree: tab === "tree", odds: tab === "fair" ? FAIR_ODDS : null, path: 1, ...walk });
  };
  return { options: t.tabs, value, onChange };
}
