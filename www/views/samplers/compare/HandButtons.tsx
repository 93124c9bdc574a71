// The controls of the class's column.
import { Eraser, Minus, Plus, Undo2, X } from "lucide";
import type { VNode } from "preact";
import { Button, IconButton, WorkChoice } from "../../../controls";
import { changeQuery } from "../../../link/address";
import { editWork, resumableItem, undoOf } from "../../../link/ownWork";
import { commonWords } from "../../../words/common";
import { samplerName } from "../../../words/samplers";
import { TALLY } from "../../../work/kinds";
import { compareWords as t } from "../words";
import type { Hand } from "./hand";

const NEW_TALLY = { hand: "0", tally: undefined };

/** Adds the column; then corrects, clears and removes it. */
export function HandButtons({ hand: { run, takesAway, setTakesAway } }: { hand: Hand }): VNode {
  if (!run) {
    const latest = resumableItem(TALLY);
    const add = (): void =>
      changeQuery(latest ? { hand: latest.query.hand, tally: latest.id } : NEW_TALLY);
    return (
      <div class="lab-corner not-in-step">
        <Button kind="quiet" icon={Plus} label={samplerName("hand")} onClick={add} />
      </div>
    );
  }
  const undo = undoOf(TALLY);
  return (
    <div class="lab-corner">
      <IconButton icon={Undo2} label={commonWords.undo} disabled={!undo} onClick={() => undo?.()} />
      {run.result?.draws ? (
        <>
          <IconButton
            icon={Minus}
            label={t.hand.less}
            pressed={takesAway}
            onClick={() => setTakesAway(!takesAway)}
          />
          <IconButton
            kind="quiet"
            icon={Eraser}
            label={t.hand.clear}
            onClick={() => editWork(TALLY, "0")}
          />
        </>
      ) : (
        <span class="not-in-step">
          <IconButton
            kind="quiet"
            icon={X}
            label={t.hand.remove}
            onClick={() => changeQuery({ hand: undefined })}
          />
        </span>
      )}
    </div>
  );
}

export function TallyChoice({ hand }: { hand: Hand }): VNode {
  return (
    <WorkChoice
      kind={TALLY}
      label={t.hand.tally}
      fresh={{ empty: t.hand.fresh }}
      begun={hand.run?.result?.draws ? undefined : "empty"}
      onBegin={() => changeQuery(NEW_TALLY)}
    />
  );
}
