// The axis of a histogram of draws, whose bins need not all be equally wide.
import type { VNode } from "preact";
import type { Axis, Plot } from "../draw/Chart";
import type { LabGrouping } from "../engine/types";
import { whole } from "../words/format";

/** A bin with less of the uniform law is shown only once some draw reaches it or goes past it. */
const SLIGHT_SHARE = 5e-4;

/** The first and the last bin that are shown. */
export type Shown = [first: number, last: number];

/** Takes the counts of every sampler, so that all share one axis. */
export function shownBins({ uniform }: LabGrouping, counts: (number[] | undefined)[]): Shown {
  const matters = (share: number, bin: number): boolean =>
    share >= SLIGHT_SHARE || counts.some((each) => each?.[bin]);
  return [uniform.findIndex(matters), uniform.findLastIndex(matters)];
}

export const breaksIn = ({ breaks }: LabGrouping, [first, last]: Shown): number[] =>
  breaks.filter((bin) => first < bin && bin <= last);

/** A tick names the middle of its bin. An outer bin that takes in all the rest says so. */
export function binAxis({ cells }: LabGrouping, [first, last]: Shown, mostTicks: number): Axis {
  const widthOf = (bin: number): number => (cells[bin]?.[1] ?? 0) - (cells[bin]?.[0] ?? 0);
  const format = (bin: number): string => {
    const [least = 0, most = 0] = cells[bin] ?? [];
    if (bin === 0 && widthOf(0) > widthOf(1)) return `≤${whole(most)}`;
    if (bin === cells.length - 1 && widthOf(bin) > widthOf(bin - 1)) return `≥${whole(least)}`;
    return whole(Math.round((least + most) / 2));
  };
  const every = Math.ceil((last - first + 1) / mostTicks);
  const ticks = [...cells.keys()].filter(
    (bin) => first <= bin && bin <= last && (last - bin) % every === 0,
  );
  return { domain: [first - 0.5, last + 0.5], ticks, format };
}

/** A dotted line before each of these bins. */
export function Breaks({ plot: { x, height }, bins }: { plot: Plot; bins: number[] }): VNode {
  const path = bins.map((bin) => `M${x(bin - 0.5)} 0V${height}`).join("");
  return <path class="axis-line" stroke-dasharray="1 3" d={path} />;
}
