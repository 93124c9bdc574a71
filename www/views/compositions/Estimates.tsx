// Three estimates over the exact counts of all sums, and their errors at n.
import type { VNode } from "preact";
import { NumberField, RichText } from "../../controls";
import { BarChart } from "../../draw/Bars";
import { Curve, type LegendItem, Swatch } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import { useWork } from "../../engine/useJob";
import { Frame } from "../../frame/Frame";
import { revealed, useClicker } from "../../state";
import { percent, roughly, scientific, whole } from "../../words/format";
import { params, type TabProps } from "./link";
import { words as t } from "./words";

/** Below this power of ten, an error is that of floating point. */
const ROUNDING_EXPONENT = -9;

const EXACT = { colour: "color-mix(in srgb, var(--edge) 45%, transparent)", filled: true };
const STROKES = [
  { colour: "var(--series-1)", dash: "9 3" },
  { colour: "var(--series-2)", dash: "2 2" },
  { colour: "var(--series-3)" },
];

type Scientific = [mantissa: number, exponent: number];

function valueText([mantissa, exponent]: Scientific): string {
  if (exponent < ROUNDING_EXPONENT) return "≈ 0";
  return Math.abs(exponent) < 6
    ? roughly(mantissa * 10 ** exponent, 6)
    : scientific(mantissa, exponent, 5);
}

function errorText(error: Scientific | null): string {
  if (!error) return "–";
  const [mantissa, exponent] = error;
  if (mantissa === 0 || exponent < ROUNDING_EXPONENT) return t.noError;
  const plain = Math.abs(exponent) < 3;
  const text = plain
    ? percent(mantissa * 10 ** exponent)
    : `${scientific(mantissa, exponent + 2, 2)} %`;
  return mantissa > 0 ? `+${text}` : text;
}

function Name({ label, ...swatch }: LegendItem & { label: string }): VNode {
  return (
    <th scope="row">
      <span class="line">
        <Swatch {...swatch} />
        <RichText as="span" text={label} />
      </span>
    </th>
  );
}

export function Estimates({ frame, fields, state, update }: TabProps): VNode {
  const { n, k, r, points } = state;
  const { count, estimates = [] } = frame.job.latest ?? {};
  const [least, most] = params.points.bounds();
  const choose = (to: number): void => update({ points: Math.max(least, Math.min(most, to)) });
  useClicker({ next: () => choose(points + 1), back: () => choose(points - 1) });
  const note = revealed(t.pointsNote(Math.max(n, k * r - n) + 1)) ?? t.predictEstimates;
  const job = useWork([n, k, r, points], (call) => call("estimateCurves", n, k, r, points));
  const curves = job.latest ?? [];
  const [first = 0, second = first + 1] = curves.map(({ sum }) => sum);
  const bars = curves.map(({ sum, exact }) => ({ at: sum, to: exact }));
  const chart = (
    <BarChart
      label={t.curves}
      x={{ domain: [-0.6, (curves.at(-1)?.sum ?? 0) + 0.6], label: t.sum, whole: true }}
      y={{ domain: [-0.35, 1.35], label: t.tuples, ticks: [0] }}
      series={[{ bars, colour: EXACT.colour, width: 0.8 * (second - first) }]}
      choice={{ label: t.sum, value: n, onChange: (to) => update({ n: to }) }}
    >
      {(plot) => (
        <g class="result">
          {STROKES.map((stroke, method) => (
            <Curve
              key={stroke.colour}
              {...{ plot, ...stroke }}
              points={curves.map(({ sum, estimates }) => [sum, estimates[method] ?? 0])}
            />
          ))}
        </g>
      )}
    </BarChart>
  );
  return (
    <Frame
      {...frame}
      job={frame.job.value ? job : frame.job}
      picture={
        <Figure steady name="estimates" caption={<RichText text={note} />}>
          {chart}
        </Figure>
      }
      detail={
        <table class="tuple-estimates" aria-label={t.tabs.estimates}>
          <thead>
            <tr>
              <th>
                <var>n</var> = {whole(n)}
              </th>
              <th>{t.estimate}</th>
              <th>{t.error}</th>
            </tr>
          </thead>
          <tbody>
            {estimates.map(({ method, value, relativeError }, place) => (
              <tr key={method}>
                <Name {...(STROKES[place] ?? EXACT)} label={t.methods[method]} />
                <td class="result">{valueText(value)}</td>
                <td class="result">{errorText(relativeError)}</td>
              </tr>
            ))}
            <tr>
              <Name {...EXACT} label={t.bounded} />
              <td class="result">
                {count !== undefined && (count < 1e9 ? whole(count) : roughly(count, 5))}
              </td>
              <td />
            </tr>
          </tbody>
        </table>
      }
      controls={
        <>
          <NumberField steppers label="M" param={params.points} value={points} onChange={choose} />
          {fields}
        </>
      }
    />
  );
}
