// What is drawn, under which rules, and by which samplers.
import type { VNode } from "preact";
import { Choice } from "../../controls/Choice";
import { NumberField } from "../../controls/NumberField";
import { RulesEditor } from "../../controls/rules/RulesEditor";
import { Toggle } from "../../controls/Toggle";
import { samplerStroke } from "../../draw/samplerStroke";
import { engine } from "../../engine/local";
import type { SamplerId } from "../../engine/types";
import { samplerName } from "../../words/samplers";
import { type LabLink, params } from "./link";
import { words } from "./words";

export function Settings({ link }: { link: LabLink }): VNode {
  const t = words();
  const { state, update, setting, samplers, available } = link;
  const toggle = (sampler: SamplerId, on: boolean): void =>
    update({ use: available.filter((each) => (each === sampler ? on : samplers.includes(each))) });
  return (
    <section class="stack lab-settings" aria-label={t.settings}>
      <div class="row">
        <Choice
          hideLabel
          label={t.kind}
          options={t.kinds}
          value={setting.tuples ? "tuples" : "partitions"}
          onChange={(kind) =>
            update({
              use: kind === "tuples" ? engine.tupleSamplers() : [],
              sampler: null,
              by: "outcome",
              page: 1,
            })
          }
        />
        {setting.tuples ? (
          <>
            <NumberField
              steppers
              label={t.entries}
              param={params.k}
              value={state.k}
              onChange={(k) => update({ k })}
            />
            <NumberField
              steppers
              label={t.bound}
              param={params.r}
              value={state.r}
              onChange={(r) => update({ r })}
            />
          </>
        ) : (
          <RulesEditor
            value={state.rules}
            onChange={(rules) => update({ rules, sampler: null, page: 1 })}
          />
        )}
      </div>
      {state.part === "compare" && (
        <fieldset class="row" aria-label={t.samplers}>
          {available.map((sampler) => (
            <span key={sampler} style={{ "--accent": samplerStroke(sampler).colour }}>
              <Toggle
                label={samplerName(sampler)}
                checked={samplers.includes(sampler)}
                onChange={(on) => toggle(sampler, on)}
              />
            </span>
          ))}
        </fieldset>
      )}
    </section>
  );
}
