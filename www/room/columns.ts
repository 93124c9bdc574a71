// A round's counts as columns of the lab's table, judged like any sampler's.
import { useMemo } from "preact/hooks";
import type { Entry } from "../../bin/room/protocol";
import { engine } from "../engine/local";
import type { LabResult, SamplerId } from "../engine/types";
import { words as labWords } from "../lab/words";
import { resultsHidden } from "../state";
import type { Column } from "../views/samplers/tally/column";
import { countedColumn, countedRun } from "../views/samplers/tally/counted";
import { roughly } from "../words/format";
import { samplerName } from "../words/samplers";
import { type DrawsRound, deviceTag, inTableOrder, settingOf, tableOf } from "./rounds";
import { words as t } from "./words";

export interface ClassColumn extends Column {
  result: LabResult | undefined;
}

/**
 * An open round is watched, and a closed one is a tally that is done. Where the draws follow a
 * sampler, closing also brings its exact law and says whether it is fair.
 */
export function useClassColumn(round: DrawsRound, counts = inTableOrder(round.n)): ClassColumn {
  const { n, open } = round;
  const sampler = round.sampler as SamplerId | undefined;
  const setting = settingOf(n);
  const known = useMemo(() => sampler && engine.labColumn(setting, sampler), [n, sampler]);
  const run = useMemo(
    () => countedRun("hand", setting, counts, open ? "watched" : "done"),
    [n, open, String(counts)],
  );
  const column = { ...countedColumn(run, tableOf(n), 0), result: run.result };
  if (!sampler) return column;
  const name = samplerName(sampler);
  if (open || !known || resultsHidden.value) return { ...column, motto: name };
  const motto = `${name}: ${labWords.proofs[known.bias ? "biased" : "fair"]}`;
  return { ...column, motto, law: known.laws[0] ?? undefined };
}

export function inventedColumn(n: number, [device, entry]: [string, Entry], place: number): Column {
  const run = countedRun("invented", settingOf(n), inTableOrder(n, entry.counts), "done");
  return {
    ...countedColumn(run, tableOf(n), 0, entry.proof),
    name: t.device(deviceTag(device)),
    motto: entry.choices === undefined ? "" : t.cost(roughly(entry.choices), entry.usesCounts),
    colour: `var(--series-${1 + (place % 6)})`,
    counted: false,
    law: entry.law && inTableOrder(n, entry.law),
  };
}
