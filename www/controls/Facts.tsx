import type { ComponentChildren, VNode } from "preact";
import { RichText } from "./Tex";

export type Fact = [name: string, value: ComponentChildren];

/** Names and values between hairlines. A name may hold `$formulas$`. */
export function Facts({ facts }: { facts: (Fact | false)[] }): VNode {
  return (
    <dl class="facts">
      {facts
        .filter((fact) => fact !== false)
        .map(([name, value]) => (
          <div key={name}>
            <dt>
              <RichText text={name} />
            </dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
