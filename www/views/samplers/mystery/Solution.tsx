// The task with a test to ask, and after the guess the answer.
import type { VNode } from "preact";
import { Fold, Notice, RichText } from "../../../controls";
import type { LabPlan, LabResult } from "../../../engine/types";
import { VerdictBadge } from "../../../lab/VerdictBadge";
import { ofMeasure, poolingText, tailText } from "../../../lab/words";
import { useAnnouncement } from "../../../state";
import { roughly } from "../../../words/format";
import { samplerMotto, samplerName } from "../../../words/samplers";
import { mysteryWords as t } from "../words";
import type { Case, Guess } from "./useCase";

/** The verdict, and the test that decided it. */
function TestResult({ plan, result }: { plan: LabPlan; result: LabResult }): VNode {
  const { verdict, groupings } = result;
  const score = groupings[plan.groupings.findIndex(({ measure }) => measure === verdict.decisive)];
  if (!score) return <VerdictBadge verdict={verdict} />;
  const test = score.uniform.chiSquare;
  const notes = [
    `${ofMeasure("[[chi|χ²]]", verdict.decisive ?? "outcome")} = ${roughly(test.statistic)}`,
    poolingText(test, score.counts.length),
    tailText(test.tail),
    verdict.tested.length > 1 && t.leastOf(verdict.tested.length),
  ];
  return (
    <div class="small result">
      <VerdictBadge verdict={verdict} />
      <RichText as="p" text={notes.filter(Boolean).join("; ")} />
    </div>
  );
}

export function Solution({ mystery, guess }: { mystery: Case; guess: Guess | null }): VNode {
  const { lab, run, truth, answers } = mystery;
  const [result, fair] = [run?.result, truth === "fair"];
  const answer =
    mystery.solved &&
    run &&
    t.answer(guess === truth, samplerName(run.sampler), samplerMotto(run.sampler), fair);
  useAnnouncement(answer || (result && t.drawn(result.draws)));
  const test = lab.shown && result && <TestResult plan={lab.shown.plan} result={result} />;
  return (
    <>
      {answer ? (
        <>
          <Notice kind={guess === truth ? "success" : "note"}>{answer}</Notice>
          <p class="small">{result && t.lesson(fair, result.verdict.finding)}</p>
          {test}
        </>
      ) : (
        <>
          <p class="lab-text">{guess ? t.waiting : t.task}</p>
          <Fold title={t.hint}>{test}</Fold>
        </>
      )}
      {answers.length > 0 && (
        <p class="muted result">{t.score(answers.filter(Boolean).length, answers.length)}</p>
      )}
    </>
  );
}
