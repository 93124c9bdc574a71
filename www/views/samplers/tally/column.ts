// What a table or a histogram needs to know of one source of draws.
import type { ComponentChildren } from "preact";
import type { Fact } from "../../../controls";
import { samplerStroke } from "../../../draw/samplerStroke";
import type { LabVerdict } from "../../../engine/types";
import type { SamplerRun } from "../../../lab/LabSession";
import type { Proved } from "../../../lab/VerdictBadge";
import { chance, whole } from "../../../words/format";
import { type Source, samplerMotto, samplerName } from "../../../words/samplers";

export interface Column {
  name: string;
  motto: string;
  colour: string;
  draws: number;
  /** One for each cell of the grouping, and so is `law`. */
  counts?: number[];
  law?: number[];
  /** Writes counts instead of frequencies, even where space is short. */
  counted?: boolean;
  /** The outcome to point at. */
  latest?: number[] | null;
  /** Set where the bars are the law itself, and no draws. */
  exact?: { share: number; text: string }[];
  verdict?: LabVerdict;
  /** Takes the verdict's place. */
  proof?: Proved;
  /** Why it does not draw: in a word, and in full. */
  obstacle?: { word: string; reason: ComponentChildren };
  /** What a tap on its head unfolds. */
  statistics?: Fact[];
}

/** A sampler's counts on the grouping at `place`. */
export function columnOf({ sampler, column, result }: SamplerRun<Source>, place: number): Column {
  return {
    name: samplerName(sampler),
    motto: samplerMotto(sampler),
    colour: samplerStroke(sampler).colour,
    draws: result?.draws ?? 0,
    counts: result?.groupings[place]?.counts,
    law: column?.laws[place] ?? undefined,
    verdict: result?.verdict,
  };
}

/** Where space is short, an algorithm goes by its number. */
export function shortName(name: string): string {
  return name.match(/\d$/)?.[0] ?? name;
}

export function frequency({ counts, draws, exact }: Column, cell: number): number {
  return exact?.[cell]?.share ?? (counts?.[cell] ?? 0) / (draws || 1);
}

export function frequencyText(column: Column, cell: number): string {
  const digits = (column.counts?.length ?? 0) > 300 ? 5 : 4;
  return column.draws > 0 ? chance(frequency(column, cell), digits) : "–";
}

/** What stands beside a bar. */
export function barText(column: Column, cell: number): string {
  if (column.counted) return whole(column.counts?.[cell] ?? 0);
  return column.exact?.[cell]?.text ?? frequencyText(column, cell);
}
