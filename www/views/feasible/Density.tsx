// The density curves of one statistic.
import type { ComponentChildren, VNode } from "preact";
import { Chart, type Plot } from "../../draw/Chart";
import { Curve, type Stroke } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import { samplerStroke } from "../../draw/samplerStroke";
import type { Densities } from "../../engine/types";
import { type CsvValue, downloadCsv } from "../../export/download";
import { roughly } from "../../words/format";
import { dataWords } from "./dataWords";
import { words } from "./words";

export const MEASURES = ["evenness", "skewness", "median"] as const;
export type Measure = (typeof MEASURES)[number];

export const SAMPLE_STROKE: Stroke = { colour: samplerStroke("unrank").colour, width: 1.25 };
export const DISCARD_STROKE: Stroke = { ...samplerStroke("reject"), width: 2 };
export const WHOLE_STROKE: Stroke = { colour: "var(--ink)", width: 2 };
export const AREA_COLOUR = "color-mix(in srgb, var(--edge) 28%, transparent)";

/** The kernel smears a little past the values that a statistic can take. */
const RANGES: Record<Measure, [number, number]> = {
  evenness: [0, 1],
  skewness: [-Infinity, Infinity],
  median: [0, Infinity],
};

export function measureName(measure: Measure, zeros: boolean): string {
  return zeros && measure === "evenness" ? dataWords().nonZeroEvenness : words().measures[measure];
}

export function downloadDraws(draws: number[][]): void {
  const t = words();
  const header = [t.draw, ...(draws[0] ?? []).map((_, rank) => t.part(rank + 1))];
  downloadCsv("feasible-set-sample", [header, ...draws.map((parts, draw) => [draw + 1, ...parts])]);
}

interface DensityProps {
  measure: Measure;
  /** Whether parts may be 0. */
  zeros: boolean;
  densities: Densities;
  /** The value for real counts. */
  observed?: number | null;
  caption: ComponentChildren;
}

export function Density({ measure, zeros, densities, observed, caption }: DensityProps): VNode {
  const t = words();
  const name = measureName(measure, zeros);
  const { grid, samples, whole, discarding } = densities;
  const filled = whole ?? (observed === undefined ? undefined : samples[0]);
  const all = [whole, discarding, ...samples].filter((curve) => curve !== null);
  const places = (all[0] ?? []).map(
    (_, point, { length }) => grid.low + (point * (grid.high - grid.low)) / (length - 1),
  );
  const points = (curve: number[]): [number, number][] =>
    places.map((x, point) => [x, curve[point] ?? 0]);
  const [own, margin] = [observed ?? grid.low, (grid.high - grid.low) / 20];
  const [least, most] = RANGES[measure];
  const domain: [number, number] = [
    Math.max(least, Math.min(grid.low, own - margin)),
    Math.min(most, Math.max(grid.high, own + margin)),
  ];
  const top = Math.max(...all.flat()) || 1;
  const peak = places[all[0]?.indexOf(Math.max(...all[0])) ?? 0] ?? 0;

  const csv = (): CsvValue[][] => {
    const names = [
      whole && t.wholeSet,
      discarding && t.discarding,
      ...samples.map((_, each) => t.sample(each + 1)),
    ];
    return [
      [name, ...names.filter(Boolean)],
      ...places.map((x, point) => [x, ...all.map((curve) => curve[point] ?? 0)]),
    ];
  };
  const marks = (plot: Plot): VNode => (
    <>
      {filled && (
        <polygon
          style={{ fill: AREA_COLOUR }}
          points={[[grid.low, 0], ...points(filled), [grid.high, 0]]
            .map(([x = 0, y = 0]) => [plot.x(x), plot.y(y)])
            .join(" ")}
        />
      )}
      <g opacity={samples.length > 1 ? 0.7 : 1}>
        {[...samples.entries()].map(([each, curve]) => (
          <Curve key={each} plot={plot} points={points(curve)} {...SAMPLE_STROKE} />
        ))}
      </g>
      {whole && <Curve plot={plot} points={points(whole)} {...WHOLE_STROKE} />}
      {discarding && <Curve plot={plot} points={points(discarding)} {...DISCARD_STROKE} />}
      {typeof observed === "number" && (
        <g class="feasible-own" transform={`translate(${plot.x(observed)} 0)`}>
          <line y2={plot.height} />
          <circle r={0.28 * plot.rem} />
        </g>
      )}
    </>
  );
  return (
    <Figure kind="stage" name={measure} title={<h2>{name}</h2>} caption={caption} csv={csv}>
      <Chart
        label={t.densityOf(name, roughly(peak, 2))}
        height="100%"
        x={{ domain }}
        y={{ domain: [0, top * 1.05], ticks: [] }}
      >
        {marks}
      </Chart>
    </Figure>
  );
}
