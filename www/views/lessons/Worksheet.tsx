// A lesson on paper: the worksheet, or its answers.
import { ArrowLeft, Printer } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Icon } from "../../controls/Icon";
import { Prose, RichText } from "../../controls/Tex";
import { PartitionLink } from "../../draw/Diagram";
import { printPage } from "../../export/framed";
import { fragment } from "../../link/address";
import { commonWords } from "../../words/common";
import type { Lesson, Step } from "./lesson";
import { exploreLink, lessonLink } from "./links";
import { solution } from "./marking";
import { words } from "./words";

const SQUARE = 20;
const SQUARES_ACROSS = 36;

/** Squared paper, as an SVG because printers leave out backgrounds. */
function Squares({ rows }: { rows: number }): VNode {
  const [width, height] = [SQUARES_ACROSS * SQUARE, rows * SQUARE];
  const lines = (count: number, line: (at: number) => string): string =>
    Array.from({ length: count + 1 }, (_, index) => line(index * SQUARE)).join("");
  return (
    <svg class="worksheet-squares" viewBox={`-1 -1 ${width + 2} ${height + 2}`} aria-hidden="true">
      <path
        d={
          lines(rows, (y) => `M0 ${y}H${width}`) + lines(SQUARES_ACROSS, (x) => `M${x} 0V${height}`)
        }
      />
    </svg>
  );
}

function Task({ lesson, step }: { lesson: Lesson; step: Step }): VNode {
  const t = words();
  const { text, predict, explore, task, labels } = step.words();
  const { answer } = step;
  const [route, query] = step.view;
  return (
    <>
      <div class="lesson-text">
        <Prose text={text} />
        {step.examples?.map((parts) => (
          <PartitionLink key={String(parts)} parts={parts} show="both" cell={12} />
        ))}
      </div>
      <Prose text={`**${t.predict}:** ${predict}`} />
      <div class="worksheet-line" />
      <Prose text={`**${t.explore}:** ${explore}`} />
      <p class="small muted worksheet-link">
        {commonWords().views[route]}:{" "}
        <a href={exploreLink(lesson, step)}>{fragment({ route, query })}</a>
      </p>
      <Prose text={`**${t.answer}:** ${task}`} />
      {answer.kind === "choice" && <Prose text={labels?.map((label) => `☐ ${label}`) ?? []} />}
      {answer.kind === "numbers" && (
        <div class="row">
          {(labels ?? [""]).map((label) => (
            <div key={label} class="worksheet-line">
              <RichText text={label} />
            </div>
          ))}
        </div>
      )}
      {answer.kind === "partition" && <Squares rows={7} />}
      {answer.kind === "collection" && (
        <Squares rows={Math.max(5, Math.ceil(solution(step).length / 24))} />
      )}
    </>
  );
}

export function Worksheet({ lesson, answers }: { lesson: Lesson; answers: boolean }): VNode {
  const t = words();
  return (
    <div class="worksheet">
      <div class="row screen-only">
        <Button kind="primary" icon={Printer} label={t.print} onClick={printPage} />
        <a class="button" href={lessonLink()}>
          <Icon shape={ArrowLeft} />
          {t.all}
        </a>
      </div>
      {!answers && <div class="worksheet-line">{t.nameAndDate}</div>}
      {lesson.steps.map((step, index) => {
        const { title, task, hint, because } = step.words();
        return (
          <section key={step.id}>
            <h2>
              {index + 1}. {title}
            </h2>
            {answers ? (
              <>
                <Prose text={task} />
                <p class="worksheet-solution">
                  <RichText text={solution(step)} />
                </p>
                <Prose text={[because, `**${t.hint}:** ${hint}`]} />
              </>
            ) : (
              <Task lesson={lesson} step={step} />
            )}
          </section>
        );
      })}
    </div>
  );
}
