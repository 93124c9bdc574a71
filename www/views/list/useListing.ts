// One page of the partitions of n under some rules, and what is selected on it.
import { useState } from "preact/hooks";
import { cellCount } from "../../draw/geometry";
import type { IndexSum, Partition } from "../../engine/types";
import { type Job, useJob, useWork } from "../../engine/useJob";
import { useClicker } from "../../state";
import { isSame, type Shown } from "./Gallery";
import type { TabProps } from "./link";

const PAGE_SIZES = { diagrams: 24, text: 60 };

export interface Listing {
  job: Job<Shown>;
  size: number;
  /** How far into the shown order the page starts. */
  position: bigint;
  moveTo: (position: bigint, continuing?: boolean) => void;
  p: Partition | undefined;
  q: Partition | undefined;
  isOnPage: boolean;
  /** Which of two the next selection replaces. */
  turn: "p" | "q";
  select: (parts: Partition) => void;
  sum: Job<IndexSum>;
}

export function useListing({ state, update }: TabProps): Listing {
  const { n, rules, order, at } = state;
  const size = PAGE_SIZES[state.show];
  const job = useWork<Shown>([n, rules, order, size, at], async (call) => {
    const page = await call("galleryPage", n, rules, order, size, at ?? undefined);
    return { ...page, n, rules, order };
  });
  const shown = job.latest;
  const { count = 0n, start = 0n, groups = [] } = shown ?? {};
  const members = groups.flatMap((group) => group.members);
  const isComparing = state.panel === "compare";

  // Turns an index into a position in the order shown, or back. They differ in falling order.
  const turned = (place: bigint): bigint =>
    shown?.order === "falling" ? count - 1n - place : place;
  const position = turned(start);
  const moveTo = (to: bigint, continuing?: boolean): void =>
    update({ at: to > 0n ? turned(to) : null, ...(isComparing ? {} : { p: null }) }, continuing);

  const standIn = (share: number): Partition | undefined =>
    isComparing ? members[Math.floor(members.length * share)] : undefined;
  const isUsable = state.p && (isComparing || cellCount(state.p) === shown?.n);
  // A jump to an index selects what it lands on; a comparison starts with two from the page.
  const landed = at !== null && order !== "length" ? members[0] : undefined;
  const p = (isUsable ? state.p : null) ?? landed ?? standIn(0.6);
  const q = state.q ?? standIn(0.4);
  const selected = members.findIndex((each) => isSame(each, p));
  const [turn, setTurn] = useState<"p" | "q">("q");
  const select = (parts: Partition): void => {
    update(isComparing ? { p, q, [turn]: parts } : { p: parts });
    if (isComparing) setTurn(turn === "p" ? "q" : "p");
  };

  // A clicker moves the selection; where there are pages, it turns them instead.
  const step = (way: number): void => {
    const to = position + BigInt(way * size);
    if (count > members.length && to < count) moveTo(to);
    else if (members[selected + way]) update({ p: members[selected + way] }, true);
  };
  useClicker({ next: () => step(1), back: () => step(-1) });
  const sum = useJob("indexSum", p && shown && !isComparing ? [p, shown.rules] : null);
  return { job, size, position, moveTo, p, q, isOnPage: selected >= 0, turn, select, sum };
}
