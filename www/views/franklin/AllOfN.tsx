// From one n to the theorem: the strip of differences, the pairs, and the pentagons.
import type { VNode } from "preact";
import { useId, useMemo } from "preact/hooks";
import { NumberField } from "../../controls/NumberField";
import { Tex } from "../../controls/Tex";
import { engine } from "../../engine/local";
import type { Partition } from "../../engine/types";
import type { NumberParam } from "../../link/params";
import { Pairs } from "./Pairs";
import { Pentagons } from "./Pentagons";
import { words } from "./words";

/** The strip ends here, unless n is larger. */
const USUAL_END = 40;

interface AllOfNProps {
  n: number;
  nParam: NumberParam;
  page: number;
  onChoose: (n: number) => void;
  onPage: (page: number) => void;
  onPlay: (parts: Partition) => void;
}

function seriesTex(differences: number[]): string {
  const terms = differences.map((difference, n) => {
    if (n === 0 || difference === 0) return "";
    return `${difference > 0 ? "+" : "-"}${n === 1 ? "q" : `q^{${n}}`}`;
  });
  return `(1-q)(1-q^2)(1-q^3)\\cdots = ${differences[0]}${terms.join("")}\\;\\dots`;
}

export function AllOfN({ n, nParam, page, onChoose, onPage, onPlay }: AllOfNProps): VNode {
  const t = words();
  const name = useId();
  const [, most] = nParam.bounds();
  const counts = useMemo(() => engine.parityCounts(most), [most]);
  const differences = counts
    .slice(0, n > USUAL_END ? undefined : USUAL_END + 1)
    .map(({ even, odd }) => even - odd);
  const soFar = differences.slice(0, n + 1);

  return (
    <section class="section stack">
      <div class="row spread">
        <h2>{t.allOfN}</h2>
        <NumberField steppers label="n" param={nParam} value={n} onChange={onChoose} />
      </div>
      <p class="prose" id={name}>
        {t.stripIntro}
      </p>
      <div class="franklin-strip" role="radiogroup" aria-labelledby={name}>
        {differences.map((difference, each) => {
          const shown = each > n ? "?" : (["−1", "0", "+1"][difference + 1] as string);
          return (
            <label key={each} data-difference={shown}>
              <input
                type="radio"
                name={name}
                checked={each === n}
                aria-label={each > n ? `n = ${each}` : `n = ${each}: ${shown}`}
                onChange={() => onChoose(each)}
              />
              <span>{each}</span>
              <strong>{shown}</strong>
            </label>
          );
        })}
      </div>
      <p class="franklin-series">
        <Tex tex={seriesTex(soFar)} />
      </p>
      <div class="halves">
        <Pairs
          n={n}
          count={counts[n] ?? { even: 0, odd: 0 }}
          page={page}
          onPage={onPage}
          onPlay={onPlay}
        />
        <Pentagons exceptions={soFar.slice(1).filter(Boolean).length} />
      </div>
    </section>
  );
}
