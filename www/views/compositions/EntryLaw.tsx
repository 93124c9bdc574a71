// The chance of each value of one entry, in a tuple that is drawn fairly.
import type { VNode } from "preact";
import { BarChart, barsOf } from "../../draw/Bars";
import { words as t } from "./words";

/** Values rarer than this share of the likeliest are left off the ends of the chart. */
const NEGLIGIBLE = 1e-4;
/** About a bar to a pixel; past that, only every so many are drawn. */
const MOST_BARS = 1000;

export function EntryLaw({ law }: { law: number[] }): VNode {
  const tallest = Math.max(...law);
  const visible = (share: number): boolean => share > NEGLIGIBLE * tallest;
  const [first, last] = [law.findIndex(visible), law.findLastIndex(visible)];
  const stride = Math.ceil((last - first + 1) / MOST_BARS);
  const bars = barsOf(law.slice(first, last + 1), first).filter((_, at) => at % stride === 0);
  return (
    <div class="board result">
      <BarChart
        label={t.law}
        x={{ domain: [first - 0.6, last + 0.6], label: t.lawAxes[0], whole: true }}
        y={{ domain: [0, 1.1 * tallest], label: t.lawAxes[1] }}
        series={[{ bars, width: stride > 1 ? stride : undefined }]}
      />
    </div>
  );
}
