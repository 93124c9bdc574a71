import "./style.css";
import type { VNode } from "preact";
import { useLink } from "../../link/useLink";
import { Browser } from "./Browser";
import { Families } from "./Families";
import { params, type TabProps } from "./link";
import { words } from "./words";

export default function List(): VNode {
  const [state, update, bind] = useLink(params);
  const tabs: TabProps["tabs"] = {
    options: words.tabs,
    value: state.tab === "all" ? state.panel : state.tab,
    onChange: (tab) => update(tab === "families" ? { tab } : { tab: "all", panel: tab }),
  };
  const Tab = state.tab === "all" ? Browser : Families;
  return <Tab tabs={tabs} state={state} update={update} bind={bind} />;
}
