// A program's column: its exact law where that is known, and else its draws.
import type { Fact } from "../../../controls";
import { asNumber } from "../../../engine/fraction";
import type { LabGrouping } from "../../../engine/types";
import { resultsHidden } from "../../../state";
import { briefChance, chance, decimal, roughly, scientific, whole } from "../../../words/format";
import { type Column, columnOf } from "../tally/column";
import { countedColumn, countedRun } from "../tally/counted";
import { inventWords as t } from "../words";
import type { Exact, Level } from "./fence";

const LONGEST_FRACTION = 13;

/** This table has room for longer fractions than a picture. */
export function exactText(exact: Exact, rounded: string = chance(exact.value, 4)): string {
  return briefChance(exact, LONGEST_FRACTION, rounded);
}

/** A positive number that may be too small for a float. */
export function tinyText(exact: Exact): string {
  const { numerator, denominator, value } = exact;
  if (value > 1e-300) return exactText(exact, roughly(value, 2));
  const shift = String(denominator).length - String(numerator).length;
  const mantissa = asNumber({ numerator: numerator * 10n ** BigInt(shift), denominator });
  return `≈\u00a0${scientific(mantissa, -shift, 2)}`;
}

/** A bound is rounded outwards, so that it stays true. */
export function boundText(bound: number, side: "lower" | "upper", digits = 4): string {
  const scale = 10 ** digits;
  return decimal((side === "lower" ? Math.floor : Math.ceil)(bound * scale) / scale, digits);
}

export const atLeast = ({ value }: Exact, digits?: number): string =>
  `≥\u00a0${boundText(value, "lower", digits)}`;

/** `counts` are draws at this level's n, if there are any. */
export function inventedColumn(grouping: LabGrouping, level?: Level, counts?: number[]): Column {
  const empty = { ...columnOf({ sampler: "invented" }, 0), motto: "" };
  if (!level) return empty;
  const { n, rows, complete, verdict } = level;
  const written = complete ? exactText : atLeast;
  const facts: Fact[] = [
    [t.pathsFollowed, whole(level.paths), "result"],
    [t.restartChance, written(level.restartChance), "result"],
  ];
  const law = complete ? rows.map((row) => row.chance.value) : undefined;
  const proof = verdict === "undecided" ? undefined : verdict;
  if (counts && (!complete || resultsHidden.value)) {
    const run = countedRun("invented", { n, rules: {}, tuples: false }, counts, "done");
    const drawn = countedColumn(run, grouping, 0, proof);
    const statistics = [...facts, ...(drawn.statistics ?? [])];
    return { ...drawn, motto: t.drawn(drawn.draws), counted: false, law, statistics };
  }
  if (resultsHidden.value) return empty;
  const exact = rows.map(({ chance: known }) => ({
    share: known.value,
    text: written(known),
  }));
  const motto = complete ? t.exact : t.bounds;
  return { ...empty, motto, law, exact, proof: verdict, statistics: facts };
}
