// The end of a lesson: what you predicted, what you found, and one open door.
import { ArrowRight } from "lucide";
import type { VNode } from "preact";
import { Icon, Notice, RichText } from "../../controls";
import { linkTo } from "../../link/address";
import { presenting } from "../../state";
import { commonWords } from "../../words/common";
import { Earlier, Prediction } from "./Bits";
import { type Lesson, placesOf } from "./lesson";
import { lessonLink } from "./links";
import { lessons } from "./paths";
import { progressOf } from "./progress";
import { solution } from "./solution";
import { words as t } from "./words";

export function Recap({ lesson }: { lesson: Lesson }): VNode {
  const [route, query] = lesson.door;
  const next = lessons[lessons.indexOf(lesson) + 1];
  return (
    <div class="stack lesson">
      <ol class="lesson-recap">
        {placesOf(lesson).map((place) => {
          // At the projector the class has found them, and nobody typed them in.
          const solved = progressOf(place).solved || presenting.value;
          const { text, number, step } = place;
          const found = step.answer.kind === "collection" ? "" : `**${solution(place)}**`;
          return (
            <li key={number} class="row">
              <h2>
                {number}. {text.title}
              </h2>
              <Prediction place={place} settled={solved} />
              {solved ? (
                <div>
                  <RichText as="p" text={`${text.task} ${found}`} />
                  <RichText class="muted" as="p" text={text.because} />
                </div>
              ) : (
                <a href={lessonLink(lesson, { step: number })}>{t.stillOpen}</a>
              )}
              <Earlier place={place} />
            </li>
          );
        })}
      </ol>
      <Notice>
        <RichText text={`**${t.door}:** ${lesson.words.door}`} />{" "}
        <a href={linkTo(route, query)}>{commonWords.views[route]}</a>
      </Notice>
      <div class="lesson-onward">
        <a class="button primary" href={lessonLink(next)}>
          {next ? `${t.number(lessons.indexOf(next) + 1)}: ${next.words.title}` : t.all}
          <Icon shape={ArrowRight} />
        </a>
      </div>
    </div>
  );
}
