// The task with a test to ask, and after the guess the answer.
import type { VNode } from "preact";
import { Fold, Notice } from "../../../controls";
import type { LabVerdict } from "../../../engine/types";
import { VerdictBadge } from "../../../lab/VerdictBadge";
import { oddsText } from "../../../lab/words";
import { useAnnouncement } from "../../../state";
import { samplerMotto, samplerName } from "../../../words/samplers";
import { mysteryWords as t } from "../words";
import type { Case, Guess } from "./useCase";

function TestResult({ verdict }: { verdict: LabVerdict }): VNode {
  return (
    <div class="small result">
      <VerdictBadge verdict={verdict} />
      {verdict.test && <p>{oddsText(verdict.test)}</p>}
    </div>
  );
}

export function Solution({
  mystery,
  guess,
}: {
  mystery: Case;
  guess: Guess | "none" | null;
}): VNode {
  const { run, truth, answers } = mystery;
  const [result, fair] = [run?.result, truth === "fair"];
  const judged = guess === "none" ? "" : `${guess === truth ? t.right : t.wrong} `;
  const answer =
    mystery.solved &&
    run &&
    judged + t.answer(samplerName(run.sampler), samplerMotto(run.sampler), fair);
  useAnnouncement(answer || (result && t.drawn(result.draws)));
  const test = result && <TestResult verdict={result.verdict} />;
  return (
    <>
      {answer ? (
        <>
          <Notice kind={guess === truth ? "success" : "note"}>{answer}</Notice>
          {test}
          <p class="small">{result && t.lesson(fair, result.verdict.finding)}</p>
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
