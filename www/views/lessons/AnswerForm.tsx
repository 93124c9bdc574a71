// The fields for a step's answer, and the verdict on it.
import { Check, Plus } from "lucide";
import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { Button } from "../../controls/Button";
import { Notice } from "../../controls/Notice";
import { pastedLines } from "../../controls/pastedLines";
import { RichText } from "../../controls/Tex";
import { PartitionLink } from "../../draw/Diagram";
import type { Step } from "./lesson";
import { collect, collected, mark, NO_DRAFT, type Objection } from "./marking";
import type { StepProgress } from "./progress";
import { words } from "./words";

interface BlankProps {
  label: string;
  text: string;
  onInput: (text: string) => void;
  onEnter?: () => void;
  wide?: boolean;
  placeholder?: string;
}

export function Blank({ label, text, onInput, onEnter, wide, placeholder }: BlankProps): VNode {
  const id = useId();
  const takeLines = (event: ClipboardEvent | DragEvent): void => {
    const lines = pastedLines(event);
    if (!lines) return;
    const field = event.currentTarget as HTMLInputElement;
    field.setRangeText(lines, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    onInput(field.value);
  };
  return (
    <div class={`field lesson-blank${wide ? " wide" : ""}`}>
      <label for={id}>
        <RichText text={label} />
      </label>
      <div class="field-box">
        <input
          id={id}
          type="text"
          value={text}
          placeholder={placeholder}
          autocomplete="off"
          onInput={(event) => onInput(event.currentTarget.value)}
          onPaste={takeLines}
          onDrop={takeLines}
          onKeyDown={(event) => event.key === "Enter" && onEnter?.()}
        />
      </div>
    </div>
  );
}

interface AnswerFormProps {
  step: Step;
  progress: StepProgress;
  onChange: (change: Partial<StepProgress>) => void;
}

export function AnswerForm({ step, progress, onChange }: AnswerFormProps): VNode {
  const t = words();
  const { answer } = step;
  const { labels, task } = step.words();
  const given = progress.answer;
  const [objection, setObjection] = useState<Objection>();
  const [draft, setDraft] = useState(NO_DRAFT);
  const group = useId();

  const edit = (next: string[]): void => {
    setObjection(undefined);
    onChange({ answer: next, solved: false });
  };
  /** Takes in what is typed. With `quietly`, it does not complain that some are still missing. */
  const submit = (quietly: boolean): void => {
    const added = answer.kind === "collection" ? collect(answer, given, draft) : undefined;
    const verdict = mark(step, added?.given ?? given);
    setDraft(added?.draft ?? NO_DRAFT);
    setObjection(added?.objection ?? (quietly ? undefined : verdict));
    onChange({ answer: added?.given ?? given, solved: !verdict });
  };
  const check = (): void => submit(false);

  const blanks = labels ?? [t.yourAnswer];
  return (
    <div class="stack">
      {answer.kind === "choice" && (
        <div role="radiogroup" aria-labelledby={group}>
          <span id={group} hidden>
            <RichText text={task} />
          </span>
          {[...blanks.entries()].map(([place, label]) => (
            <label key={label} class="toggle lesson-option">
              <input
                type="radio"
                name={group}
                checked={given[0] === String(place + 1)}
                onChange={() => edit([String(place + 1)])}
              />
              <span>
                <RichText text={label} />
              </span>
            </label>
          ))}
        </div>
      )}
      <div class="row lesson-fields">
        {(answer.kind === "numbers" || answer.kind === "partition") &&
          [...blanks.entries()].map(([blank, label]) => (
            <Blank
              key={label}
              label={label}
              wide={answer.kind === "partition"}
              text={given[blank] ?? ""}
              onInput={(text) =>
                edit(blanks.map((_, each) => (each === blank ? text : (given[each] ?? ""))))
              }
              onEnter={check}
            />
          ))}
        {answer.kind === "collection" && (
          <>
            <Blank
              wide
              label={t.yourAnswer}
              text={draft.text}
              onInput={(text) => setDraft(text ? { ...draft, text } : NO_DRAFT)}
              onEnter={() => submit(true)}
            />
            <Button icon={Plus} label={t.add} onClick={() => submit(true)} />
          </>
        )}
        <Button
          kind={progress.solved ? "plain" : "primary"}
          icon={Check}
          label={t.check}
          onClick={check}
        />
      </div>
      {answer.kind === "collection" && (
        <>
          <p class="muted small" role="status">
            {given.length > 0 ? t.found(given.length) : t.several}
          </p>
          <div class="lesson-collection">
            {collected(given).map((parts) => (
              <PartitionLink key={String(parts)} parts={parts} show="both" cell={6} />
            ))}
          </div>
        </>
      )}
      {objection && (
        <Notice kind="problem">
          {objection.quotesLabels ? <RichText text={objection.text} /> : objection.text}
        </Notice>
      )}
    </div>
  );
}
