// The step that `from` names, beside its live view: predict, find out, answer.
import "./style.css";
import { ArrowRight, Check, ChevronLeft, ChevronRight, X } from "lucide";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button, Icon, Notice, RichText, ScrollBox } from "../../controls";
import { address, type Query, replaceAddress } from "../../link/address";
import { partitionInLink } from "../../link/params";
import { PIECES, presenting, stepPieces, useClicker, useUnshared } from "../../state";
import { AnswerForm } from "./AnswerForm";
import { Earlier, Examples, Prediction } from "./Bits";
import { Blank } from "./Blank";
import { type Place, placesOf } from "./lesson";
import { lessonLink, writtenAddress } from "./links";
import type { Objection } from "./marking";
import { lessons } from "./paths";
import { progressOf, record } from "./progress";
import { answerShown, solution } from "./solution";
import { words as t } from "./words";

function neighbour({ lesson, number }: Place, way: 1 | -1): string {
  if (number + way > lesson.steps.length) return lessonLink(lesson, { sheet: "recap" });
  return number + way < 1 ? lessonLink() : lessonLink(lesson, { step: number + way });
}

function Head({ place }: { place: Place }): VNode {
  const { lesson, number, text } = place;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <header class="step-head line">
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
  const { because } = place.text;
  const isLast = place.number === place.lesson.steps.length;
  return (
    <>
      <Notice kind={solved ? "success" : "note"}>
        <RichText
          text={solved ? `**${t.right}** ${because}` : `**${t.theAnswer}** ${solution(place)}`}
        />
        {!solved && <RichText as="p" text={because} />}
        {(progressOf(place).prediction || presenting.value) && <Prediction place={place} settled />}
      </Notice>
      <a class="button primary" href={neighbour(place, 1)}>
        {isLast ? t.finish : t.next}
        <Icon shape={ArrowRight} />
      </a>
    </>
  );
}

function Sheet({ place }: { place: Place }): VNode {
  const { step, text } = place;
  const { prediction, answer: given, solved } = progressOf(place);
  const [objection, setObjection] = useState<Objection>();
  const [askedForHint, setAskedForHint] = useState(false);
  // A shown answer is part of the place: a reload keeps it, and the step's own link asks afresh.
  const isAnswerShown = address.value.query.shown === "1";
  const over = solved || isAnswerShown;
  useUnshared(Boolean(prediction || given.some(Boolean)) && t.unshared);
  const repliesWithHint = objection?.text.includes(text.hint);
  const hinted = askedForHint || repliesWithHint;

  // Without `bare`, a link shows all of its view.
  const needed = (over && step.afterwards) || step.pieces || [];
  const shown = address.value.query.bare ? needed : [...PIECES];
  useLayoutEffect(() => {
    stepPieces.value = shown;
    return () => {
      stepPieces.value = undefined;
    };
  }, [String(shown)]);
  const reveal = (keys: Query = {}): void => {
    const { route, query } = address.peek();
    // If the answer is a partition and the step can take it from the picture, draw it there.
    const answer = answerShown(place, progressOf(place).answer);
    const p = answer && step.pick ? partitionInLink(answer) : query.p;
    const asLeft = { route, query: { ...query, p, hide: undefined } };
    // Her own odds are the answer that a student has found.
    const isOwn = step.answer.kind === "odds" && progressOf(place).solved;
    const next = step.reveals && !isOwn ? writtenAddress(place, true) : asLeft;
    replaceAddress({ ...next, query: { ...next.query, ...keys } });
  };
  const showAnswer = (): void => {
    setObjection(undefined);
    reveal({ shown: "1" });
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
        <RichText as="p" text={text.text} />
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
        {!over && <RichText class="muted" as="span" text={text.explore} />}{" "}
        <RichText as="strong" text={text.task} />{" "}
        {!over && !hinted && (
          <Button kind="quiet" label={t.hint} onClick={() => setAskedForHint(true)} />
        )}
      </p>
      <AnswerForm
        place={place}
        isAnswerShown={isAnswerShown}
        onVerdict={(found, right) => {
          setObjection(found);
          if (right) reveal();
        }}
      />
      <div class="lesson-feedback stack" role="status" ref={end}>
        {askedForHint && !over && !repliesWithHint && (
          <Notice>
            <RichText text={text.hint} />
          </Notice>
        )}
        {objection && (
          <Notice kind={objection.partly ? "note" : "problem"}>
            {objection.rich ? <RichText text={objection.text} /> : objection.text}
          </Notice>
        )}
        {hinted && !over && <Button kind="quiet" label={t.reveal} onClick={showAnswer} />}
        {over && <Outcome place={place} solved={solved} />}
      </div>
      <Earlier place={place} />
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
