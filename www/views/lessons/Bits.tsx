// Small pieces that a step, the recap and the sheets share.
import type { VNode } from "preact";
import { Notice } from "../../controls/Notice";
import { Diagram } from "../../draw/Diagram";
import { partitionText } from "../../words/format";
import type { Place, Step } from "./lesson";
import { keeping, progressOf } from "./progress";
import { words } from "./words";

export function Examples({ step }: { step: Step }): VNode {
  return (
    <>
      {step.examples?.map((parts) => (
        <span key={String(parts)} class="lesson-example">
          <Diagram parts={parts} cell={14} maxHeight={70} decorative />
          {partitionText(parts)}
        </span>
      ))}
    </>
  );
}

/** What the student wrote when the step still asked something else. */
export function Earlier({ place }: { place: Place }): VNode | null {
  const { formerly } = place.step;
  if (!formerly) return null;
  const { prediction, answer, solved } = progressOf(place, formerly);
  const written = [prediction, ...answer].filter(Boolean).join("; ");
  return written ? (
    <p class="small muted">
      {words().earlier(solved)} <q>{written}</q>
    </p>
  ) : null;
}

export function StorageWarning(): VNode | null {
  return keeping.value === "kept" ? null : <Notice>{words()[keeping.value]}</Notice>;
}
