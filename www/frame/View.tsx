import type { ComponentChildren, VNode } from "preact";
import type { ViewText } from "../words/viewText";
import { Frame } from "./Frame";

export type { ViewText };

/** The frame that every view shares: question, introduction, content, then the folded parts. */
export function View({ text, children }: { text: ViewText; children: ComponentChildren }): VNode {
  return (
    <Frame text={text}>
      <div class="view">{children}</div>
    </Frame>
  );
}
