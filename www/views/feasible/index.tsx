import "./style.css";
import type { VNode } from "preact";
import { useLink } from "../../link/useLink";
import { Curves } from "./Curves";
import { Decode } from "./Decode";
import { params } from "./link";
import { OwnData } from "./OwnData";
import { Race } from "./Race";
import { words } from "./words";

const TABS = { decode: Decode, race: Race, curves: Curves, data: OwnData };

export default function Feasible(): VNode {
  const [state, update] = useLink(params);
  const { tab: value, q: total, n: parts, zeros } = state;
  const Tab = TABS[value];
  const tabs = { options: words().tabs, value, onChange: (tab: typeof value) => update({ tab }) };
  return <Tab set={{ total, parts, zeros }} tabs={tabs} state={state} update={update} />;
}
