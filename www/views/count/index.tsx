import "./style.css";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { address, CARRIED_KEYS, changeQuery, type Query } from "../../link/address";
import { choiceParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { Growth, params as growthParams } from "./Growth";
import { params as numberParams, PartitionNumber } from "./PartitionNumber";
import { IN_FIRST_GRID, Remainders, type params as remaindersParams } from "./Remainders";
import { Steps, type StepsQuery } from "./Steps";
import { carrySize, chosenSize, forgetSize, methodFor, STEP_SIZES } from "./sizes";
import { Triangle, params as triangleParams } from "./Triangle";
import { pages, words } from "./words";

const params = { tab: choiceParam(["number", "steps", "triangle", "growth", "remainders"]) };
type Tab = typeof params.tab.initial;
type On<Name extends Tab> = Record<keyof typeof params, Name>;

declare module "../../link/routes" {
  interface Routes {
    count:
      | (QueryOf<typeof numberParams> & Partial<On<"number">>)
      | (StepsQuery & On<"steps">)
      | (QueryOf<typeof triangleParams> & On<"triangle">)
      | (QueryOf<typeof growthParams> & On<"growth">)
      | (QueryOf<typeof remaindersParams> & On<"remainders">);
  }
}

const TABS = {
  number: PartitionNumber,
  steps: Steps,
  triangle: Triangle,
  growth: Growth,
  remainders: Remainders,
};

/** What a tab needs to show the n that the user has chosen. */
function withChosenSize(tab: Tab): Query {
  const n = chosenSize();
  if (n === undefined) return {};
  if (tab === "steps") return { method: methodFor(n), n: carrySize(STEP_SIZES[methodFor(n)]) };
  if (tab === "remainders") return { n: carrySize(IN_FIRST_GRID) };
  if (tab !== "triangle")
    return { n: carrySize((tab === "number" ? numberParams : growthParams).n) };
  return { n: carrySize(triangleParams.n), k: n < triangleParams.k.initial ? "1" : undefined };
}

/** Each tab reads the link in its own way, so only n goes along. */
function openTab(tab: Tab): void {
  const own = Object.keys(address.value.query).filter((key) => !CARRIED_KEYS.includes(key));
  const cleared = Object.fromEntries(own.map((key) => [key, undefined]));
  changeQuery({
    ...cleared,
    ...withChosenSize(tab),
    tab: tab === params.tab.initial ? undefined : tab,
  });
}

export default function Count(): VNode {
  const [{ tab }] = useLink(params);
  useEffect(() => forgetSize, []);
  const Content = TABS[tab];
  const tabs = {
    options: words.tabs,
    value: tab,
    onChange: (next: string) => openTab(next as Tab),
  };
  return <Content text={pages[tab]} tabs={tabs} />;
}
