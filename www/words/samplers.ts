import type { SamplerId } from "../engine/types";
import { catalogue } from "./catalogue";
import en, { type Source } from "./en/samplerNames";
import { roughly, scientific } from "./format";

const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/samplerNames.ts", { eager: true }),
);

export type { Source };

const { hand, invented, ...builtIn } = en;
export const SAMPLERS = Object.keys(builtIn) as [SamplerId, ...SamplerId[]];

export function samplerName(sampler: Source): string {
  return words[sampler].name;
}

export function samplerMotto(sampler: Source): string {
  return words[sampler].motto;
}

/** Expected attempts, from their logarithm: they can outgrow a number. */
export function attemptsText(log10: number): string {
  if (log10 < 6) return roughly(10 ** log10);
  return scientific(10 ** (log10 % 1), Math.floor(log10), 2).replaceAll(" ", "\u00a0");
}
