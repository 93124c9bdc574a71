import type { VNode } from "preact";
import { NumberField } from "../../controls/NumberField";
import { ScrollBox } from "../../controls/ScrollBox";
import { RichText } from "../../controls/Tex";
import type { TupleSummary } from "../../engine/types";
import type { NumberParam } from "../../link/params";
import { percent, roughly, scientific, whole } from "../../words/format";
import type { TupleSet } from "./Counting";
import { words } from "./words";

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
  if (mantissa === 0 || exponent < ROUNDING_EXPONENT) return words().noError;
  const plain = Math.abs(exponent) < 3;
  const text = plain
    ? percent(mantissa * 10 ** exponent)
    : `${scientific(mantissa, exponent + 2, 2)} %`;
  return mantissa > 0 ? `+${text}` : text;
}

interface EstimatesProps {
  set: TupleSet;
  summary: TupleSummary;
  points: { param: NumberParam; value: number; onChange: (points: number) => void };
}

export function Estimates({ set: { n, k, r }, summary, points }: EstimatesProps): VNode {
  const t = words();
  const { count, estimates } = summary;
  return (
    <div class="stack">
      <h2>{t.estimating}</h2>
      <ScrollBox label={t.estimating}>
        <table class="tuple-estimates">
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
                <td>{valueText(value)}</td>
                <td>{errorText(relativeError)}</td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{t.exact}</th>
              <td>{count < 1e9 ? whole(count) : roughly(count, 5)}</td>
              <td />
            </tr>
          </tfoot>
        </table>
      </ScrollBox>
      <NumberField steppers label="M" {...points} />
      <p class="muted small">
        <RichText text={t.pointsNote(Math.max(n, k * r - n) + 1)} />
      </p>
    </div>
  );
}
