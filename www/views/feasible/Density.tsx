// The density curves of one statistic.
import { Download } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls";
import type { Stroke } from "../../draw/Curve";
import { samplerStroke } from "../../draw/samplerStroke";
import type { Densities, FeasibleSet, Point, Survey } from "../../engine/types";
import { type CsvValue, downloadCsv } from "../../export/download";
import { revealed } from "../../state";
import { roughly } from "../../words/format";
import { samplerName } from "../../words/samplers";
import type { Measure } from "./link";
import { AREA, type Layer, OWN, SetChart } from "./SetChart";
import { dataWords, words as t } from "./words";

const SAMPLE = { colour: samplerStroke("unrank").colour, width: 1.25 };
const [WHOLE, DISCARDING] = [{ colour: "var(--ink)" }, samplerStroke("reject")];

/** More curves than this are drawn finer, so that each shows through the others. */
const FEW_CURVES = 20;

function faded(stroke: Stroke, curves: unknown[]): Stroke {
  return curves.length > FEW_CURVES ? { ...stroke, width: 0.7 } : stroke;
}

/** The kernel smears a little past the values that a statistic can take. */
const RANGES = {
  evenness: [0, 1],
  skewness: [-Infinity, Infinity],
  median: [0, Infinity],
} as const;

export function measureName(measure: Measure, zeros: boolean): string {
  return zeros && measure === "evenness" ? dataWords.nonZeroEvenness : t.measures[measure];
}

/** The draws behind the curves, and what there is to know about them. */
export function Draws({ draws, sampler }: Pick<Survey, "draws" | "sampler">): VNode {
  const header = [t.draw, ...(draws[0] ?? []).map((_, rank) => t.part(rank + 1))];
  const save = (): void =>
    downloadCsv("feasible-set-sample", [header, ...draws.map((parts, at) => [at + 1, ...parts])]);
  return (
    <>
      {sampler === "boltzmann" && <p class="small muted">{t.byOther(samplerName(sampler))}</p>}
      <Button icon={Download} label={t.download} onClick={save} />
    </>
  );
}

interface DensityProps {
  set: FeasibleSet;
  measure: Measure;
  densities: Densities;
  /** The value for real counts. */
  observed?: number | null;
  caption?: string;
}

export function Density({ set, measure, densities, observed, caption }: DensityProps): VNode {
  const name = measureName(measure, set.zeros);
  const { grid, samples, whole, discarding } = densities;
  const all = [whole, ...discarding, ...samples].filter((curve) => curve !== null);
  const [first = []] = all;
  const at = (point: number): number =>
    grid.low + (point * (grid.high - grid.low)) / (first.length - 1);
  const traced = (...curves: (number[] | null)[]): Point[][] =>
    curves.flatMap((curve) => (curve ? [curve.map((y, point): Point => [at(point), y])] : []));
  const [own, margin] = [observed ?? grid.low, (grid.high - grid.low) / 20];
  const least = Math.max(RANGES[measure][0], Math.min(grid.low, own - margin));
  const most = Math.min(RANGES[measure][1], Math.max(grid.high, own + margin));
  const top = 1.05 * Math.max(...all.flat()) || 1;

  const reject = samplerName("reject");
  const isOwn = observed !== undefined;
  const hill = traced(isOwn ? first : whole).map((curve): Point[] => [
    [grid.low, 0],
    ...curve,
    [grid.high, 0],
  ]);
  const pin = typeof observed === "number" ? [[0, top].map((y): Point => [observed, y])] : [];
  const layers: Layer[] = [
    { ...AREA, label: "", curves: hill, isResult: true },
    {
      ...faded(SAMPLE, samples),
      label: t.samplesOf(samples.length),
      curves: traced(...samples),
      isResult: isOwn,
    },
    {
      ...faded(DISCARDING, discarding),
      label: `${discarding.length} × ${reject}`,
      curves: traced(...discarding),
    },
    { ...WHOLE, label: t.wholeSet, curves: traced(whole), isResult: true },
    { ...OWN, width: 3, label: dataWords.yours, curves: pin },
  ];
  const names = [
    ...(whole ? [t.wholeSet] : []),
    ...discarding.map((_, at) => `${reject} ${at + 1}`),
  ];
  const csv = (): CsvValue[][] => [
    [name, ...names, ...samples.map((_, each) => t.sample(each + 1))],
    ...first.map((_, point) => [at(point), ...all.map((curve) => curve[point] ?? 0)]),
  ];
  const peak = roughly(at(first.indexOf(Math.max(...first))), 2);
  const remark = set.zeros && measure === "evenness" ? t.noZeros : "";
  return (
    <SetChart
      {...{ set, layers, csv }}
      name={measure}
      caption={caption ?? `${t.meanings[measure]} ${remark}`}
      label={revealed(t.densityOf(name, peak)) ?? name}
      x={{ domain: [least, most], label: name }}
      y={{ domain: [0, top], ticks: [] }}
    />
  );
}
