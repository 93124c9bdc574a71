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
  const [state, update, bind] = useLink(params);
  const { tab, q: total, n: parts, zeros } = state;
  const Tab = TABS[tab];
  const tabs = { options: words.tabs, ...bind("tab") };
  return (
    <Tab set={{ total, parts, zeros }} tabs={tabs} state={state} update={update} bind={bind} />
  );
}
