// The fields for a step's answer. Where the picture can take the answer, it fills them.

import { Plus } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Button, RichText } from "../../controls";
import { Diagram } from "../../draw/Diagram";
import { attempt, engine } from "../../engine/local";
import { address, arrival } from "../../link/address";
import { partitionText } from "../../words/format";
import { Blank } from "./Blank";
import { collect, NO_DRAFT } from "./collecting";
import type { Place, Step } from "./lesson";
import { pictureIn } from "./links";
import { mark, type Objection } from "./marking";
import { lastCheck, progressOf, record } from "./progress";
import { collected } from "./typed";
import { words as t } from "./words";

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

/**
 * The reply for a collection: first what is wrong with the partitions just added, then how many are
 * still missing.
 */
function replyTo(
  slip: Objection | undefined,
  objection: Objection | undefined,
): Objection | undefined {
  if (!slip) return objection;
  return objection?.partly ? { ...slip, text: `${slip.text} ${objection.text}` } : slip;
}

interface AnswerFormProps {
  place: Place;
  isAnswerShown: boolean;
  /**
   * Called after each check with its result, and after each edit without an objection, to clear it.
   */
  onVerdict: (objection: Objection | undefined, solved: boolean) => void;
}

export function AnswerForm({ place, isAnswerShown, onVerdict }: AnswerFormProps): VNode {
  const { answer } = place.step;
  const { labels } = place.text;
  const { answer: kept, solved, draft = NO_DRAFT } = progressOf(place);
  const over = solved || isAnswerShown;
  // Once the step is solved, other answers can be tried without costing the right one.
  const [trial, setTrial] = useState<string[]>();
  const inPicture = picked(place.step);
  const given = trial ?? kept;

  const edit = (next: string[]): void => {
    onVerdict(undefined, false);
    if (solved) setTrial(String(next) === String(kept) ? undefined : next);
    else record(place, { answer: next });
  };
  const type = (text: string): void =>
    record(place, { draft: text ? { ...draft, text } : undefined });
  /** Takes in what is typed. With `quietly`, it does not complain that some are still missing. */
  const submit = (quietly: boolean): void => {
    const added = answer.kind === "collection" ? collect(answer, given, draft) : undefined;
    // Odds have no field, so what is judged is what the picture shows.
    const checked = added?.given ?? (answer.kind === "odds" && inPicture ? [inPicture] : given);
    const objection = mark(place, checked);
    if (!solved) {
      const helped = (isAnswerShown && !objection) || undefined;
      record(place, { answer: checked, draft: added?.draft, solved: !objection, helped });
    }
    if (!over) lastCheck.value = { step: place.step, answer: checked };
    if (!objection) setTrial(undefined);
    const reply = replyTo(added?.objection, quietly ? undefined : objection);
    onVerdict(objection && reply, !objection);
  };

  // An empty collection takes the diagram that it opens on, which is its first member.
  const before = useRef(answer.kind === "collection" && given.length === 0 ? "" : inPicture);
  // The field is filled whenever the student changes the picture; Back or a link must not do that.
  // A layout effect, so that it runs before the click on Check: that same tap may have made a field
  // in the picture lose focus and hand over its value.
  useLayoutEffect(() => {
    const last = before.current;
    before.current = inPicture;
    const isHers = !arrival.peek() || last === "";
    if (inPicture === last || !inPicture || over || !isHers) return;
    record(place, { picture: pictureIn(address.peek().query) });
    if (answer.kind !== "collection") edit([inPicture]);
    // What the student has typed is never overwritten.
    else if (!draft.text || draft.text === last)
      record(place, { draft: { text: inPicture, taken: [] } });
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
        {(!solved || trial) && (
          <Button kind={over ? "plain" : "primary"} label={t.check} onClick={() => submit(false)} />
        )}
      </div>
      {answer.kind === "collection" && given.length > 0 && <Found given={given} />}
    </>
  );
}
