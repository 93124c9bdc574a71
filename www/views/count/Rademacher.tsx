// Rademacher's partial sums closing in on a whole number.
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { ScrollBox } from "../../controls/ScrollBox";
import { Chart, type Plot } from "../../draw/Chart";
import { Curve, Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import { engine, limit } from "../../engine/local";
import type { RademacherStep, RademacherSteps } from "../../engine/types";
import type { CsvValue } from "../../export/download";
import { numberParam, optionalParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { arrival, useLinkedPlayer } from "../../player/useLinkedPlayer";
import { eased } from "../../player/usePlayer";
import { useAnnouncement } from "../../state/announce";
import { decimal, roughly, whole } from "../../words/format";
import { StepControls } from "./StepControls";
import { stepWords } from "./stepWords";

export const params = {
  n: numberParam(200, { min: 2, max: () => limit("RADEMACHER_STEPS") }),
  step: optionalParam(numberParam(0)),
};

const DISTANCE = { colour: "var(--accent)" };
const BOUND = { colour: "var(--first)", dash: "6 4" };
/** The table's decimals cannot show a smaller distance. */
const LOWEST_POWER = -4;
/** The table keeps the end of a long number, which is where the sums differ. */
const LONGEST = 26;

/** A number given in units of its last decimal place. */
function fixedPoint(units: bigint, decimals: number): string {
  const [size, one] = [units < 0n ? -units : units, 10n ** BigInt(decimals)];
  const fraction = decimal(Number(size % one) / Number(one), decimals).slice(1);
  return `${units < 0n ? "−" : ""}${whole(size / one)}${fraction}`;
}

function ending(text: string): string {
  return text.length > LONGEST ? `…${text.slice(1 - LONGEST).replace(/^\D/, "")}` : text;
}

function Sums({ series, step }: { series: RademacherSteps; step: number }): VNode {
  const t = stepWords().rademacher;
  const table = useRef<HTMLTableElement>(null);
  const seen = useRef<RademacherSteps | undefined>(undefined);
  useLayoutEffect(() => {
    // A finished series opens on its first terms, where the most happens.
    const fromTop = seen.current !== series && step === series.steps.length;
    seen.current = series;
    table.current?.parentElement?.scrollTo(0, fromTop ? 0 : table.current.offsetHeight);
  }, [step, series]);
  const written = (units: bigint): string => ending(fixedPoint(units, series.decimals));
  return (
    <div class="count-sums">
      <ScrollBox label={t.sums}>
        <table ref={table}>
          <thead>
            <tr>
              <th scope="col">{t.term}</th>
              <th scope="col">{t.sum}</th>
            </tr>
          </thead>
          <tbody>
            {series.steps.slice(0, step).map(({ term, sum, roundsRight }, index) => (
              <tr key={index}>
                <th scope="row">{index + 1}</th>
                <td>
                  {index > 0 && (
                    <div class="muted small">{`${term < 0n ? "" : "+"}${written(term)}`}</div>
                  )}
                  <div
                    class={roundsRight ? "count-right" : undefined}
                  >{`${roundsRight ? "✓ " : ""}${written(sum)}`}</div>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </ScrollBox>
      <p class="row spread">
        <span>p(n)</span>
        <strong>{ending(whole(series.count))}</strong>
      </p>
    </div>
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
  if (before && newest) {
    const moved = eased(share);
    points[step - 1] = [step - 1 + moved, before[1] ** (1 - moved) * newest[1] ** moved];
  }
  return (
    <>
      <rect class="count-band" y={y(0.5)} width={width} height={height - y(0.5)} />
      <Curve
        plot={plot}
        {...BOUND}
        points={steps.map(({ logBound }, index) => [index + 1, 10 ** logBound])}
      />
      <Curve plot={plot} {...DISTANCE} points={points} />
      {points.map(([term, distance], index) => (
        <circle
          key={index}
          class="count-dot"
          cx={x(term)}
          cy={y(distance)}
          r={(index === step - 1 ? 0.36 : 0.18) * rem}
        />
      ))}
    </>
  );
}

export function Rademacher(): VNode {
  const t = stepWords().rademacher;
  const [{ n, step: linked }, update] = useLink(params);
  const series = useMemo(() => engine.rademacherSteps(n), [n]);
  const { steps } = series;
  const player = useLinkedPlayer(steps.length, {
    subject: n,
    seconds: 0.7,
    step: linked,
    onRest: (step) => update({ step }, true),
  });
  const { step, share } = arrival(player);
  const current = steps[step - 1];
  let caption = t.start;
  if (current) {
    const proved = 10 ** current.logBound < 0.5;
    const verdict = proved ? t.proved : current.roundsRight ? t.unproved : t.tooFar;
    caption = `${t.step(step, roughly(10 ** current.logDistance, 2))} ${verdict}`;
  }
  useAnnouncement(player.playing ? undefined : caption);
  const highest = Math.max(1, (steps[0]?.logDistance ?? 0) * 1.25 + 1);
  const plain = (units: bigint): CsvValue => {
    const size = String(units < 0n ? -units : units).padStart(series.decimals + 1, "0");
    const point = size.length - series.decimals;
    return { digits: `${units < 0n ? "-" : ""}${size.slice(0, point)}.${size.slice(point)}` };
  };

  return (
    <div class="with-aside">
      <div class="stack">
        <Figure
          kind="stage"
          name={`rademacher-${n}`}
          caption={caption}
          title={
            <Legend
              items={[
                { ...DISTANCE, label: t.distance },
                { ...BOUND, label: t.bound },
                { colour: "var(--success-wash)", filled: true, label: t.band },
              ]}
            />
          }
          csv={() => [
            ["k", t.term, t.sum],
            ...steps.map(({ term, sum }, index) => [index + 1, plain(term), plain(sum)]),
          ]}
        >
          <div class="count-plot">
            <Chart
              height="100%"
              label={`${t.label(n)} ${caption}`}
              x={{ domain: [0, steps.length], whole: true, label: t.terms }}
              y={{ domain: [10 ** LOWEST_POWER, 10 ** highest], log: true }}
            >
              {(plot) => marks(plot, steps, step, share)}
            </Chart>
          </div>
        </Figure>

        <StepControls n={n} param={params.n} update={update} player={player} />
      </div>
      <Sums series={series} step={step} />
    </div>
  );
}
