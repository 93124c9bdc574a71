import "./style.css";
import type { VNode } from "preact";
import { address, CARRIED_KEYS, changeQuery } from "../../link/address";
import { choiceParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { Growth, type params as growthParams } from "./Growth";
import { type params as numberParams, PartitionNumber } from "./PartitionNumber";
import { Remainders, type params as remaindersParams } from "./Remainders";
import { Steps, type StepsQuery } from "./Steps";
import { Triangle, type params as triangleParams } from "./Triangle";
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

/** Each tab reads the link in its own way, so it starts from a clean one. */
function openTab(tab: string): void {
  const own = Object.keys(address.value.query).filter((key) => !CARRIED_KEYS.includes(key));
  const cleared = Object.fromEntries(own.map((key) => [key, undefined]));
  changeQuery({ ...cleared, tab: tab === params.tab.initial ? undefined : tab });
}

export default function Count(): VNode {
  const [{ tab }] = useLink(params);
  const Content = TABS[tab];
  const tabs = { options: words.tabs, value: tab, onChange: openTab };
  return <Content text={pages[tab]} tabs={tabs} />;
}
