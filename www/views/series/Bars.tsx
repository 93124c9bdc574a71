// The coefficients as bars. A click or the arrow keys choose one.
import type { VNode } from "preact";
import { Chart, type Plot } from "../../draw/Chart";
import { roughly, whole } from "../../words/format";
import type { Bar, Frame } from "./layers";
import type { Product } from "./product";
import { words } from "./words";

interface BarsProps {
  frame: Frame;
  /** The coefficients, once the bars have settled. */
  values: bigint[] | undefined;
  product: Product;
  /** Whether what the last factor added has a shade of its own. */
  shaded: boolean;
  label: string;
  onChoose: (total: number) => void;
}

const written = (value: bigint): string =>
  value < 1e12 && value > -1e12 ? whole(value) : roughly(value);

function Marks({
  plot,
  frame,
  values,
  product,
  shaded,
  onChoose,
}: BarsProps & { plot: Plot }): VNode {
  const { x, y, width, height, rem } = plot;
  const { total, shown, unsettled } = product;
  const pitch = x(1) - x(0);
  const thickness = pitch > 3 ? Math.min(pitch * 0.8, 2.6 * rem) : pitch;
  const path = (bars: Bar[]): string =>
    bars
      .filter(({ from, to }) => from !== to)
      .map(
        ({ at, from, to }) =>
          `M${(x(at) - thickness / 2).toFixed(1)} ${y(from).toFixed(1)}V${y(to).toFixed(1)}h${thickness.toFixed(2)}V${y(from).toFixed(1)}z`,
      )
      .join("");
  const roomForAll = values?.every((value) => written(value).length * 0.42 * rem < pitch);
  const number = (value: bigint, power: number): VNode => {
    const half = (written(value).length * 0.55 * rem) / 2;
    return (
      <text
        key={power}
        class={power === total ? "series-number chosen" : "series-number"}
        x={power === total ? Math.max(half, Math.min(width - half, x(power))) : x(power)}
        y={y(Number(value)) + (value < 0n ? 0.95 : -0.35) * rem}
      >
        {written(value)}
      </text>
    );
  };
  const band = Math.max(pitch, 0.5 * rem);
  return (
    <>
      <rect class="series-column" x={x(total) - band / 2} width={band} height={height} />
      {unsettled !== undefined && unsettled <= shown && (
        <path class="series-unsettled" d={`M${x(unsettled - 0.5)} 0V${height}`} />
      )}
      <path class="series-bars" d={path(shaded ? frame.old : [...frame.old, ...frame.added])} />
      {shaded && <path class="series-bars added" d={path(frame.added)} />}
      {values && (
        <path
          class="series-bars chosen"
          d={path([{ at: total, from: 0, to: Number(values[total] ?? 0) }])}
        />
      )}
      <path class="axis-line" d={`M0 ${y(0)}H${width}`} />
      {values?.map(
        (value, power) => ((roomForAll && value !== 0n) || power === total) && number(value, power),
      )}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the slider around it takes the keys */}
      <rect
        class="series-target screen-only"
        width={width}
        height={height}
        onClick={({ currentTarget, clientX }) => {
          const power = Math.round(x.invert(clientX - currentTarget.getBoundingClientRect().left));
          onChoose(Math.max(0, Math.min(shown, power)));
        }}
      />
    </>
  );
}

export function Bars(props: BarsProps): VNode {
  const { frame, product, label, onChoose } = props;
  const { total, shown } = product;
  const [low, high] = frame.range;
  const headroom = (high - low) * 0.14;
  const keys: Record<string, number> = {
    ArrowLeft: total - 1,
    ArrowDown: total - 1,
    ArrowRight: total + 1,
    ArrowUp: total + 1,
    Home: 0,
    End: shown,
  };
  return (
    <div
      class="series-chart"
      role="slider"
      tabIndex={0}
      aria-label={words().power}
      aria-valuemin={0}
      aria-valuemax={shown}
      aria-valuenow={total}
      onKeyDown={(event) => {
        const next = keys[event.key];
        if (next === undefined || event.altKey) return;
        event.preventDefault();
        onChoose(Math.max(0, Math.min(shown, next)));
      }}
    >
      <Chart
        height="100%"
        label={label}
        x={{
          domain: [-0.6, shown + 0.6],
          whole: true,
          label: words().power,
          ticks: shown <= 16 ? [...Array(shown + 1).keys()] : undefined,
        }}
        y={{
          domain: [low < 0 ? low - headroom : 0, high + headroom],
          whole: true,
          format: (tick) => roughly(tick),
        }}
      >
        {(plot) => <Marks {...props} plot={plot} />}
      </Chart>
    </div>
  );
}
