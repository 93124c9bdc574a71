// Small pieces that a step, the recap and the sheets share.
import type { VNode } from "preact";
import { Notice, RichText } from "../../controls";
import { Diagram } from "../../draw/Diagram";
import { partitionText } from "../../words/format";
import type { Place, Step } from "./lesson";
import { keeping, progressOf } from "./progress";
import { words as t } from "./words";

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

/** The question, the student's guess and, once the step is `settled`, how it turned out. */
export function Prediction({ place, settled }: { place: Place; settled: boolean }): VNode {
  const { prediction } = progressOf(place);
  return (
    <p>
      <RichText text={place.text.predict} />{" "}
      {prediction && (
        <>
          {t.youPredicted} <q>{prediction}</q>.{" "}
        </>
      )}
      {settled && <RichText text={`**${t.inFact}** ${place.text.outcome}`} />}
    </p>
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
      {t.earlier(solved)} <q>{written}</q>
    </p>
  ) : null;
}

export function StorageWarning(): VNode | null {
  return keeping.value === "kept" ? null : <Notice>{t[keeping.value]}</Notice>;
}
