import type { LabFinding } from "../engine/types";
import { listed } from "../words/format";
import { samplerName } from "../words/samplers";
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

/** "Algorithms 3, 4 and 5", where all the names end in a number. */
function together(names: string[]): string {
  const numbers = names.flatMap((name) => name.match(/\d$/) ?? []);
  const numbered = names.length > 1 && numbers.length === names.length;
  if (numbered) return t.algorithms(listed(numbers));
  return listed(names.map((name) => (/\d$/.test(name) ? name : t.quoted(name))));
}

/** The verdicts as sentences: one for each finding and what it rests on. */
export function findings(runs: Pick<SamplerRun, "sampler" | "reading">[]): string {
  const judged = runs.flatMap(({ sampler, reading }) =>
    reading?.draws ? [{ sampler, ...reading.verdict, basis: basisText(reading.verdict) }] : [],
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
