// A hidden sampler: draw from it, then say whether it is fair.
import { ArrowRight } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../../controls/Button";
import { Fold } from "../../../controls/Fold";
import { JobStatus } from "../../../controls/JobStatus";
import { Notice } from "../../../controls/Notice";
import { NumberField } from "../../../controls/NumberField";
import { samplerStroke } from "../../../draw/samplerStroke";
import { engine } from "../../../engine/local";
import type { LabPlan, LabReading } from "../../../engine/types";
import { useLab } from "../../../lab/useLab";
import { VerdictBadge } from "../../../lab/VerdictBadge";
import { words as labWords, ofMeasure, poolingText, tailText } from "../../../lab/words";
import { useAnnouncement } from "../../../state/announce";
import { useClicker } from "../../../state/presentation";
import { roughly, whole } from "../../../words/format";
import { samplerMotto, samplerName } from "../../../words/samplers";
import { words as compareWords } from "../compare/words";
import { FrequencyRows, MarksLegend } from "../FrequencyRows";
import { type LabLink, params } from "../link";
import { words } from "./words";

const AMOUNTS = [1, 10, 100, 1000];
const GUESSES = ["fair", "biased"] as const;

/** The verdict, and the test that decided it. */
function TestResult({ plan, reading }: { plan: LabPlan; reading: LabReading }): VNode {
  const { verdict, boards } = reading;
  const score = boards[plan.boards.findIndex(({ measure }) => measure === verdict.decisive)];
  const test = score?.uniform.chiSquare;
  const notes =
    score &&
    [
      poolingText(score.uniform.chiSquare, score.counts.length),
      verdict.tested.length > 1 && words().leastOf(verdict.tested.length),
    ]
      .filter(Boolean)
      .join("; ");
  return (
    <p class="row">
      <VerdictBadge verdict={verdict} />
      {test &&
        `${ofMeasure("χ²", verdict.decisive ?? "outcome")} = ${roughly(test.statistic)}; ${tailText(test.tail)}`}
      {notes && <span class="small muted">({notes})</span>}
    </p>
  );
}

export function Mystery({ link }: { link: LabLink }): VNode {
  const t = words();
  const { update } = link;
  const { size: n, case: number, clues, guess } = link.state;
  const sampler = engine.mysterySampler(number);
  const lab = useLab({ n, rules: {}, tuples: false }, [sampler], {
    seed: number,
    draws: clues,
    insist: [],
  });
  const [results, setResults] = useState<ReadonlyMap<number, boolean>>(new Map());
  const board = lab.shown?.plan.boards[0];
  const { column, reading } = (!lab.stale && lab.shown?.runs[0]) || {};
  const [score, law] = [reading?.boards[0], column?.laws[0]];
  const truth = law && (law.bias === 0 ? "fair" : "biased");
  const revealed = guess !== null && truth !== undefined;
  const draws = reading?.draws ?? 0;
  const test = lab.shown && reading && <TestResult plan={lab.shown.plan} reading={reading} />;

  const draw = (amount: number): void =>
    update({ clues: Math.min(clues + amount, params.clues.bounds()[1]) });
  const decide = (choice: (typeof GUESSES)[number]): void => {
    // The first answer to a mystery is the one that counts.
    if (!results.has(number)) setResults(new Map(results).set(number, choice === truth));
    update({ guess: choice });
  };
  const open = (next: number): void =>
    update({ case: next, clues: params.clues.initial, guess: null });
  const following = (number % params.case.bounds()[1]) + 1;
  useClicker({ next: () => (revealed ? open(following) : draw(10)) });
  const answer = revealed
    ? t.answer(guess === truth, samplerName(sampler), samplerMotto(sampler), truth === "fair")
    : "";
  useAnnouncement(answer || (reading && t.drawn(draws)));

  return (
    <>
      <div class="row spread lab-controls">
        <div class="row">
          <NumberField
            steppers
            label="n"
            param={params.size}
            value={n}
            onChange={(size) => update({ size })}
          />
          <fieldset class="row lab-draw" aria-label={labWords().draw}>
            <span class="muted" aria-hidden="true">
              {labWords().draw}
            </span>
            {AMOUNTS.map((amount) => (
              <Button
                key={amount}
                kind={amount === 10 ? "primary" : "plain"}
                label={`+${whole(amount)}`}
                onClick={() => draw(amount)}
              />
            ))}
          </fieldset>
        </div>
        <NumberField label={t.number} param={params.case} value={number} onChange={open} />
      </div>
      <JobStatus job={lab.preparation} />
      {board && (
        <div class="lab-results" aria-busy={lab.running}>
          <div class="lab-sheet">
            <table class="lab-table mystery">
              <thead>
                <tr>
                  <th scope="col">{compareWords().setSize(BigInt(board.cells.length), false)}</th>
                  <th
                    scope="col"
                    style={{
                      "--sampler": revealed ? samplerStroke(sampler).colour : "var(--muted)",
                    }}
                  >
                    <span class="lab-name">{revealed ? samplerName(sampler) : t.name(number)}</span>
                    <span class="lab-motto">{t.drawn(draws)}</span>
                  </th>
                </tr>
              </thead>
              <FrequencyRows
                counts
                board={board}
                tuples={false}
                series={[
                  {
                    key: "mystery",
                    colour: revealed ? samplerStroke(sampler).colour : "var(--edge)",
                    draws,
                    counts: score?.counts,
                    law: revealed ? law?.probabilities : undefined,
                    latest: clues % 10 === 0 ? null : reading?.latest,
                  },
                ]}
              />
            </table>
          </div>
          <div class="stack lab-aside">
            <MarksLegend outcomes={board.cells.length} law={revealed} />
            <h2>{t.question}</h2>
            <p class="lab-findings">{t.task}</p>
            <fieldset class="row lab-guesses" aria-label={t.question}>
              {GUESSES.map((choice) => (
                <Button
                  key={choice}
                  label={t.guesses[choice]}
                  pressed={guess === choice}
                  disabled={!truth || (revealed && guess !== choice)}
                  onClick={() => decide(choice)}
                />
              ))}
            </fieldset>
            {revealed ? (
              <>
                <Notice kind={guess === truth ? "success" : "note"}>{answer}</Notice>
                {test}
                {reading && (
                  <p class="small muted">{t.lesson(truth === "fair", reading.verdict.finding)}</p>
                )}
                <div class="row">
                  <Button
                    kind="primary"
                    icon={ArrowRight}
                    label={t.next}
                    onClick={() => open(following)}
                  />
                </div>
              </>
            ) : (
              <Fold key={number} title={t.hint}>
                {test}
              </Fold>
            )}
            {results.size > 0 && (
              <p class="muted">
                {t.score([...results.values()].filter(Boolean).length, results.size)}
              </p>
            )}
          </div>
        </div>
      )}
    </>
  );
}
