import type { VNode } from "preact";
import { Bars, Levels } from "../../draw/Bars";
import { asNumber } from "../../engine/fraction";
import type { Fraction } from "../../engine/types";
import { resultsHidden } from "../../state";
import { briefChance, chance } from "../../words/format";
import { type Box, type Layout, nodesOf, sum } from "./layout";
import type { Chances } from "./useChances";

export const GAP_COLOUR = "color-mix(in srgb, var(--first) 45%, transparent)";

/**
 * With fewer walkers the bars show counts and not shares, or the first would fill the whole height.
 */
const WALKERS_PER_NODE_FOR_SHARES = 2;

interface HistogramProps {
  layout: Layout;
  chances: Chances;
  arrivals: number[];
}

/** Over each node of the top level, the walkers that ended there. */
export function Histogram({ layout, chances, arrivals }: HistogramProps): VNode {
  const { lattice, baseline, barWidth, boxes, rem } = layout;
  const total = sum(arrivals);
  const divisor = Math.max(total, Math.min(20, WALKERS_PER_NODE_FOR_SHARES * arrivals.length));
  const bars = nodesOf(lattice, -1).map(([place], index) => {
    const exact = chances.nodes[place] as Fraction;
    const count = arrivals[index] ?? 0;
    return { at: (boxes[place] as Box).x, to: count / divisor, count, exact, law: asNumber(exact) };
  });
  const headroom = lattice.tree ? 1.5 : 1.05;
  const fair = 1 / bars.length;
  // Under odds the scale holds still, so that it is the law that moves.
  const least = chances.weighted ? 1.7 * fair : 0;
  const tallest = Math.max(least, ...bars.flatMap(({ to, law }) => [to, headroom * law]));
  const y = (share: number): number => baseline - ((baseline - 1.1 * rem) * share) / tallest;
  const plot = { x: (at: number) => at, y };
  const [left = 0, right = 0] = [bars[0]?.at, bars.at(-1)?.at];
  const across = (share: number): string =>
    `M${left - 0.6 * barWidth} ${y(share)}H${right + 0.6 * barWidth}`;
  const laws = bars.map(({ at, law }) => ({ at, to: law }));
  const gaps = chances.weighted ? laws.map((law) => ({ ...law, from: fair })) : [];
  const spacious = barWidth > 1.9 * rem;
  return (
    <g class="walk-histogram">
      <Bars plot={plot} bars={bars} width={barWidth} />
      <Bars plot={plot} bars={gaps} width={1.16 * barWidth} colour={GAP_COLOUR} class="result" />
      <path class="axis-line" d={across(0)} />
      <path class="fair" stroke-dasharray="5 4" d={across(fair)} />
      <Levels plot={plot} bars={laws} width={1.16 * barWidth} class="result" />
      {(chances.weighted && total === 0 && spacious ? bars : []).map(({ at, exact, law }) => (
        <text key={at} class="result" x={at} y={y(Math.max(law, fair)) - 0.3 * rem}>
          {briefChance(exact)}
        </text>
      ))}
      {bars
        .filter(({ count }) => count > 0 && barWidth > 1.2 * rem)
        .map(({ at, to, count, law }) => {
          const underLaw = !resultsHidden.value && law > to && y(to) - y(law) < 1.2 * rem;
          return (
            <text key={at} x={at} y={y(underLaw ? law : to) - 0.3 * rem}>
              {total < divisor ? count : chance(to, spacious ? 3 : 2)}
            </text>
          );
        })}
    </g>
  );
}
