import type { LabFinding, LabVerdict } from "../engine/types";
import { listed, roughly } from "../words/format";
import { type Source, samplerName } from "../words/samplers";
import type { SamplerRun } from "./LabSession";
import { basisText, measuresText, ruledOut, words as t, verdictKey, weakest } from "./words";

const ORDER: LabFinding[] = [
  "biased",
  "suspicious",
  "consistent",
  "measuresFit",
  "tooFew",
  "untestable",
];

/** "Algorithms 3, 4 and 5 and “Plancherel”": names that end in a number go together. */
function together(names: string[]): string {
  const numbered = names.filter((name) => /\d$/.test(name));
  const others = names.filter((name) => !numbered.includes(name)).map(t.quoted);
  const numbers = listed(numbered.map((name) => name.slice(-1)));
  return listed([...(numbered.length > 1 ? [t.algorithms(numbers)] : numbered), ...others]);
}

/** What a pass has ruled out, as a sentence. */
export function ruledOutText(verdict: LabVerdict): string {
  const bias = ruledOut(verdict);
  return bias ? t.ruledOut(roughly(bias), roughly(100 * bias)) : "";
}

function sentence(names: string[], verdict: LabVerdict): string {
  const { finding, tested } = verdict;
  const basis = basisText(verdict);
  const detail = finding === "measuresFit" ? measuresText(tested) : basis ? ` (${basis})` : "";
  return `${t.findings[finding](together(names), names.length > 1, detail)} ${ruledOutText(verdict)}`;
}

/** The verdicts on samplers that are watched: a sentence for each finding and what it rests on. */
export function findings(runs: SamplerRun<Source>[]): string {
  const judged = runs.flatMap(({ sampler, result }) =>
    result?.draws ? [{ name: samplerName(sampler), ...result.verdict }] : [],
  );
  const ordered = ORDER.flatMap((finding) => judged.filter((each) => each.finding === finding));
  const sentences = [...new Set(ordered.map(verdictKey))].map((key) => {
    const alike = ordered.filter((each) => verdictKey(each) === key);
    const names = alike.map(({ name }) => name);
    return sentence(names, weakest(alike) as LabVerdict).trim();
  });
  return sentences.join(" ") || t.noDraws;
}
