import "./style.css";
import type { ComponentType, VNode } from "preact";
import { ManyTabs } from "../../controls/ManyTabs";
import { address, changeQuery } from "../../link/address";
import { choiceParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { View } from "../../shell/View";
import type { ViewEntry } from "../../shell/views";
import { Growth } from "./Growth";
import { PartitionNumber } from "./PartitionNumber";
import { pages } from "./pages";
import { Remainders } from "./Remainders";
import { Steps } from "./Steps";
import { Triangle } from "./Triangle";
import { words } from "./words";

const params = { tab: choiceParam(["number", "steps", "triangle", "growth", "remainders"]) };
type Tab = typeof params.tab.initial;

const TABS: Record<Tab, ComponentType> = {
  number: PartitionNumber,
  steps: Steps,
  triangle: Triangle,
  growth: Growth,
  remainders: Remainders,
};

/** Each tab reads the link in its own way, so it starts from a clean one. */
function openTab(tab: Tab): void {
  const { lang, from, ...own } = address.value.query;
  const cleared = Object.fromEntries(Object.keys(own).map((key) => [key, undefined]));
  changeQuery({ ...cleared, tab: tab === params.tab.initial ? undefined : tab });
}

function Count(): VNode {
  const t = words();
  const [{ tab }] = useLink(params);
  const Content = TABS[tab];
  return (
    <View text={pages()[tab]}>
      <ManyTabs label={t.part} options={t.tabs} value={tab} onChange={openTab} />
      <div class="count-tab">
        <Content />
      </div>
    </View>
  );
}

export const view: ViewEntry = {
  route: "count",
  group: "count",
  order: 2,
  name: () => words().name,
  Page: Count,
};
