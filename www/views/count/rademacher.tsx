// Rademacher's partial sums closing in on a whole number.
import type { VNode } from "preact";
import { Facts } from "../../controls";
import { Chart, type Plot } from "../../draw/Chart";
import { Curve, Legend } from "../../draw/Curve";
import { engine } from "../../engine/local";
import type { RademacherStep, RademacherSteps } from "../../engine/types";
import { revealed } from "../../state";
import { decimal, roughly, whole } from "../../words/format";
import type { Scene, Working } from "./method";
import { stepWords } from "./words";

const DISTANCE = { colour: "var(--accent)" };
const BOUND = { colour: "var(--first)", dash: "6 4" };
/** The table's decimals cannot show a smaller distance. */
const LOWEST_POWER = -4;
/** The table keeps the end of a long number, which is where the sums differ. */
const LONGEST = 26;

/** A number given in units of its last decimal place. */
function written(units: bigint, { decimals }: RademacherSteps): string {
  const [size, one] = [units < 0n ? -units : units, 10n ** BigInt(decimals)];
  const fraction = decimal(Number(size % one) / Number(one), decimals).slice(1);
  return (units < 0n ? "−" : "") + ending(whole(size / one) + fraction);
}

function inCsv(units: bigint, { decimals }: RademacherSteps): { digits: string } {
  const size = String(units < 0n ? -units : units).padStart(decimals + 1, "0");
  return { digits: `${units < 0n ? "-" : ""}${size.slice(0, -decimals)}.${size.slice(-decimals)}` };
}

function ending(text: string): string {
  return text.length > LONGEST ? `…${text.slice(1 - LONGEST).replace(/^\D/, "")}` : text;
}

function Sums({ series, step }: { series: RademacherSteps; step: number }): VNode {
  return (
    <>
      <Facts facts={[["$p(n)$", ending(whole(series.count)), "result"]]} />
      <ol class="count-sums numbered" aria-label={stepWords.rademacher.sums}>
        {series.steps.slice(0, step).map(({ term, sum, roundsRight }, index) => (
          <li key={index} class={roundsRight ? "holds" : undefined}>
            {index > 0 && <small>{`${term < 0n ? "" : "+"}${written(term, series)}`}</small>}
            {`${roundsRight ? "✓ " : ""}${written(sum, series)}`}
          </li>
        ))}
      </ol>
    </>
  );
}

function marks(plot: Plot, steps: RademacherStep[], step: number, share: number): VNode {
  const { x, y, width, height, rem } = plot;
  const points = steps
    .slice(0, step)
    .map(({ logDistance }, index): [number, number] => [
      index + 1,
      10 ** Math.max(logDistance, LOWEST_POWER),
    ]);
  const [before, newest] = [points.at(-2), points.at(-1)];
  if (before && newest)
    points[step - 1] = [step - 1 + share, before[1] ** (1 - share) * newest[1] ** share];
  const bounds = revealed(steps) ?? steps.slice(0, step);
  return (
    <>
      <rect fill="var(--success-wash)" y={y(0.5)} width={width} height={height - y(0.5)} />
      <Curve
        plot={plot}
        {...BOUND}
        points={bounds.map(({ logBound }, index) => [index + 1, 10 ** logBound])}
      />
      <Curve plot={plot} {...DISTANCE} points={points} />
      {points.map(([term, distance], index) => (
        <circle
          key={index}
          fill={DISTANCE.colour}
          cx={x(term)}
          cy={y(distance)}
          r={(index === step - 1 ? 0.36 : 0.18) * rem}
        />
      ))}
    </>
  );
}

export function rademacher(n: number): Working {
  const series = engine.rademacherSteps(n);
  const { steps } = series;
  const highest = Math.max(1, (steps[0]?.logDistance ?? 0) * 1.25 + 1);
  const at = (step: number, share: number): Scene => {
    const t = stepWords.rademacher;
    const current = steps[step - 1];
    let summary = t.start;
    if (current) {
      const proved = 10 ** current.logBound < 0.5;
      const verdict = proved ? t.proved : current.roundsRight ? t.unproved : t.tooFar;
      const distance = roughly(10 ** current.logDistance, 2);
      summary = `${t.step(step, distance)} ${verdict}`;
    }
    const legend = [
      { ...DISTANCE, label: t.distance },
      { ...BOUND, label: t.bound },
      { colour: "var(--success-wash)", filled: true, label: t.band },
    ];
    const picture = (
      <Chart
        label={`${t.label(n)} ${summary}`}
        x={{ domain: [0, steps.length], whole: true, label: t.terms }}
        y={{ domain: [10 ** LOWEST_POWER, 10 ** highest], log: true }}
      >
        {(plot) => marks(plot, steps, step, share)}
      </Chart>
    );
    const side = <Sums series={series} step={step} />;
    const sum = <strong title={t.sum}>Σ = {written(current?.sum ?? 0n, series)}</strong>;
    return { picture, summary, side, title: [sum, <Legend key="legend" items={legend} />] };
  };
  const csv: Working["csv"] = () => [
    ["k", stepWords.rademacher.term, stepWords.rademacher.sum],
    ...steps.map(({ term, sum }, index) => [index + 1, inCsv(term, series), inCsv(sum, series)]),
  ];
  return { at, csv, last: steps.length, seconds: 0.7 };
}
