// One step of a lesson: predict, explore, answer.
import { ArrowLeft, ArrowRight, Check, Telescope } from "lucide";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Fold } from "../../controls/Fold";
import { Icon } from "../../controls/Icon";
import { Notice } from "../../controls/Notice";
import { Prose, RichText } from "../../controls/Tex";
import { PartitionLink } from "../../draw/Diagram";
import { useClicker } from "../../state/presentation";
import { commonWords } from "../../words/common";
import { AnswerForm, Blank } from "./AnswerForm";
import type { Lesson, Step } from "./lesson";
import { exploreLink, lessonLink } from "./links";
import { solution } from "./marking";
import { progressOf, record } from "./progress";
import { returning } from "./WayBack";
import { words } from "./words";

interface StepPageProps {
  lesson: Lesson;
  /** Counted from 1. */
  place: number;
}

function StepLinks({ lesson, place }: StepPageProps): VNode {
  const t = words();
  return (
    <nav class="lesson-steps" aria-label={t.steps}>
      {lesson.steps.map((step, index) => {
        const { solved } = progressOf(lesson, step);
        const label = t.step(index + 1, step.words().title, solved);
        return (
          <a
            key={step.id}
            href={lessonLink(lesson, { step: index + 1 })}
            class={solved ? "solved" : undefined}
            aria-label={label}
            title={label}
            aria-current={index + 1 === place ? "step" : undefined}
          >
            {solved ? <Icon shape={Check} /> : index + 1}
          </a>
        );
      })}
    </nav>
  );
}

function Work({ lesson, step }: { lesson: Lesson; step: Step }): VNode {
  const t = words();
  const text = step.words();
  const progress = progressOf(lesson, step);
  return (
    <div class="lesson-work">
      <section class="stack">
        <h3>{t.predict}</h3>
        <Prose text={text.predict} />
        <Blank
          wide
          label={t.prediction}
          placeholder={t.guessFreely}
          text={progress.prediction}
          onInput={(prediction) => record(lesson, step, { prediction })}
        />
      </section>
      <section class="stack">
        <h3>{t.explore}</h3>
        <Prose text={text.explore} />
        <div class="row">
          <a class="button" href={exploreLink(lesson, step)}>
            <Icon shape={Telescope} />
            {t.open(commonWords().views[step.view[0]])}
          </a>
        </div>
      </section>
      <section class="stack lesson-answer">
        <h3>{t.answer}</h3>
        <Prose text={text.task} />
        <AnswerForm
          step={step}
          progress={progress}
          onChange={(change) => record(lesson, step, change)}
        />
        <div role="status">
          {progress.solved && (
            <Notice kind="success">
              <strong>{t.right}</strong> <RichText text={text.because} />
              {progress.prediction && (
                <p>
                  {t.youPredicted} <q>{progress.prediction}</q>
                </p>
              )}
            </Notice>
          )}
        </div>
        {!progress.solved && (
          <Fold title={t.hint}>
            <Prose text={text.hint} />
            <Fold title={t.reveal}>
              <Prose text={[solution(step), text.because]} />
            </Fold>
          </Fold>
        )}
      </section>
    </div>
  );
}

export function StepPage({ lesson, place }: StepPageProps): VNode {
  const t = words();
  const step = lesson.steps[place - 1] as Step;
  const isLast = place === lesson.steps.length;
  const previous = place > 1 ? lessonLink(lesson, { step: place - 1 }) : lessonLink();
  const next = isLast ? lessonLink() : lessonLink(lesson, { step: place + 1 });
  useClicker({ next: () => location.assign(next), back: () => location.assign(previous) });

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
    if (returning.peek())
      document.querySelector(".lesson-answer")?.scrollIntoView({ block: "nearest" });
    returning.value = false;
  }, [step]);

  return (
    <div class="stack lesson">
      <div class="row spread">
        <h2 ref={heading} tabIndex={-1}>
          {place}. {step.words().title}
        </h2>
        <StepLinks lesson={lesson} place={place} />
      </div>
      <div class="lesson-text">
        <Prose text={step.words().text} />
        {step.examples?.map((parts) => (
          <PartitionLink key={String(parts)} parts={parts} show="both" cell={17} />
        ))}
      </div>
      <Work key={step.id} lesson={lesson} step={step} />
      <div class="row spread">
        <a class="button" href={previous}>
          <Icon shape={ArrowLeft} />
          {place > 1 ? t.previous : t.all}
        </a>
        <a class={`button${progressOf(lesson, step).solved ? " primary" : ""}`} href={next}>
          {isLast ? t.finish : t.next}
          <Icon shape={ArrowRight} />
        </a>
      </div>
    </div>
  );
}
