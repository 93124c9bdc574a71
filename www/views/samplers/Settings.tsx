// What is drawn, under which rules, and by which samplers.

import { Dices } from "lucide";
import type { VNode } from "preact";
import { Choice, IconButton, Notice, NumberField, SeedField, Toggles } from "../../controls";
import { givenRules, rulesText } from "../../controls/rules/param";
import { RulesEditor } from "../../controls/rules/RulesEditor";
import { engine } from "../../engine/local";
import type { LabSetting } from "../../engine/types";
import { samplerName } from "../../words/samplers";
import type { LabLink } from "./link";
import { words as t } from "./words";

/** The page and the selected row belong to one set, so another n or other rules reset them. */
const NEW_SET = { page: 1, row: null };

/** The rules in force, if there are any. */
export function settingText({ rules, tuples }: LabSetting): string {
  if (tuples) return `k = ${rules.length}, r = ${rules.maxPart}`;
  return givenRules(rules).length > 0 ? rulesText(rules) : "";
}

export function LeftOut({ link: { leftOut, setting } }: { link: LabLink }): VNode | false {
  return leftOut.length > 0 && <Notice>{t.leftOut(leftOut.join("; "), setting.tuples)}</Notice>;
}

export function SizeField({ link }: { link: LabLink }): VNode {
  return <NumberField steppers label="n" {...link.bind("n", { number: 1, ...NEW_SET })} />;
}

export function Settings({ link }: { link: LabLink }): VNode {
  const { state, update, bind, setting, samplers, available } = link;
  return (
    <>
      <Choice
        hideLabel
        label={t.kind}
        options={t.kinds}
        value={setting.tuples ? "tuples" : "partitions"}
        onChange={(kind) => {
          const use = kind === "tuples" ? engine.tupleSamplers() : [];
          update({ use, sampler: null, by: "outcome", ...NEW_SET });
        }}
      />
      {setting.tuples ? (
        (["k", "r"] as const).map((key) => (
          <NumberField steppers key={key} label={t[key]} {...bind(key, NEW_SET)} />
        ))
      ) : (
        <RulesEditor {...bind("rules", { sampler: null, ...NEW_SET })} />
      )}
      {state.part === "compare" && (
        <Toggles
          label={t.samplers}
          options={Object.fromEntries(available.map((each) => [each, samplerName(each)]))}
          value={samplers}
          onChange={(use) => update({ use: use.length > 0 || setting.tuples ? use : ["none"] })}
        />
      )}
      <div class="row">
        <SeedField {...bind("seed")} />
        <IconButton
          icon={Dices}
          label={t.newSeed}
          onClick={() => update({ seed: 1000 + Math.floor(9000 * Math.random()) })}
        />
      </div>
    </>
  );
}
