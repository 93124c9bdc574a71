import type { LabFinding } from "../engine/types";
import { listed } from "../words/format";
import { type Source, samplerName } from "../words/samplers";
import type { SamplerRun } from "./LabSession";
import { basisText, words as t } from "./words";

const ORDER: LabFinding[] = [
  "biased",
  "suspicious",
  "consistent",
  "measuresFit",
  "tooFew",
  "untestable",
];

/** "Algorithms 3, 4 and 5 and “Our class”": names that end in a number go together. */
function together(names: string[]): string {
  const numbered = names.filter((name) => /\d$/.test(name));
  const others = names.filter((name) => !numbered.includes(name)).map(t.quoted);
  const numbers = listed(numbered.map((name) => name.slice(-1)));
  return listed([...(numbered.length > 1 ? [t.algorithms(numbers)] : numbered), ...others]);
}

/** The verdicts as sentences: one for each finding and what it rests on. */
export function findings(runs: SamplerRun<Source>[]): string {
  const judged = runs.flatMap(({ sampler, result }) =>
    result?.draws ? [{ sampler, ...result.verdict, basis: basisText(result.verdict) }] : [],
  );
  const sentences = ORDER.flatMap((finding) => {
    const found = judged.filter((each) => each.finding === finding);
    return [...new Set(found.map(({ basis }) => basis))].map((basis) => {
      const names = found.flatMap((each) =>
        each.basis === basis ? samplerName(each.sampler) : [],
      );
      return t.findings[finding](together(names), names.length > 1, basis);
    });
  });
  return sentences.join(" ") || t.noDraws;
}
