// Draws that no built-in sampler made: a class's picks, or those of a student's program.
import type { Fact } from "../../../controls";
import { engine } from "../../../engine/local";
import type { LabGrouping, LabSetting } from "../../../engine/types";
import type { SamplerRun } from "../../../lab/LabSession";
import type { Proved } from "../../../lab/VerdictBadge";
import { words as labWords } from "../../../lab/words";
import { whole } from "../../../words/format";
import type { Source } from "../../../words/samplers";
import { type Column, columnOf } from "./column";
import { drawFacts, testFacts } from "./statistics";

/** Takes one count for each row of the set's table. Other counts get no result. */
export function countedRun(
  sampler: Source,
  setting: LabSetting,
  counts: number[],
  stage: "done" | "watched",
): SamplerRun<Source> {
  return { sampler, result: engine.labJudge(setting, counts, stage === "done") ?? undefined };
}

/** Its column in `grouping`, which is at `place` in the plan. A proof takes the place of the test. */
export function countedColumn(
  run: SamplerRun<Source>,
  grouping: LabGrouping,
  place: number,
  proof?: Proved,
): Column {
  const { result } = run;
  const facts: Fact[] = result
    ? [
        [labWords.draws, whole(result.draws)],
        ...(proof ? [] : testFacts(result.verdict)),
        ...drawFacts(result, place, grouping.measure),
      ]
    : [];
  const statistics = facts.filter(([, value]) => value !== undefined);
  return { ...columnOf(run, place), counted: true, proof, statistics };
}
