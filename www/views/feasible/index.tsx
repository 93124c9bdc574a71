import "./style.css";
import type { VNode } from "preact";
import { Choice } from "../../controls/Choice";
import { View } from "../../frame/View";
import { useLink } from "../../link/useLink";
import { Curves } from "./Curves";
import { Decode } from "./Decode";
import { dataWords } from "./dataWords";
import { params } from "./link";
import { OwnData } from "./OwnData";
import { Race } from "./Race";
import { words } from "./words";

const TABS = { decode: Decode, race: Race, curves: Curves, data: OwnData };

export default function Feasible(): VNode {
  const t = words();
  const [state, update] = useLink(params);
  const Tab = TABS[state.tab];
  return (
    <View text={state.tab === "data" ? dataWords().page : t.page}>
      <Choice
        kind="tabs"
        label={t.name}
        options={t.tabs}
        value={state.tab}
        onChange={(tab) => update({ tab })}
      />
      <Tab
        set={{ total: state.q, parts: state.n, zeros: state.zeros }}
        state={state}
        update={update}
      />
    </View>
  );
}
