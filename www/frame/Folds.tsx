import type { VNode } from "preact";
import { Fold, Notice, Prose, RichText } from "../controls";
import { commonWords, frameWords as t } from "../words/common";
import type { ViewText } from "../words/viewText";

/** "Why it works" and "Try this", folded away under a view. */
export function Folds({ text }: { text: ViewText }): VNode {
  return (
    <div class="frame-folds">
      {text.why && (
        <Fold title={t.why}>
          <Prose text={text.why} />
          {text.misprints?.map((misprint) => (
            <Notice key={misprint}>
              <strong>{commonWords.notice.misprint}</strong> <RichText text={misprint} />
            </Notice>
          ))}
        </Fold>
      )}
      {text.tryThis && (
        <Fold title={t.tryThis}>
          <ol class="prose numbered">
            {text.tryThis.map((task) => (
              <RichText key={task} as="li" text={task} />
            ))}
          </ol>
        </Fold>
      )}
    </div>
  );
}
