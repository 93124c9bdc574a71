import "./style.css";
import type { VNode } from "preact";
import { Choice } from "../../controls/Choice";
import { View } from "../../frame/View";
import { useLink } from "../../link/useLink";
import { Browser } from "./Browser";
import { Families } from "./Families";
import { familyWords } from "./familyWords";
import { params } from "./link";
import { words } from "./words";

export default function List(): VNode {
  const t = words();
  const [state, update] = useLink(params);
  const Tab = state.tab === "all" ? Browser : Families;
  return (
    <View text={state.tab === "all" ? t.page : familyWords().page}>
      <Choice
        kind="tabs"
        label={t.name}
        options={t.tabs}
        value={state.tab}
        onChange={(tab) => update({ tab })}
      />
      <Tab state={state} update={update} />
    </View>
  );
}
