// Each sampler's name, the same in every view.
import type { SamplerId } from "../engine/types";
import { catalogue } from "./catalogue";
import { roughly, scientific } from "./format";

interface SamplerWords {
  name: string;
  /** What it does, in two or three words. */
  motto: string;
}

const words = catalogue<Record<SamplerId, SamplerWords>>(
  {
    slice: { name: "Algorithm 1", motto: "cut off parts" },
    "corner-walk": { name: "Algorithm 2", motto: "grow at corners" },
    "largest-first": { name: "Algorithm 3", motto: "largest part first" },
    "nijenhuis-wilf": { name: "Algorithm 4", motto: "append copies" },
    "coin-flip": { name: "Algorithm 5", motto: "toss coins" },
    unrank: { name: "Pick an index", motto: "count, then decode" },
    reject: { name: "Draw and discard", motto: "until the rules hold" },
    boltzmann: { name: "Divide and conquer", motto: "the 1s come last" },
    plancherel: { name: "Plancherel", motto: "insert a shuffle" },
    "composition-exact": { name: "Entry by entry", motto: "each given the rest" },
    "composition-bars": { name: "Stars and bars", motto: "until all entries fit" },
    "composition-marginal": { name: "The shortcut", motto: "one law for all" },
  },
  {
    slice: { name: "Algorithmus 1", motto: "Teile abschneiden" },
    "corner-walk": { name: "Algorithmus 2", motto: "an Ecken anbauen" },
    "largest-first": { name: "Algorithmus 3", motto: "größter Teil zuerst" },
    "nijenhuis-wilf": { name: "Algorithmus 4", motto: "Kopien anhängen" },
    "coin-flip": { name: "Algorithmus 5", motto: "Münzen werfen" },
    unrank: { name: "Index ziehen", motto: "zählen, entschlüsseln" },
    reject: { name: "Ziehen, verwerfen", motto: "bis die Regeln gelten" },
    boltzmann: { name: "Teile und herrsche", motto: "die Einsen zuletzt" },
    plancherel: { name: "Plancherel", motto: "mischen, einfügen" },
    "composition-exact": { name: "Eintrag für Eintrag", motto: "passend zum Rest" },
    "composition-bars": { name: "Sterne und Striche", motto: "bis alles passt" },
    "composition-marginal": { name: "Die Abkürzung", motto: "eine Verteilung für alle" },
  },
);

export const SAMPLERS = Object.keys(words()) as [SamplerId, ...SamplerId[]];

export function samplerName(sampler: SamplerId): string {
  return words()[sampler].name;
}

export function samplerMotto(sampler: SamplerId): string {
  return words()[sampler].motto;
}

/** Expected attempts, from their logarithm: they can outgrow a number. */
export function attemptsText(log10: number): string {
  if (log10 < 6) return roughly(10 ** log10);
  return scientific(10 ** (log10 % 1), Math.floor(log10), 2).replaceAll(" ", "\u00a0");
}
