// Choosing the total, the number of parts, and whether zeros are allowed.
import { Lightbulb } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { Menu } from "../../controls/Menu";
import { NumberField } from "../../controls/NumberField";
import { Toggle } from "../../controls/Toggle";
import { params, type TabProps } from "./link";
import { words } from "./words";

const EXAMPLES = [
  [18, 5],
  [60, 10],
  [300, 10],
  [300, 100],
  [21_457, 225],
] as const;

export function SetControls({
  state,
  update,
  children,
}: TabProps & { children: ComponentChildren }): VNode {
  const t = words();
  const change: TabProps["update"] = (changes) => update({ ...changes, x: null });
  return (
    <div class="row">
      {children}
      <NumberField label="Q" param={params.q} value={state.q} onChange={(q) => change({ q })} />
      <NumberField label="N" param={params.n} value={state.n} onChange={(n) => change({ n })} />
      <Toggle label={t.zeros} checked={state.zeros} onChange={(zeros) => change({ zeros })} />
      <div class="feasible-examples">
        <Menu
          icon={Lightbulb}
          label={t.examples}
          items={EXAMPLES.map(([q, n]) => ({
            label: t.into(q, n),
            action: () => change({ q, n }),
          }))}
        />
      </div>
    </div>
  );
}
