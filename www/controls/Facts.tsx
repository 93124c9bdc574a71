import type { ComponentChildren, VNode } from "preact";
import { RichText } from "./Tex";

export type Fact = [name: string, value: ComponentChildren, kind?: "result"];

/** Names and values between hairlines. A name is rich text. */
export function Facts({ facts }: { facts: (Fact | false)[] }): VNode {
  return (
    <dl class="facts">
      {facts
        .filter((fact) => fact !== false)
        .map(([name, value, kind]) => (
          <div key={name}>
            <RichText as="dt" text={name} />
            <dd class={kind}>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
