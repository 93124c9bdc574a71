import type { VNode } from "preact";
import { Chart } from "../../draw/Chart";
import { Curve } from "../../draw/Curve";
import { percent } from "../../words/format";
import { words } from "./words";

/** Values rarer than this share of the likeliest are left off the ends of the chart. */
const NEGLIGIBLE = 1e-4;
const MOST_BARS = 120;

export function EntryLaw({ law, height }: { law: number[]; height?: string }): VNode {
  const t = words();
  const tallest = law.reduce((most, share) => Math.max(most, share), 0);
  const visible = (share: number): boolean => share > NEGLIGIBLE * tallest;
  const [first, last] = [law.findIndex(visible), law.findLastIndex(visible)];
  const points = [...law.entries()].slice(first, last + 1);
  return (
    <Chart
      label={t.law}
      height={height}
      x={{ domain: [first - 0.6, last + 0.6], label: t.lawAxes[0], whole: true }}
      y={{
        domain: [0, 1.1 * tallest],
        label: t.lawAxes[1],
        format: (share) => percent(share, Math.max(0, Math.ceil(-Math.log10(tallest * 10)))),
      }}
    >
      {(plot) =>
        points.length > MOST_BARS ? (
          <Curve plot={plot} points={points} colour="var(--cell)" width={3} />
        ) : (
          points.map(([value, share]) => (
            <rect
              key={value}
              class="diagram-cells"
              x={plot.x(value - 0.4)}
              width={plot.x(0.8) - plot.x(0)}
              y={plot.y(share)}
              height={plot.height - plot.y(share)}
            />
          ))
        )
      }
    </Chart>
  );
}
