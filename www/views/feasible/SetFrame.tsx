// The frame of the tabs in which the student chooses the set: its total, its parts, its zeros.
import { Lightbulb } from "lucide";
import type { RenderableProps, VNode } from "preact";
import { Button, type ButtonProps, Menu, NumberField, Toggle } from "../../controls";
import { Figure } from "../../draw/Figure";
import type { FeasibleSet } from "../../engine/types";
import { Frame, type FrameProps } from "../../frame/Frame";
import type { TabProps } from "./link";
import { words as t } from "./words";

const EXAMPLES = [
  { q: 18, n: 5 },
  { q: 60, n: 10 },
  { q: 300, n: 10 },
  { q: 300, n: 100 },
  { q: 21_457, n: 225 },
];

/** The remark on zeros comes first, since a long sum is cut short. */
export function Subject({ set, children }: RenderableProps<{ set: FeasibleSet }>): VNode {
  return (
    <p class="subject">
      {set.zeros && <small>{t.withZeros} </small>}
      {children ?? t.into(set.total, set.parts)}
    </p>
  );
}

type SetFrameProps = TabProps & Omit<FrameProps<never>, "text" | "tabs"> & { action: ButtonProps };

export function SetFrame({ bind, update, action, controls, side, ...rest }: SetFrameProps): VNode {
  const examples = EXAMPLES.map((set) => ({
    label: t.into(set.q, set.n),
    action: () => update({ ...set, x: null }),
  }));
  return (
    <Frame
      {...rest}
      picture={rest.picture ?? <Figure name="" tabular />}
      text={t.page}
      controls={
        <>
          <Button kind="primary" shortcut="R" {...action} />
          <NumberField label="n" {...bind("q", { x: null })} />
          <NumberField label="k" {...bind("n", { x: null })} />
          {controls}
        </>
      }
      side={
        <>
          <div class="row spread">
            <Menu icon={Lightbulb} label={t.examples} items={examples} />
            <Toggle label={t.zeros} {...bind("zeros", { x: null })} />
          </div>
          {side}
        </>
      }
    />
  );
}
