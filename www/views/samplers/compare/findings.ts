import type { Verdict } from "../../../engine/types";
import { listed } from "../../../words/format";
import { samplerName } from "../../../words/samplers";
import type { SamplerRun } from "../LabSession";
import { words } from "./words";

const ORDER: Verdict[] = ["biased", "suspicious", "consistent", "tooFew"];

/** "Algorithms 3, 4 and 5", where all the names end in a number. */
function together(names: string[]): string {
  const numbers = names.flatMap((name) => name.match(/\d$/) ?? []);
  const numbered = names.length > 1 && numbers.length === names.length;
  if (numbered) return words().algorithms(listed(numbers));
  return listed(names.map((name) => (/\d$/.test(name) ? name : words().quoted(name))));
}

/** The verdicts on one board, as sentences. */
export function findings(runs: SamplerRun[], place: number): string[] {
  const t = words();
  const drawing = runs.filter(({ reading }) => reading?.draws);
  if (drawing.length === 0) return [t.noDraws];
  return ORDER.flatMap((verdict) => {
    const found = drawing.filter(
      ({ reading }) => reading?.boards[place]?.uniform.verdict === verdict,
    );
    const names = found.map(({ sampler }) => samplerName(sampler));
    return names.length > 0 ? [t.findings[verdict](together(names), names.length > 1)] : [];
  });
}
