import type { VNode } from "preact";
import { Bars, Levels } from "../../draw/Bars";
import { asNumber } from "../../engine/fraction";
import { resultsHidden } from "../../state";
import { chance } from "../../words/format";
import { type Box, type Layout, nodesOf, sum } from "./layout";

/** With fewer walkers the bars show counts, so that the first one does not fill the sky. */
const WALKERS_PER_NODE_FOR_SHARES = 2;

/** Over each node of the top level, the walkers that ended there. */
export function Histogram({ layout, arrivals }: { layout: Layout; arrivals: number[] }): VNode {
  const { lattice, baseline, barWidth, boxes, rem } = layout;
  const total = sum(arrivals);
  const divisor = Math.max(total, Math.min(20, WALKERS_PER_NODE_FOR_SHARES * arrivals.length));
  const bars = nodesOf(lattice, -1).map(([place, { probability }], index) => {
    const count = arrivals[index] ?? 0;
    return { at: (boxes[place] as Box).x, to: count / divisor, count, law: asNumber(probability) };
  });
  const headroom = lattice.tree ? 1.5 : 1.05;
  const tallest = Math.max(...bars.flatMap(({ to, law }) => [to, headroom * law]));
  const y = (share: number): number => baseline - ((baseline - 1.1 * rem) * share) / tallest;
  const plot = { x: (at: number) => at, y };
  const [left = 0, right = 0] = [bars[0]?.at, bars.at(-1)?.at];
  const across = (share: number): string =>
    `M${left - 0.6 * barWidth} ${y(share)}H${right + 0.6 * barWidth}`;
  const laws = bars.map(({ at, law }) => ({ at, to: law }));
  return (
    <g class="walk-histogram">
      <Bars plot={plot} bars={bars} width={barWidth} />
      <path class="axis-line" d={across(0)} />
      <path class="fair" stroke-dasharray="5 4" d={across(1 / bars.length)} />
      <Levels plot={plot} bars={laws} width={1.16 * barWidth} class="result" />
      {bars
        .filter(({ count }) => count > 0 && barWidth > 1.2 * rem)
        .map(({ at, to, count, law }) => {
          const underLaw = !resultsHidden.value && law > to && y(to) - y(law) < 1.2 * rem;
          return (
            <text key={at} x={at} y={y(underLaw ? law : to) - 0.3 * rem}>
              {total < divisor ? count : chance(to, barWidth > 1.9 * rem ? 3 : 2)}
            </text>
          );
        })}
    </g>
  );
}
