// From one n to the theorem: the strip of differences, the pairs, and the pentagons.
import { ChevronRight } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Button, NumberField, Pager, pageOf, RichText, Tex } from "../../controls";
import { Figure } from "../../draw/Figure";
import { engine } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { Frame } from "../../frame/Frame";
import type { TabsProps } from "../../frame/Tabs";
import type { NumberParam } from "../../link/params";
import { revealed, useAnnouncement, useClicker } from "../../state";
import { partitionText } from "../../words/format";
import { Pairs, rowsOf } from "./Pairs";
import { Pentagons } from "./Pentagons";
import { words as t } from "./words";

const PAIRS_A_PAGE = 8;
/** The strip ends here, unless n is larger. */
const USUAL_END = 40;

interface AllOfNProps {
  tabs: TabsProps<"move" | "pairs">;
  n: number;
  nParam: NumberParam;
  page: number;
  onChange: (changes: { n?: number; page: number }) => void;
  onPlay: (parts: Partition) => void;
}

function seriesTex(differences: number[]): string {
  const terms = differences.map((difference, n) => {
    if (n === 0 || difference === 0) return "";
    return `${difference > 0 ? "+" : "-"}${n === 1 ? "q" : `q^{${n}}`}`;
  });
  return `(1-q)(1-q^2)(1-q^3)\\cdots = ${differences[0]}${terms.join("")}\\;\\dots`;
}

interface StripProps {
  differences: number[];
  n: number;
  onChoose: (n: number) => void;
}

/** Even minus odd, for each number up to n. The rest are still to be found. */
function Strip({ differences, n, onChoose }: StripProps): VNode {
  const strip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = strip.current as HTMLDivElement;
    box.scrollLeft = (box.scrollWidth * (n + 0.5)) / differences.length - 0.7 * box.clientWidth;
  }, [n]);
  return (
    <div class="franklin-strip scrolls" role="radiogroup" aria-label={t.strip} ref={strip}>
      {differences.map((difference, each) => {
        const shown = (each <= n && revealed(["−1", "0", "+1"][difference + 1])) || "?";
        return (
          <label key={each} data-difference={shown}>
            <input
              type="radio"
              name="strip"
              checked={each === n}
              aria-label={shown === "?" ? `n = ${each}` : `n = ${each}: ${shown}`}
              onChange={() => onChoose(each)}
            />
            <span class="small">{each}</span>
            <strong>{shown}</strong>
          </label>
        );
      })}
    </div>
  );
}

export function AllOfN({ tabs, n, nParam, page, onChange, onPlay }: AllOfNProps): VNode {
  const [, most] = nParam.bounds();
  const counts = useMemo(() => engine.parityCounts(most), [most]);
  const differences = counts
    .slice(0, n > USUAL_END ? undefined : USUAL_END + 1)
    .map(({ even, odd }) => even - odd);
  const soFar = differences.slice(0, n + 1);
  const choose = (next: number): void =>
    onChange({ n: Math.max(0, Math.min(most, next)), page: 1 });
  useClicker({ next: () => choose(n + 1), back: () => choose(n - 1) });

  const job = useJob("franklinPairing", [n]);
  const { pairs = [], leftOver = null } = job.latest ?? {};
  const rows = rowsOf(pairs, leftOver);
  const { even = 0, odd = 0 } = counts[n] ?? {};
  const summary = revealed(
    t.pairsSummary(even, odd, pairs.length, leftOver && partitionText(leftOver)),
  );
  useAnnouncement(job.value && summary);

  return (
    <Frame
      text={{ ...t.page, intro: t.pairsIntro }}
      tabs={tabs}
      job={job}
      picture={
        <Figure
          tabular
          name={`franklin-${n}`}
          title={<RichText text={t.pairsTitle(n)} />}
          caption={summary ?? t.predictPairs}
          csv={() => [
            [t.even, t.odd],
            ...rows.map((row) => row.map((parts) => parts && partitionText(parts))),
          ]}
        >
          <div class="franklin-all stack" aria-busy={job.running}>
            <Pairs rows={pageOf(rows, page, PAIRS_A_PAGE)} onPlay={onPlay} />
            <Strip differences={differences} n={n} onChoose={choose} />
            <p class="result not-in-step">
              <Tex tex={seriesTex(soFar)} />
            </p>
          </div>
        </Figure>
      }
      controls={
        <>
          <Button
            kind="primary"
            icon={ChevronRight}
            label={t.nextN}
            disabled={n === most}
            onClick={() => choose(n + 1)}
          />
          <NumberField label="n" param={nParam} value={n} onChange={choose} />
          <Pager
            count={rows.length}
            size={PAIRS_A_PAGE}
            page={page}
            onChange={(next) => onChange({ page: next })}
          />
        </>
      }
      side={
        <div class="result">
          <Pentagons exceptions={soFar.slice(1).filter(Boolean).length} />
        </div>
      }
    />
  );
}
