// The coefficients as bars. A tap or the arrow keys choose one.
import type { VNode } from "preact";
import { BarChart, Bars, barsOf } from "../../draw/Bars";
import type { Plot } from "../../draw/Chart";
import { layout } from "../../state";
import { roughly } from "../../words/format";
import { written } from "./Formula";
import type { Layers } from "./layers";
import type { Product } from "./product";
import { words as t } from "./words";

interface CoefficientsProps {
  layers: Layers;
  /** The coefficients, once the bars have settled. */
  values: bigint[];
  product: Product;
  /** Whether what the last factor added has a shade of its own. */
  shaded: boolean;
  onChoose: (total: number) => void;
}

/** The chosen bar's height in digits, and the others' if there is space for all. */
function numbers({ x, y, width, rem }: Plot, values: bigint[], total: number): (VNode | false)[] {
  const allFit = values.every((value) => written(value).length * 0.42 * rem < x(1) - x(0));
  return values.map((value, power) => {
    const chosen = power === total;
    if (!chosen && !(allFit && value !== 0n)) return false;
    const half = chosen ? written(value).length * 0.28 * rem : 0;
    return (
      <text
        key={power}
        class={chosen ? "series-number chosen" : "series-number"}
        x={Math.max(half, Math.min(width - half, x(power)))}
        y={y(Number(value)) + (value < 0n ? 0.95 : -0.35) * rem}
      >
        {written(value)}
      </text>
    );
  });
}

export function Coefficients(props: CoefficientsProps): VNode {
  const { layers, values, product, shaded, onChoose } = props;
  const { total, shown, unsettled = Infinity } = product;
  const [low, high] = layers.range;
  const headroom = (high - low) * (layout.value === "phone" ? 0.24 : 0.14);
  return (
    <BarChart
      label={t.barsLabel(shown)}
      x={{
        domain: [-0.6, shown + 0.6],
        whole: true,
        label: layout.value === "phone" ? undefined : t.power,
        ticks: shown <= 16 ? [...Array(shown + 1).keys()] : undefined,
      }}
      y={{ domain: [low && low - headroom, high + headroom], whole: true, format: roughly }}
      series={
        shaded
          ? [{ bars: layers.old }, { bars: layers.added, class: "series-added" }]
          : [{ bars: barsOf(values.map(Number)) }]
      }
      choice={{ label: t.power, value: total, onChange: onChoose }}
    >
      {(plot) => (
        <>
          {unsettled <= shown && (
            <path class="series-unsettled" d={`M${plot.x(unsettled - 0.5)} 0V${plot.height}`} />
          )}
          <Bars
            plot={plot}
            class="series-cursor"
            bars={[{ at: total, to: Number(values[total] ?? 0) }]}
          />
          <path class="axis-line" d={`M0 ${plot.y(0)}H${plot.width}`} />
          {numbers(plot, values, total)}
        </>
      )}
    </BarChart>
  );
}
