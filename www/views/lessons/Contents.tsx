import type { VNode } from "preact";
import { Diagram } from "../../draw/Diagram";
import { type Lesson, placesOf } from "./lesson";
import { lessonLink } from "./links";
import { lessons } from "./paths";
import { isSolved } from "./progress";
import { words as t } from "./words";

const solvedIn = (lesson: Lesson): boolean[] => placesOf(lesson).map(isSolved);

function Start({ lesson }: { lesson: Lesson }): VNode {
  const solved = solvedIn(lesson);
  const count = solved.filter(Boolean).length;
  const isNext = lesson === lessons.find((each) => solvedIn(each).includes(false));
  const isDone = count === solved.length;
  return (
    <>
      {count > 0 && <span class="small muted">{t.done(count, solved.length)}</span>}
      <a
        class={isNext ? "button primary" : "button"}
        href={lessonLink(lesson, isDone ? { sheet: "recap" } : { step: solved.indexOf(false) + 1 })}
      >
        {isDone ? t.sheets.recap : count > 0 ? t.resume : t.start}
        <span class="unseen">: {lesson.words.title}</span>
      </a>
    </>
  );
}

/** The lessons with their Start buttons or, for the teacher, with their sheets. */
export function Contents({ teacher }: { teacher: boolean }): VNode {
  return (
    <div class="stack lesson">
      <ol class="lesson-contents">
        {lessons.map((lesson, index) => {
          const { title, summary } = lesson.words;
          return (
            <li key={lesson.id} class="row">
              <Diagram parts={lesson.emblem} cell={11} decorative />
              <div>
                <h2>
                  {index + 1}. {title}
                </h2>
                <p class="muted">{summary}</p>
              </div>
              <div class="row">
                {!teacher && <Start lesson={lesson} />}
                {teacher &&
                  (["answers", "work"] as const).map((sheet) => (
                    <a key={sheet} class="button" href={lessonLink(lesson, { sheet })}>
                      {t.sheets[sheet]}
                      <span class="unseen">: {title}</span>
                    </a>
                  ))}
              </div>
            </li>
          );
        })}
      </ol>
      <div class="row">
        <a href={lessonLink(undefined, { sheet: teacher ? undefined : "teacher" })}>
          {teacher ? t.all : t.teacher.question}
        </a>
      </div>
    </div>
  );
}
