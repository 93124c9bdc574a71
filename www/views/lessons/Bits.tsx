// Small pieces that a step, the recap and the sheets share.
import type { VNode } from "preact";
import { RichText } from "../../controls";
import { Diagram } from "../../draw/Diagram";
import { partitionText } from "../../words/format";
import type { Written } from "../../work/items";
import type { Place, Step } from "./lesson";
import { progressOf } from "./progress";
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

function Wrote({ lead, prediction, answer }: Written & { lead: string }): VNode | null {
  const written = [prediction, ...answer].filter(Boolean).join("; ");
  return written ? (
    <p class="small muted">
      {lead} <q>{written}</q>
    </p>
  ) : null;
}

/** What the student wrote when the step still asked something else, and on other devices. */
export function Earlier({ place }: { place: Place }): VNode {
  const former = place.step.formerly ? progressOf(place, place.step.formerly) : undefined;
  const elsewhere = [progressOf(place), former].flatMap((each) => each?.elsewhere ?? []);
  return (
    <>
      {former && <Wrote {...former} lead={t.earlier(former.solved)} />}
      {elsewhere.map((written) => (
        <Wrote key={JSON.stringify(written)} {...written} lead={t.elsewhere} />
      ))}
    </>
  );
}
