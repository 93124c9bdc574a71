// The eraser, and the undo for a student's odds.
import { Eraser, Undo2 } from "lucide";
import type { VNode } from "preact";
import { IconButton } from "../../controls";
import { oddsParam } from "../../link/odds";
import { editWork, undoOf } from "../../link/ownWork";
import { partitionInLink } from "../../link/params";
import { commonWords } from "../../words/common";
import { WEIGHTS } from "../../work/kinds";
import type { Walk } from "./useWalk";
import { words as t } from "./words";

/** The eraser takes the walkers first, and then the weights on the way into the top level. */
export function ResetButtons({ n, draws, odds, lattice, update }: Walk): VNode {
  const given = new Map(odds?.given);
  for (const { level, parts } of lattice.nodes) {
    if (level === n - 1) given.delete(partitionInLink(parts));
  }
  const reset =
    draws === 0 && odds && given.size < odds.given.size
      ? {
          label: t.resetOdds,
          onClick: () => editWork(WEIGHTS, oddsParam.write({ ...odds, given })),
        }
      : { label: t.reset, disabled: draws === 0, onClick: () => update({ draws: 0 }) };
  const undo = undoOf(WEIGHTS);
  return (
    <>
      <IconButton icon={Eraser} {...reset} />
      {undo && <IconButton icon={Undo2} label={commonWords.undo} onClick={undo} />}
    </>
  );
}
