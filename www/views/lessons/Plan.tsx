// A lesson's plan for the teacher, on one page: aim, timing, answers and likely mistakes.
import type { VNode } from "preact";
import { Prose, RichText } from "../../controls";
import { collect } from "./collecting";
import { type Lesson, type Place, placesOf } from "./lesson";
import { mark } from "./marking";
import { oddsText } from "./odds";
import { solution } from "./solution";
import { words as t } from "./words";

/** The likely mistake, with the reply that the page gives to it. */
function mistake(place: Place): string {
  const { answer, likely } = place.step;
  const [first = ""] = likely;
  const objection =
    answer.kind === "collection"
      ? collect(answer, [], { text: first, taken: [] }).objection
      : mark(place, likely);
  const given =
    answer.kind === "choice"
      ? place.text.labels?.[Number(first) - 1]
      : answer.kind === "odds"
        ? oddsText(answer.n, first)
        : likely.join("; ");
  return `${t.quoted(given ?? "")} → ${objection?.text}`;
}

export function Plan({ lesson }: { lesson: Lesson }): VNode {
  const { aim, ask, door } = lesson.words;
  const minutes = lesson.steps.reduce((sum, step) => sum + step.minutes, 0);
  return (
    <div class="lesson-plan">
      <Prose
        text={[
          `**${t.aim}:** ${aim}`,
          `**${t.timing}:** ${t.minutesInAll(minutes)}`,
          `**${t.ask}:** ${ask}`,
        ]}
      />
      <div class="plan-steps">
        {placesOf(lesson).map((place) => {
          const { title, predict, outcome, task, because } = place.text;
          return (
            <section key={place.number}>
              <h2>
                {place.number}. {title} <small class="muted">{place.step.minutes} min</small>
              </h2>
              <RichText as="p" text={`**${t.predict}:** ${predict} ${outcome}`} />
              <p>
                <RichText text={`**${t.answer}:** ${task}`} />{" "}
                <RichText as="mark" text={solution(place)} /> <RichText text={because} />
              </p>
              <RichText as="p" text={`**${t.likely}:** ${mistake(place)}`} />
            </section>
          );
        })}
      </div>
      <Prose text={`**${t.door}:** ${door}`} />
    </div>
  );
}
