import type { VNode } from "preact";
import { Fold } from "../controls/Fold";
import { Misprint } from "../controls/Notice";
import { Prose, RichText } from "../controls/Tex";
import type { ViewText } from "../words/viewText";
import { words } from "./words";

/** "Why it works" and "Try this", folded away under a view. */
export function Reading({ text }: { text: ViewText }): VNode {
  const t = words();
  return (
    <div class="frame-reading">
      {text.why && (
        <Fold title={t.why}>
          <Prose text={text.why} />
          {text.misprints?.map((misprint) => (
            <Misprint key={misprint} text={misprint} />
          ))}
        </Fold>
      )}
      {text.tryThis && (
        <Fold title={t.tryThis}>
          <ol class="prose">
            {text.tryThis.map((task) => (
              <li key={task}>
                <RichText text={task} />
              </li>
            ))}
          </ol>
        </Fold>
      )}
    </div>
  );
}
