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

export function useTabs({ n, draws, tree, odds, update }: Walk): TabsProps<Tab> {
  const value = tree ? "tree" : odds ? tabOf(odds) : "lattice";
  // A look at another tab does not cost the student's odds.
  const own = useRef({ n: FIRST_PUZZLE, odds: EVEN_ODDS });
  if (odds && value === "own") own.current = { n, odds };
  // Those start small, and must not cost the walk that was on show either.
  const aside = useRef<{ n: number; draws: number; p: null } | undefined>(undefined);
  const onChange = (tab: Tab): void => {
    if (tab === "own") aside.current ??= { n, draws, p: null };
    // The fair odds are the answer to the student's, so they stay at her n.
    const walk =
      tab === "own" ? { ...own.current, draws: 0, p: null } : tab === "fair" ? {} : aside.current;
    if (tab === "lattice" || tab === "tree") aside.current = undefined;
    update({ tree: tab === "tree", odds: tab === "fair" ? FAIR_ODDS : null, path: 1, ...walk });
  };
  return { options: t.tabs, value, onChange };
}
