// Draws that no built-in sampler made, judged by the same tests.
import { engine } from "../../../engine/local";
import type { LabGrouping, LabSetting } from "../../../engine/types";
import type { SamplerRun } from "../../../lab/LabSession";
import type { Source } from "../../../words/samplers";
import { type Column, columnOf } from "./column";
import { statistics } from "./statistics";

/** Takes one count for each row of the set's table. Other counts get no result. */
export function countedRun(
  sampler: Source,
  setting: LabSetting,
  counts: number[],
): SamplerRun<Source> {
  return { sampler, result: engine.labJudge(setting, counts) ?? undefined };
}

/** Its column on `grouping`, which is at `place` in the plan. */
export function countedColumn(
  run: SamplerRun<Source>,
  grouping: LabGrouping,
  place: number,
): Column {
  return {
    ...columnOf(run, place),
    counted: true,
    statistics: statistics(run, place, grouping.measure).filter(([, value]) => value !== undefined),
  };
}
