// A round's counts as columns of the lab's table, judged like any sampler's.
import { useMemo } from "preact/hooks";
import type { Entry } from "../../bin/room/protocol";
import { engine } from "../engine/local";
import type { SamplerId } from "../engine/types";
import type { Column } from "../views/samplers/tally/column";
import { countedColumn, countedRun } from "../views/samplers/tally/counted";
import { roughly } from "../words/format";
import { samplerName } from "../words/samplers";
import { type DrawsRound, deviceTag, inTableOrder, settingOf, tableOf } from "./rounds";
import { words as t } from "./words";

/** Where the draws follow a sampler, its exact law and verdict join them once the round is closed. */
export function useClassColumn(round: DrawsRound, counts = inTableOrder(round.n)): Column {
  const { n, open } = round;
  const sampler = round.sampler as SamplerId | undefined;
  const setting = settingOf(n);
  const law = useMemo(() => sampler && engine.labColumn(setting, sampler).laws[0], [n, sampler]);
  const column = countedColumn(countedRun("hand", setting, counts), tableOf(n), 0);
  if (!sampler) return column;
  const motto = samplerName(sampler);
  if (open || !law) return { ...column, motto };
  return { ...column, motto, law: law.probabilities, proof: law.bias > 0 ? "biased" : "fair" };
}

export function inventedColumn(n: number, [device, entry]: [string, Entry], place: number): Column {
  const run = countedRun("invented", settingOf(n), inTableOrder(n, entry.counts));
  return {
    ...countedColumn(run, tableOf(n), 0),
    name: t.device(deviceTag(device)),
    motto: entry.choices === undefined ? "" : t.cost(roughly(entry.choices), entry.usesCounts),
    proof: entry.proof,
    colour: `var(--series-${1 + (place % 6)})`,
    counted: false,
    law: entry.law && inTableOrder(n, entry.law),
  };
}
