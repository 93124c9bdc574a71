// What both tabs share: the map with its claim, and the numbers that it takes.
import type { VNode } from "preact";
import { NumberField, RichText, Select } from "../../controls";
import type { TabsProps } from "../../frame/Tabs";
import { changeQuery } from "../../link/address";
import { bijectionName } from "../../words/bijections";
import type { ViewText } from "../../words/viewText";
import { allMaps, type Choices, numberParams, type OptionName, type Tab } from "./useChoices";
import { mapWords, words as t } from "./words";

export interface TabProps {
  choices: Choices;
  text: ViewText;
  tabs: TabsProps<Tab>;
}

export function MapChoice({ choices: { entry, overview, setMap } }: { choices: Choices }): VNode {
  return (
    <div class="row bijection-choice not-in-step">
      <Select
        hideLabel
        label={t.map}
        options={Object.fromEntries(allMaps().map(({ id }) => [id, bijectionName(id)]))}
        value={entry.id}
        onChange={setMap}
      />
      <RichText class="result" as="p" text={mapWords(entry.id).claim(overview.options.d ?? 0)} />
    </div>
  );
}

export function OptionField({ choices, name }: { choices: Choices; name: OptionName }): VNode {
  const [, usual] = choices.entry.overview;
  // In the n-fold map the option `k` is the number of rows in a block, which its formulas call j.
  const labels = { cell: t.cell, d: usual.d ? t.groupSize : "d", k: usual.k ? "k" : "j" };
  return (
    <NumberField
      steppers
      width={1}
      label={labels[name]}
      param={name === "d" && usual.d ? numberParams.base : numberParams[name]}
      value={choices.overview.options[name] ?? choices.input.options[name] ?? 1}
      onChange={(value) =>
        changeQuery({ [name]: `${value}`, guess: undefined, page: undefined, tab: choices.tab })
      }
    />
  );
}
