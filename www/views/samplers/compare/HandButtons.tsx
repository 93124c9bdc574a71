import { Eraser, Plus, Undo2, X } from "lucide";
import type { VNode } from "preact";
import { Button, IconButton } from "../../../controls";
import { commonWords } from "../../../words/common";
import { samplerName } from "../../../words/samplers";
import { compareWords as t } from "../words";
import type { Hand } from "./hand";

/** Adds the class's column; then undoes, clears and removes it. */
export function HandButtons({ hand: { run, set, undo } }: { hand: Hand }): VNode {
  if (!run) {
    return (
      <div class="lab-corner not-in-step">
        <Button kind="quiet" icon={Plus} label={samplerName("hand")} onClick={() => set([])} />
      </div>
    );
  }
  return (
    <div class="lab-corner">
      <IconButton icon={Undo2} label={commonWords.undo} disabled={!undo} onClick={() => undo?.()} />
      {run.result?.draws ? (
        <IconButton kind="quiet" icon={Eraser} label={t.hand.clear} onClick={() => set([])} />
      ) : (
        <span class="not-in-step">
          <IconButton kind="quiet" icon={X} label={t.hand.remove} onClick={() => set(null)} />
        </span>
      )}
    </div>
  );
}
