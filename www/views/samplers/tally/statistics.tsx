// The numbers behind a sampler's verdict.
import type { ComponentChildren } from "preact";
import type { Fact } from "../../../controls";
import type { Acceptance, Judgement, LabMeasure } from "../../../engine/types";
import type { SamplerRun } from "../../../lab/LabSession";
import { words as labWords, ofMeasure, poolingText, tailText } from "../../../lab/words";
import { chance, decimal, exactChance, roughly, whole } from "../../../words/format";
import { attemptsText, type Source } from "../../../words/samplers";
import { compareWords as t } from "../words";

/** The clock is too coarse to time less work than this. */
const SHORTEST_MILLISECONDS = 2;

function acceptanceText({ attemptsLog10, rate }: Acceptance): string {
  if (attemptsLog10 > 2) return t.oneIn(attemptsText(attemptsLog10));
  if (attemptsLog10 < 1e-12) return "1";
  return rate && rate.denominator < 1000n ? exactChance(rate) : `≈ ${chance(10 ** -attemptsLog10)}`;
}

function testText(judgement: Judgement | null | undefined, cells: number): ComponentChildren {
  if (!judgement || judgement.chiSquare.degrees === 0) return undefined;
  const { statistic, degrees, tail } = judgement.chiSquare;
  return (
    <span title={t.degrees(degrees)}>
      {roughly(statistic)} <span class="muted unbroken">{tailText(tail)}</span>
      <span class="lab-pooling">{poolingText(judgement.chiSquare, cells)}</span>
    </span>
  );
}

export function statistics(run: SamplerRun<Source>, place: number, measure: LabMeasure): Fact[] {
  const { column, result } = run;
  const score = result?.draws ? result.groupings[place] : undefined;
  const cells = score?.counts.length ?? 0;
  const timed = result && result.milliseconds >= SHORTEST_MILLISECONDS;
  return [
    [labWords.draws, result && whole(result.draws)],
    [ofMeasure(t.variation, measure), score && decimal(score.uniform.totalVariation, 4), "result"],
    [ofMeasure(t.againstUniform, measure), testText(score?.uniform, cells), "result"],
    [ofMeasure(t.againstLaw, measure), testText(score?.own, cells), "result"],
    [t.restarts, column && result && whole(result.restarts)],
    [t.acceptance, column && acceptanceText(column.acceptance), "result"],
    [t.speed, timed ? roughly((1000 * result.draws) / result.milliseconds, 2) : undefined],
  ];
}
