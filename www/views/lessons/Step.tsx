// The step that `from` names, beside its live view: predict, find out, answer.
import "./style.css";
import { ArrowRight, Check, ChevronLeft, ChevronRight, X } from "lucide";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../../controls/Button";
import { Icon } from "../../controls/Icon";
import { Notice } from "../../controls/Notice";
import { ScrollBox } from "../../controls/ScrollBox";
import { RichText } from "../../controls/Tex";
import { address, replaceAddress } from "../../link/address";
import { layout } from "../../state/layout";
import { useClicker } from "../../state/presentation";
import { type Piece, stepPieces } from "../../state/step";
import { AnswerForm } from "./AnswerForm";
import { Earlier, Examples, StorageWarning } from "./Bits";
import { Blank } from "./Blank";
import { type Place, placesOf } from "./lesson";
import { lessonLink, stepAddress } from "./links";
import { type Objection, solution } from "./marking";
import { lessons } from "./paths";
import { progressOf, record } from "./progress";
import { words } from "./words";

function neighbour({ lesson, number }: Place, way: 1 | -1): string {
  if (number + way > lesson.steps.length) return lessonLink(lesson, { sheet: "recap" });
  return number + way < 1 ? lessonLink() : lessonLink(lesson, { step: number + way });
}

function Head({ place }: { place: Place }): VNode {
  const t = words();
  const { lesson, number, text } = place;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <header class="step-head">
      <h1 ref={heading} tabIndex={-1}>
        <small>
          {lessons.indexOf(lesson) + 1}.{number}
        </small>{" "}
        {text.title}
      </h1>
      <nav class="lesson-steps" aria-label={t.steps}>
        <a class="turn" href={neighbour(place, -1)} aria-label={t.previous}>
          <Icon shape={ChevronLeft} />
        </a>
        {placesOf(lesson).map((each) => {
          const { solved } = progressOf(each);
          const label = t.step(each.number, each.text.title, solved);
          return (
            <a
              key={each.number}
              href={lessonLink(lesson, { step: each.number })}
              class={solved ? "dot solved" : "dot"}
              aria-label={label}
              title={label}
              aria-current={each.number === number ? "step" : undefined}
            >
              {solved ? <Icon shape={Check} /> : each.number}
            </a>
          );
        })}
        <a class="turn" href={neighbour(place, 1)} aria-label={t.skip}>
          <Icon shape={ChevronRight} />
        </a>
        <a class="turn" href={lessonLink()} aria-label={t.all} title={t.all}>
          <Icon shape={X} />
        </a>
      </nav>
    </header>
  );
}

/** The prediction stands beside the result. */
function Outcome({ place, solved }: { place: Place; solved: boolean }): VNode {
  const t = words();
  const { prediction } = progressOf(place);
  const isLast = place.number === place.lesson.steps.length;
  return (
    <>
      <Notice kind={solved ? "success" : "note"}>
        <RichText
          text={`**${solved ? t.right : t.theAnswer}** ${solved ? "" : `${solution(place)}.`} ${place.text.because}`}
        />
        {prediction && (
          <p>
            {t.youPredicted} <q>{prediction}</q>. <RichText text={place.text.outcome} />
          </p>
        )}
      </Notice>
      <a class="button primary" href={neighbour(place, 1)}>
        {isLast ? t.finish : t.next}
        <Icon shape={ArrowRight} />
      </a>
    </>
  );
}

function Sheet({ place }: { place: Place }): VNode {
  const t = words();
  const { step, text } = place;
  const { prediction, solved } = progressOf(place);
  const [objection, setObjection] = useState<Objection>();
  const [help, setHelp] = useState<"hint" | "answer">();
  const over = solved || help === "answer";

  // Once the answer is out, the view may be played with.
  const shown: Piece[] = [...(step.pieces ?? [])];
  if (over) shown.push("action", "player");
  if (over && layout.value !== "phone") shown.push("caption");
  useLayoutEffect(() => {
    stepPieces.value = shown;
    return () => {
      stepPieces.value = undefined;
    };
  }, [String(shown)]);
  const reveal = (): void => {
    const { route, query } = address.peek();
    replaceAddress(
      step.reveals ? stepAddress(place, true) : { route, query: { ...query, hide: undefined } },
    );
  };
  const showAnswer = (): void => {
    setObjection(undefined);
    setHelp("answer");
    reveal();
  };
  useClicker({
    next: over ? () => location.assign(neighbour(place, 1)) : showAnswer,
    back: () => location.assign(neighbour(place, -1)),
    hasMore: true,
    isStep: true,
  });

  const end = useRef<HTMLDivElement>(null);
  // Feedback comes into sight, and stays there as its formulas are set.
  useLayoutEffect(() => {
    const feedback = end.current as HTMLElement;
    const observer = new ResizeObserver(() => {
      if (feedback.hasChildNodes()) feedback.scrollIntoView({ block: "nearest" });
    });
    observer.observe(feedback);
    return () => observer.disconnect();
  }, [objection]);

  return (
    <ScrollBox class="step-sheet stack" label={text.title}>
      <div class="lesson-text">
        <p>
          <RichText text={text.text} />
        </p>
        {step.drawn && <Examples step={step} />}
      </div>
      {!over && (
        <Blank
          kind="prediction"
          label={`**${t.predict}:** ${text.predict}`}
          placeholder={t.guessFreely}
          text={prediction}
          onInput={(next) => record(place, { prediction: next })}
        />
      )}
      <p id="lesson-task">
        {!over && (
          <span class="muted">
            <RichText text={text.explore} />
          </span>
        )}{" "}
        <strong>
          <RichText text={text.task} />
        </strong>{" "}
        {!over && !help && <Button kind="quiet" label={t.hint} onClick={() => setHelp("hint")} />}
      </p>
      <AnswerForm
        place={place}
        over={over}
        onVerdict={(found, right) => {
          setObjection(found);
          if (right) reveal();
        }}
      />
      <div class="lesson-feedback stack" role="status" ref={end}>
        {help === "hint" && !over && objection?.text.includes(text.hint) !== true && (
          <Notice>
            <RichText text={text.hint} />
          </Notice>
        )}
        {objection && (
          <Notice kind={objection.partly ? "note" : "problem"}>
            {objection.rich ? <RichText text={objection.text} /> : objection.text}
          </Notice>
        )}
        {help === "hint" && !over && <Button kind="quiet" label={t.reveal} onClick={showAnswer} />}
        {over && <Outcome place={place} solved={solved} />}
      </div>
      <Earlier place={place} />
      <StorageWarning />
    </ScrollBox>
  );
}

export default function Step(): VNode | null {
  const { route, query } = address.value;
  const [lessonId, stepId] = query.from?.split(".") ?? [];
  const lesson = lessons.find(({ id }) => id === lessonId);
  const place =
    lesson &&
    stepId &&
    placesOf(lesson).find(({ step }) => [step.id, step.formerly].includes(stepId));
  if (!place || route === "lessons") return null;
  return (
    <>
      <Head key={`head ${query.from}`} place={place} />
      <Sheet key={query.from} place={place} />
    </>
  );
}
