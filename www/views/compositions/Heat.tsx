// A sampler's frequencies against the fair share: on the triangle, or for the last entry.
import type { VNode } from "preact";
import { BarChart, barsOf, Levels } from "../../draw/Bars";
import type { LabGrouping } from "../../engine/types";
import { Breaks, binAxis, breaksIn, type Shown } from "../../lab/bins";
import { words as labWords } from "../../lab/words";
import { layout } from "../../state";
import { decimal } from "../../words/format";
import { Simplex } from "./Simplex";
import { words } from "./words";

/** `ratio` is frequency over fair share. The colour stays light enough to write on. */
function heatColour(ratio: number): string {
  const strength = Math.round(Math.min(62, 100 * Math.abs(ratio - 1)));
  return `color-mix(in srgb, var(${ratio > 1 ? "--first" : "--accent"}) ${strength}%, var(--sheet))`;
}

interface FrequencyProps {
  name: string;
  colour: string;
  grouping: LabGrouping;
  /** One for each cell of the grouping; none before the first draw. */
  frequencies: number[];
  shown: Shown;
}

export function HeatTriangle({ name, grouping, frequencies }: FrequencyProps): VNode {
  const entries = grouping.cells.flat();
  return (
    <Simplex range={[Math.min(...entries), Math.max(...entries)]} label={words.heat(name)}>
      {({ at, spacing, rem }) =>
        grouping.cells.map((triple, cell) => {
          const ratio = (frequencies[cell] ?? Number.NaN) / (grouping.uniform[cell] ?? 1);
          return (
            <g key={String(triple)} class="heat-point" transform={`translate(${at(triple)})`}>
              <title>({triple.join(", ")})</title>
              <circle r={0.47 * spacing} style={{ fill: heatColour(ratio >= 0 ? ratio : 1) }} />
              {ratio >= 0 && spacing > 1.4 * rem && (
                <text font-size={Math.max(0.65 * rem, 0.3 * spacing)}>
                  {decimal(ratio, spacing > 2 * rem && ratio < 10 ? 2 : 1)}
                </text>
              )}
            </g>
          );
        })
      }
    </Simplex>
  );
}

export function LastEntryBars(props: FrequencyProps): VNode {
  const { name, grouping, frequencies, colour, shown } = props;
  const measure = labWords.measures.lastEntry;
  const breaks = breaksIn(grouping, shown);
  const plainLabel = layout.value === "phone" ? undefined : measure;
  return (
    <BarChart
      label={`${name}: ${measure}`}
      x={{
        ...binAxis(grouping, shown, 5),
        label: breaks.length > 0 ? labWords.withBreaks(measure) : plainLabel,
      }}
      y={{ domain: [0, Math.max(1.3 * Math.max(...grouping.uniform), ...frequencies)] }}
      series={[{ bars: barsOf(frequencies), colour }]}
    >
      {(plot) => (
        <>
          <Breaks plot={plot} bins={breaks} />
          <Levels plot={plot} bars={barsOf(grouping.uniform)} class="result" />
        </>
      )}
    </BarChart>
  );
}
