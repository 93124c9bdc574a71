// The counts of two families, as a chart and as a table.
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { rulesText } from "../../controls/rules/param";
import { ScrollBox } from "../../controls/ScrollBox";
import { Chart, type Plot } from "../../draw/Chart";
import { Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import type { Contest, Contestant } from "../../engine/types";
import { shortened, superscript, whole } from "../../words/format";
import { familyWords } from "./familyWords";

export const SIDES = {
  left: { letter: "A", mark: "first", colour: "var(--first)" },
  right: { letter: "B", mark: "second", colour: "var(--second)" },
};

export type Side = keyof typeof SIDES;

/** A logarithmic scale has no place for 0, so 1 stands this far above the axis. */
const HEIGHT_OF_ONE = 0.3;

const ROWS_AT_ONCE = 75;

const heightOf = (count: bigint): number =>
  count === 0n ? 0 : Math.log10(Number(count)) + HEIGHT_OF_ONE;

function rowsOf({ left, right }: Contest): [n: number, left: bigint, right: bigint][] {
  return left.map((count, place) => [place + 1, count, right[place] ?? 0n]);
}

interface CountProps {
  contest: Contest;
  /** The one whose members are shown. */
  n: number;
}

interface ChartProps extends CountProps {
  families: Record<Side, Contestant>;
  verdict: string;
  onChoose: (n: number) => void;
}

const nameOf = (family: Contestant): string =>
  family === "selfConjugate" ? familyWords().selfConjugate : rulesText(family.rules);

export function CountChart({ contest, n, families, verdict, onChoose }: ChartProps): VNode {
  const t = familyWords();
  const rows = rowsOf(contest);
  const top = Math.max(1.3, ...[...contest.left, ...contest.right].map(heightOf));
  const stride = Math.ceil(top / 6);
  const powers = Array.from({ length: Math.ceil(top / stride) }, (_, step) => step * stride);
  const tickText = (height: number): string => {
    const power = Math.round(height - HEIGHT_OF_ONE);
    return power > 4 ? `10${superscript(power)}` : whole(10 ** power);
  };
  const marks = ({ x, y, height, rem }: Plot): VNode[] =>
    rows.map(([each, left, right]) => {
      const slot = x(1) - x(0);
      const bar = (count: bigint, side: Side): VNode => (
        <rect
          class={`list-bar-${side}`}
          x={x(each) - (side === "left" ? 0.4 * slot : 0)}
          y={y(heightOf(count))}
          width={0.4 * slot}
          height={height - y(heightOf(count))}
        />
      );
      const isFirst = each === contest.firstDifference;
      return (
        <g
          key={each}
          class={each === n ? "list-column chosen" : "list-column"}
          onPointerDown={() => onChoose(each)}
        >
          <title>{`n = ${each}: ${whole(left)} ${left === right ? "=" : "≠"} ${whole(right)}`}</title>
          <rect class="screen-only" x={x(each - 0.5)} width={slot} height={height} />
          {bar(left, "left")}
          {bar(right, "right")}
          {left !== right && (isFirst || slot > 0.6 * rem) && (
            <text
              class={isFirst ? "list-unequal earliest" : "list-unequal"}
              x={x(each)}
              y={y(Math.max(heightOf(left), heightOf(right))) - 0.3 * rem}
            >
              ≠
            </text>
          )}
        </g>
      );
    });
  const legend = (["left", "right"] as const).map((side) => ({
    filled: true,
    colour: SIDES[side].colour,
    label: `${SIDES[side].letter}: ${shortened(nameOf(families[side]), 50)}`,
  }));
  return (
    <Figure
      kind="stage"
      name="two-families"
      title={<Legend items={legend} />}
      caption={verdict}
      csv={() => [["n", "A", "B"], ...rows]}
    >
      <Chart
        label={`${t.chart} ${verdict}`}
        height="100%"
        x={{ domain: [0.4, rows.length + 0.6], whole: true, label: "n" }}
        y={{
          domain: [0, top * 1.1],
          ticks: powers.map((power) => power + HEIGHT_OF_ONE).filter((tick) => tick < top * 1.1),
          format: tickText,
        }}
      >
        {marks}
      </Chart>
    </Figure>
  );
}

export function CountTable({ contest, n }: CountProps): VNode {
  const t = familyWords();
  // A long table grows in batches, so that it and the chart never make one long task.
  const [length, setLength] = useState(ROWS_AT_ONCE);
  useEffect(() => {
    if (length < contest.left.length) setLength(length + ROWS_AT_ONCE);
  }, [length, contest]);
  return (
    <ScrollBox label={t.table} maxHeight="var(--stage-height)">
      <table class="list-table">
        <thead>
          <tr>
            <th scope="col">
              <var>n</var>
            </th>
            <th scope="col">A</th>
            <th scope="col">
              <span class="unseen">{t.comparison}</span>
            </th>
            <th scope="col">B</th>
          </tr>
        </thead>
        <tbody>
          {rowsOf(contest)
            .slice(0, length)
            .map(([each, left, right]) => (
              <tr
                key={each}
                class={left === right ? undefined : "unequal"}
                aria-current={each === n || undefined}
              >
                <th scope="row">{each}</th>
                <td>{whole(left)}</td>
                <td>{left === right ? "=" : "≠"}</td>
                <td>{whole(right)}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </ScrollBox>
  );
}
