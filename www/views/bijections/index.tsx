import "./style.css";
import type { VNode } from "preact";
import type { MapMember } from "../../engine/types";
import { AllOfN } from "./AllOfN";
import type { TabProps } from "./MapChoice";
import { useChoices } from "./useChoices";
import { useRun } from "./useRun";
import { Workbench } from "./Workbench";
import { mapWords, words as t } from "./words";

export default function Bijections(): VNode {
  const choices = useChoices();
  const run = useRun(choices);
  const map = mapWords(choices.entry.id);
  const props: TabProps = {
    choices,
    text: { ...t.page, why: [map.why, t.whyPairing], tryThis: [map.tryThis, ...t.tryThis] },
    tabs: { options: t.tabs, value: choices.tab, onChange: (tab) => choices.update({ tab }) },
  };
  const play = (member: MapMember, id: string): void => {
    choices.setInput(member, false, { map: id, tab: undefined, compare: undefined });
    run.playWhenReady(id, member);
    // The pair that had the focus is gone.
    requestAnimationFrame(() => document.querySelector<HTMLElement>("main .primary")?.focus());
  };
  if (choices.tab === "pairs") return <AllOfN {...props} onPlay={play} />;
  return <Workbench {...props} run={run} />;
}
