import "./style.css";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Select } from "../../controls/Choice";
import { RichText } from "../../controls/Tex";
import { Toggle } from "../../controls/Toggle";
import type { MapMember } from "../../engine/types";
import { View } from "../../frame/View";
import { address, linkTo } from "../../link/address";
import { bijectionName } from "../../words/bijections";
import { AllOfN } from "./AllOfN";
import { Comparison, isCompared } from "./Comparison";
import { mapWords } from "./mapWords";
import { allMaps, useChoices } from "./useChoices";
import { useRun } from "./useRun";
import { Workbench } from "./Workbench";
import { words } from "./words";

export default function Bijections(): VNode {
  const t = words();
  const choices = useChoices();
  const { id } = choices.entry;
  const comparing = choices.compare && isCompared(choices);
  const run = useRun(choices);
  const bench = useRef<HTMLDivElement>(null);
  const map = mapWords(id);

  const play = (member: MapMember, by = id): void => {
    choices.setInput(member, false, { map: by, compare: undefined, predict: undefined });
    run.playWhenReady(by, member);
    // The stage may be out of sight, or about to take the comparison's place.
    requestAnimationFrame(() => {
      bench.current?.querySelector(".bijection-stages")?.scrollIntoView({ block: "nearest" });
      if (comparing) bench.current?.querySelector<HTMLElement>(".primary")?.focus();
    });
  };
  // It follows the link alone, and need not be drawn again for each frame of the animation.
  const allOfN = useMemo(() => <AllOfN choices={choices} onPlay={play} />, [address.value]);

  return (
    <View text={{ ...t.page, why: [map.why, t.whyPairing], tryThis: [map.tryThis, ...t.tryThis] }}>
      <div class="stack">
        <div class="bijection-choice">
          <Select
            label={t.map}
            options={Object.fromEntries(allMaps().map((each) => [each.id, bijectionName(each.id)]))}
            value={id}
            onChange={choices.setMap}
          />
          <p>
            <RichText text={map.claim(choices.overview.options.d ?? 0)} />
          </p>
          {isCompared(choices) && (
            <div class="bijection-compare">
              <Toggle
                label={t.compare(id === "sylvester" ? "Glaisher" : "Sylvester")}
                checked={choices.compare}
                onChange={(compare) => choices.update({ compare })}
              />
            </div>
          )}
        </div>
        {comparing ? (
          <Comparison choices={choices} onPlay={play} />
        ) : (
          <div class="with-aside bijection-layout">
            <div class="stack" ref={bench}>
              <Workbench choices={choices} run={run} />
            </div>
            {allOfN}
          </div>
        )}
      </div>
      <p class="small muted">
        {t.oneMore} <a href={linkTo("franklin")}>{t.franklin}</a>
      </p>
    </View>
  );
}
