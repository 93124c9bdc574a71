// Three estimates beside the exact count.
import type { VNode } from "preact";
import { NumberField, RichText } from "../../controls";
import { Figure } from "../../draw/Figure";
import { Frame } from "../../frame/Frame";
import { revealed, useClicker } from "../../state";
import { percent, roughly, scientific, whole } from "../../words/format";
import { params, type TabProps } from "./link";
import { words as t } from "./words";

/** Below this power of ten, an error is that of floating point. */
const ROUNDING_EXPONENT = -9;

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

export function Estimates({ frame, fields, state, update }: TabProps): VNode {
  const { n, k, r, points } = state;
  const { count, estimates = [] } = frame.job.latest ?? {};
  const [least, most] = params.points.bounds();
  const choose = (to: number): void => update({ points: Math.max(least, Math.min(most, to)) });
  useClicker({ next: () => choose(points + 1), back: () => choose(points - 1) });
  const note = revealed(t.pointsNote(Math.max(n, k * r - n) + 1)) ?? t.predictEstimates;
  return (
    <Frame
      {...frame}
      picture={
        <Figure tabular name="estimates" caption={<RichText text={note} />}>
          <table class="tuple-estimates" aria-label={t.tabs.estimates}>
            <thead>
              <tr>
                <th>{t.method}</th>
                <th>{t.estimate}</th>
                <th>{t.error}</th>
              </tr>
            </thead>
            <tbody>
              {estimates.map(({ method, value, relativeError }) => (
                <tr key={method}>
                  <th scope="row">
                    <RichText text={t.methods[method]} />
                  </th>
                  <td class="result">{valueText(value)}</td>
                  <td class="result">{errorText(relativeError)}</td>
                </tr>
              ))}
              <tr>
                <th scope="row">
                  <RichText text={t.bounded} />
                </th>
                <td class="result">
                  {count !== undefined && (count < 1e9 ? whole(count) : roughly(count, 5))}
                </td>
                <td />
              </tr>
            </tbody>
          </table>
        </Figure>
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
