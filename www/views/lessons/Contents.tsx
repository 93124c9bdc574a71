import { Trash2 } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Diagram } from "../../draw/Diagram";
import { lessonLink } from "./links";
import { lessons } from "./paths";
import { forgetProgress, hasProgress, progressOf } from "./progress";
import { words } from "./words";

export function Contents(): VNode {
  const t = words();
  const nextUp = lessons.find((lesson) =>
    lesson.steps.some((step) => !progressOf(lesson, step).solved),
  );
  return (
    <div class="stack lesson">
      <ol class="lesson-contents">
        {lessons.map((lesson, index) => {
          const solved = lesson.steps.map((step) => progressOf(lesson, step).solved);
          const count = solved.filter(Boolean).length;
          const { title, summary } = lesson.words();
          return (
            <li key={lesson.id}>
              <Diagram parts={lesson.emblem} cell={12} decorative />
              <div>
                <h2>
                  {index + 1}. {title}
                </h2>
                <p>{summary}</p>
                <p class="row small muted">
                  {t.done(count, solved.length)}
                  {(["work", "answers"] as const).map((sheet) => (
                    <a
                      key={sheet}
                      href={lessonLink(lesson, { sheet })}
                      aria-label={`${t.sheets[sheet]}: ${title}`}
                    >
                      {t.sheets[sheet]}
                    </a>
                  ))}
                </p>
              </div>
              <a
                class={`button${lesson === nextUp ? " primary" : ""}`}
                href={lessonLink(lesson, { step: solved.indexOf(false) + 1 })}
              >
                {count > 0 ? t.resume : t.start}
                <span class="unseen">: {title}</span>
              </a>
            </li>
          );
        })}
      </ol>
      {hasProgress() && (
        <div class="row">
          <Button
            kind="quiet"
            icon={Trash2}
            label={t.forget}
            onClick={() => confirm(t.reallyForget) && forgetProgress()}
          />
        </div>
      )}
    </div>
  );
}
