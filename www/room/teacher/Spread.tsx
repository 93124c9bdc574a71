// How the class predicted and answered a lesson's step.
import { Check } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Dialog, Fold, Icon, RichText, Toggle } from "../../controls";
import { presenting } from "../../state";
import type { Place } from "../../views/lessons/lesson";
import { whole } from "../../words/format";
import { stepNamed } from "../rounds";
import { words as t } from "../words";
import { type MarkedAnswer, predictionLabel, readAnswer, spreadOf } from "./answers";
import { counted, picked, steering } from "./state";

const MOST_ROWS = 7;

interface CountsProps {
  /** Each column's name, and a label from each device. */
  columns: Record<string, string[]>;
  right?: string[];
}

function Counts({ columns, right }: CountsProps): VNode {
  const lists = Object.values(columns);
  const isRight = (label: string): boolean => right?.includes(label) ?? false;
  // Even a rare right answer keeps its row.
  const labels = [...spreadOf(lists.flat()).keys()].sort(
    (a, b) => Number(isRight(b)) - Number(isRight(a)),
  );
  const rows = labels.length > MOST_ROWS ? [...labels.slice(0, MOST_ROWS - 1), t.others] : labels;
  const spreads = lists.map((list) =>
    spreadOf(list.map((label) => (rows.includes(label) ? label : t.others))),
  );
  const most = Math.max(...spreads.flatMap((spread) => [...spread.values()]));
  if (rows.length === 0) return <p class="muted">{t.nothingYet}</p>;
  return (
    <table class="room-counts">
      <thead>
        <tr>
          <td />
          {Object.keys(columns).map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((label) => (
          <tr key={label} class={isRight(label) ? "right" : undefined}>
            <th scope="row">
              <RichText text={label} />{" "}
              {isRight(label) && (
                <>
                  <Icon shape={Check} />
                  <span class="unseen">{t.right}</span>
                </>
              )}
            </th>
            {[...spreads.entries()].map(([column, spread]) => (
              <td key={column}>
                <span class="line">
                  <b>{whole(spread.get(label) ?? 0)}</b>
                  <progress aria-hidden="true" max={most} value={spread.get(label) ?? 0} />
                </span>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/**
 * Free-text predictions, from which the teacher picks some to show. The picked text is copied, so a
 * student cannot swap it for another once it is on the projector.
 */
function FreeTexts({ texts }: { texts: string[] }): VNode {
  const all = [...new Set([...picked.value, ...texts])].sort();
  const pick = (text: string, on: boolean): void => {
    picked.value = on ? [...picked.value, text] : picked.value.filter((each) => each !== text);
  };
  return (
    <>
      {picked.value.map((text) => (
        <q key={text} class="room-quote">
          {text}
        </q>
      ))}
      {all.length > 0 && (
        <Fold title={presenting.value ? t.pickCovered(all.length) : t.pickRead(all.length)}>
          <div>
            {all.map((text, place) => (
              <Toggle
                key={text}
                label={presenting.value ? t.covered(place + 1, text.length) : text}
                value={picked.value.includes(text)}
                onChange={(on) => pick(text, on)}
              />
            ))}
          </div>
        </Fold>
      )}
    </>
  );
}

function Predictions({ place }: { place: Place }): VNode {
  const texts = counted.value.flatMap(([, { prediction }]) => prediction?.trim() || []);
  const labels = texts.map((text) => predictionLabel(text) ?? t.inWords);
  return (
    <div class="stack">
      <RichText as="h3" text={place.text.predict} />
      <Counts columns={{ [t.prediction]: labels }} />
      <FreeTexts texts={texts.filter((text) => !predictionLabel(text))} />
    </div>
  );
}

function Answers({ place, onClose }: { place: Place; onClose: () => void }): VNode {
  const [marking, setMarking] = useState(false);
  // The page ignores the clicker while a dialog is open, so listen here: the first press marks the
  // right answer, and the second closes the dialog.
  useEffect(() => {
    const listen = ({ key }: KeyboardEvent): void => {
      if (!presenting.value || (key !== "PageDown" && key !== "ArrowRight")) return;
      if (marking) onClose();
      setMarking(true);
    };
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, [marking]);
  const given = (which: "first" | "answer"): MarkedAnswer[] =>
    counted.value.flatMap(([, { [which]: answer }]) => (answer ? readAnswer(place, answer) : []));
  const labels = (markedAnswers: MarkedAnswer[]): string[] =>
    markedAnswers.map(({ label }) => label);
  const [first, latest] = [given("first"), given("answer")];
  const right = marking ? labels([...first, ...latest].filter(({ isRight }) => isRight)) : [];
  return (
    <div class="stack">
      <RichText as="h3" text={place.text.task} />
      <Counts columns={{ [t.firstTry]: labels(first), [t.byNow]: labels(latest) }} right={right} />
      <Toggle label={t.markRight} value={marking} onChange={setMarking} />
    </div>
  );
}

export function Spread({ onClose }: { onClose: () => void }): VNode | undefined {
  const { round } = steering.value;
  const place = round?.kind === "ask" ? stepNamed(round.step) : undefined;
  return (
    place && (
      <Dialog title={place.text.title} onClose={onClose}>
        <div class="room-spread">
          <Predictions place={place} />
          <Answers place={place} onClose={onClose} />
        </div>
      </Dialog>
    )
  );
}
