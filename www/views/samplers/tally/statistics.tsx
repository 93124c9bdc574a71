// The numbers behind a verdict. Only one of them is a p-value: the one that the verdict follows.
import type { ComponentChildren, VNode } from "preact";
import type { Fact } from "../../../controls";
import type {
  Acceptance,
  LabChiSquare,
  LabMeasure,
  LabResult,
  LabSetting,
  LabVerdict,
  Spec,
} from "../../../engine/types";
import { useJob } from "../../../engine/useJob";
import type { SamplerRun } from "../../../lab/LabSession";
import { biasText, words as labWords, ofMeasure, tailText } from "../../../lab/words";
import { chance, exactChance, roughly, whole } from "../../../words/format";
import { attemptsText } from "../../../words/samplers";
import { compareWords as t } from "../words";

/** The clock is too coarse to time less work than this. */
const SHORTEST_MILLISECONDS = 2;

function acceptanceText({ attemptsLog10, rate }: Acceptance): string {
  if (attemptsLog10 > 2) return t.oneIn(attemptsText(attemptsLog10));
  if (attemptsLog10 < 1e-12) return "1";
  return rate && rate.denominator < 1000n ? exactChance(rate) : `≈ ${chance(10 ** -attemptsLog10)}`;
}

const noted = (value: string, note: string): VNode => (
  <>
    {value} <span class="lab-note">{note}</span>
  </>
);

function chiSquareText(test: LabChiSquare | null | undefined, cells: number): ComponentChildren {
  if (!test || test.degrees === 0) return undefined;
  const pooled = test.degrees + 1 < cells ? `; ${labWords.pooled(test.degrees + 1)}` : "";
  return noted(roughly(test.statistic), t.byChance(whole(test.degrees)) + pooled);
}

/** Worked out only once it is looked at, as a set too large for a table may take seconds. */
function UnlistedBias({ spec }: { spec: Spec }): VNode {
  const { value, running } = useJob("samplerBias", [spec]);
  if (value !== undefined) return <>{biasText(value)}</>;
  return <span class="lab-note">{running ? "…" : t.tooManyOutcomes}</span>;
}

export function testFacts({ test }: LabVerdict): Fact[] {
  if (!test) return [];
  return [[t.tail, noted(tailText(test), t.methods[test.assessment.method]), "result"]];
}

/** How far the draws are from the laws, in the grouping at `place`. */
export function drawFacts(result: LabResult, place: number, measure: LabMeasure): Fact[] {
  const score = result.draws > 0 ? result.groupings[place] : undefined;
  const cells = score?.counts.length ?? 0;
  const misplaced =
    score && noted(chance(score.misplaced, 4), t.byChance(chance(score.misplacedByChance, 4)));
  return [
    [ofMeasure(t.againstUniform, measure), chiSquareText(score?.uniform, cells), "result"],
    [ofMeasure(t.againstLaw, measure), chiSquareText(score?.own, cells), "result"],
    [ofMeasure(labWords.misplaced, measure), misplaced, "result"],
  ];
}

/** All that is known of a built-in sampler. */
export function samplerFacts(
  { sampler, column, result }: SamplerRun,
  { n, rules }: LabSetting,
  place: number,
  measure: LabMeasure,
): Fact[] {
  const timed = result && result.milliseconds >= SHORTEST_MILLISECONDS;
  const bias =
    column?.bias == null ? <UnlistedBias spec={{ sampler, n, rules }} /> : biasText(column.bias);
  return [
    [labWords.draws, result && whole(result.draws)],
    ...(result ? [...testFacts(result.verdict), ...drawFacts(result, place, measure)] : []),
    [labWords.variation, column && bias, "result"],
    [t.restarts, column && result && whole(result.restarts)],
    [t.acceptance, column && acceptanceText(column.acceptance), "result"],
    [t.speed, timed ? roughly((1000 * result.draws) / result.milliseconds, 2) : undefined],
  ];
}
