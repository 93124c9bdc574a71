// The fields for a step's answer. Where the picture can take the answer, it fills them.

import { signal } from "@preact/signals";
import { Plus } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Button, RichText } from "../../controls";
import { Diagram } from "../../draw/Diagram";
import { attempt, engine } from "../../engine/local";
import { address } from "../../link/address";
import { partitionText } from "../../words/format";
import { Blank } from "./Blank";
import { collect, type Draft, NO_DRAFT } from "./collecting";
import type { Place, Step } from "./lesson";
import { mark, type Objection } from "./marking";
import { lastCheck, progressOf, record } from "./progress";
import { collected } from "./typed";
import { words as t } from "./words";

/** What is typed for each collection but not yet added. It outlasts a visit to another step. */
const drafts = signal<Record<string, Draft>>({});

/** What the picture shows now, as it would be typed. */
function picked({ pick, view: [route], answer }: Step): string | undefined {
  const shown = address.value;
  const text = shown.route === route ? attempt(() => pick?.(shown.query)).value : undefined;
  if (!text || answer.kind === "numbers" || answer.kind === "odds") return text;
  return attempt(() => partitionText(engine.parse(text), { caret: true })).value;
}

function Found({ given }: { given: string[] }): VNode {
  // Largest first, so that a gap in the student's system shows.
  const found = useMemo(
    () =>
      collected(given)
        .map((parts) => ({ parts, rank: engine.rank(parts) }))
        .sort((one, other) => Number(other.rank - one.rank)),
    [given],
  );
  return (
    <div class="lesson-collection row">
      <strong role="status">{t.found(found.length)}</strong>
      {found.map(({ parts }) => (
        <span key={String(parts)}>
          <Diagram parts={parts} cell={5} maxHeight={26} decorative /> {partitionText(parts)}
        </span>
      ))}
    </div>
  );
}

/** A slip among those just added comes first, and then how many are still missing. */
function replyTo(
  slip: Objection | undefined,
  objection: Objection | undefined,
): Objection | undefined {
  if (!slip) return objection;
  return objection?.partly ? { ...slip, text: `${slip.text} ${objection.text}` } : slip;
}

interface AnswerFormProps {
  place: Place;
  /** Set once the answer is out, when the picture no longer gives one. */
  over: boolean;
  /** Hears of each check, and of each change, which withdraws the objection. */
  onVerdict: (objection: Objection | undefined, solved: boolean) => void;
}

export function AnswerForm({ place, over, onVerdict }: AnswerFormProps): VNode {
  const { answer } = place.step;
  const { labels } = place.text;
  const { answer: given, solved } = progressOf(place);
  const draft = drafts.value[place.step.id] ?? NO_DRAFT;
  const setDraft = (next: Draft): void => {
    drafts.value = { ...drafts.value, [place.step.id]: next };
  };

  const edit = (next: string[]): void => {
    onVerdict(undefined, false);
    record(place, { answer: next, solved: false });
  };
  const type = (text: string): void => setDraft(text ? { ...draft, text } : NO_DRAFT);
  /** Takes in what is typed. With `quietly`, it does not complain that some are still missing. */
  const submit = (quietly: boolean): void => {
    const added = answer.kind === "collection" ? collect(answer, given, draft) : undefined;
    const objection = mark(place, added?.given ?? given);
    setDraft(added?.draft ?? NO_DRAFT);
    record(place, { answer: added?.given ?? given, solved: !objection });
    lastCheck.value = { step: place.step, answer: added?.given ?? given };
    const reply = replyTo(added?.objection, quietly ? undefined : objection);
    onVerdict(objection && reply, !objection);
  };

  const inPicture = picked(place.step);
  // The diagram that a collection opens on is its first member; elsewhere it is only a start.
  const opening = answer.kind === "collection" && given.length === 0 ? "" : inPicture;
  // Odds have no field, so the answer follows the picture until it is right.
  const before = useRef(answer.kind === "odds" ? given[0] : opening);
  // At once, since the tap on Check may be what made a field in the picture give its value.
  useLayoutEffect(() => {
    const last = before.current;
    before.current = inPicture;
    if (inPicture === last || !inPicture || (answer.kind === "odds" ? solved : over)) return;
    if (answer.kind !== "collection") edit([inPicture]);
    // What the student has typed is never overwritten.
    else if (!draft.text || draft.text === last) setDraft({ text: inPicture, taken: [] });
  }, [inPicture]);

  const blanks = labels ?? [t.yourAnswer];
  const hasBlanks = answer.kind === "numbers" || answer.kind === "partition";
  return (
    <>
      <div class="lesson-fields">
        {answer.kind === "choice" && (
          <div class="lesson-options" role="radiogroup" aria-labelledby="lesson-task">
            {[...blanks.entries()].map(([option, label]) => (
              <label key={label} class="toggle">
                <input
                  type="radio"
                  name="option"
                  checked={given[0] === String(option + 1)}
                  onChange={() => edit([String(option + 1)])}
                />
                <RichText as="span" text={label} />
              </label>
            ))}
          </div>
        )}
        {hasBlanks &&
          [...blanks.entries()].map(([blank, label]) => (
            <Blank
              key={label}
              label={label}
              kind={labels ? "named" : "lone"}
              placeholder={labels ? undefined : label}
              text={given[blank] ?? ""}
              onInput={(text) =>
                edit(blanks.map((_, each) => (each === blank ? text : (given[each] ?? ""))))
              }
              onEnter={() => submit(false)}
            />
          ))}
        {answer.kind === "collection" && !solved && (
          <>
            <Blank
              kind="lone"
              label={t.yourAnswer}
              placeholder={t.several}
              text={draft.text}
              onInput={type}
              onEnter={() => submit(true)}
            />
            <Button icon={Plus} label={t.add} onClick={() => submit(true)} />
          </>
        )}
        {!solved && (
          <Button kind={over ? "plain" : "primary"} label={t.check} onClick={() => submit(false)} />
        )}
      </div>
      {answer.kind === "collection" && given.length > 0 && <Found given={given} />}
    </>
  );
}
