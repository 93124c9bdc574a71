import type { VNode } from "preact";
import { asNumber } from "../../engine/fraction";
import type { Lattice } from "../../engine/types";
import { percent } from "../../words/format";
import { type Box, type Layout, nodesOf } from "./layout";

interface HistogramProps {
  lattice: Lattice;
  layout: Layout;
  /** For each node of the top level, the walkers that ended there. */
  arrivals: number[];
  rem: number;
}

/** With fewer walkers the bars show counts, so that the first one does not fill the sky. */
const WALKERS_PER_NODE_FOR_SHARES = 2;

export function Histogram({ lattice, layout, arrivals, rem }: HistogramProps): VNode {
  const { baseline, barRoom, barWidth, boxes } = layout;
  const top = nodesOf(lattice, -1);
  const total = arrivals.reduce((sum, count) => sum + count, 0);
  const divisor = Math.max(total, Math.min(20, WALKERS_PER_NODE_FOR_SHARES * top.length));
  const tallest = Math.max(
    ...top.map(([, node]) => (lattice.tree ? 1.8 : 1.15) * asNumber(node.probability)),
    ...arrivals.map((count) => count / divisor),
  );
  const labelled = barWidth > 1.9 * rem && total > 0;
  const y = (share: number): number => baseline - ((barRoom - rem) * share) / tallest;
  const edges = [top[0], top.at(-1)].map((each) => (boxes[each?.[0] ?? 0] as Box).x);
  const across = (level: number): string =>
    `M${(edges[0] ?? 0) - 0.7 * barWidth} ${level}H${(edges[1] ?? 0) + 0.7 * barWidth}`;
  const bars = top.map(([place, node], index) => {
    const count = arrivals[index] ?? 0;
    const { x } = boxes[place] as Box;
    return { x, count, end: y(count / divisor), exact: y(asNumber(node.probability)) };
  });
  return (
    <g class="walk-histogram">
      {bars.map(({ x, end }) => (
        <rect
          key={x}
          class="bar"
          x={x - barWidth / 2}
          width={barWidth}
          y={end}
          height={baseline - end}
        />
      ))}
      <path class="axis-line" d={across(baseline)} />
      <path class="fair" d={across(y(1 / top.length))} />
      <path
        class="exact"
        d={bars
          .map(({ x, exact }) => `M${x - 0.58 * barWidth} ${exact}h${1.16 * barWidth}`)
          .join("")}
      />
      {bars
        .filter(({ count }) => labelled && count > 0)
        .map(({ x, count, end, exact }) => (
          <text
            key={x}
            class="bar-label"
            x={x}
            y={(end - exact > 1.2 * rem ? end : Math.min(end, exact)) - 0.3 * rem}
          >
            {total < divisor ? count : percent(count / total)}
          </text>
        ))}
    </g>
  );
}
