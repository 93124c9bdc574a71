// Draws that no built-in sampler made, judged by the same tests.
import { engine } from "../../../engine/local";
import type { LabBoard, LabSetting } from "../../../engine/types";
import type { SamplerRun } from "../../../lab/LabSession";
import type { Source } from "../../../words/samplers";
import { type Column, columnOf } from "./column";
import { statistics } from "./statistics";

/** Takes one count for each row of the set's table. Other counts get no reading. */
export function countedRun(
  sampler: Source,
  setting: LabSetting,
  counts: number[],
): SamplerRun<Source> {
  return { sampler, reading: engine.labJudge(setting, counts) ?? undefined };
}

/** Its column on `board`, which is at `place` in the plan. */
export function countedColumn(run: SamplerRun<Source>, board: LabBoard, place: number): Column {
  return {
    ...columnOf(run, place),
    counted: true,
    statistics: statistics(run, place, board.measure).filter(([, value]) => value !== undefined),
  };
}
