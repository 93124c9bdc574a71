// The counts of two families, as a chart and as a table.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Pager, pageOf } from "../../controls";
import { rulesText } from "../../controls/rules/param";
import { BarChart } from "../../draw/Bars";
import type { Plot } from "../../draw/Chart";
import { Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import type { Contest, Contestant } from "../../engine/types";
import { shortened, superscript, whole } from "../../words/format";
import { familyWords as t } from "./words";

export const SIDES = {
  left: { letter: "A", mark: "first", colour: "var(--first)" },
  right: { letter: "B", mark: "second", colour: "var(--second)" },
};

export type Side = keyof typeof SIDES;

export const BOTH_SIDES = ["left", "right"] as const;

/** A logarithmic scale has no place for 0, so 1 stands this far above the axis. */
const HEIGHT_OF_ONE = 0.3;

const ROWS_A_PAGE = 60;

const heightOf = (count: bigint): number =>
  count === 0n ? 0 : Math.log10(Number(count)) + HEIGHT_OF_ONE;

function rowsOf(contest?: Contest): [n: number, left: bigint, right: bigint][] {
  return contest?.left.map((count, place) => [place + 1, count, contest.right[place] ?? 0n]) ?? [];
}

interface CountProps {
  contest: Contest | undefined;
  /** The one whose members are shown. */
  n: number;
}

interface ChartProps extends CountProps {
  families: Record<Side, Contestant>;
  verdict: string;
  onChoose: (n: number) => void;
}

const nameOf = (family: Contestant): string =>
  family === "selfConjugate" ? t.selfConjugate : rulesText(family.rules);

export function CountChart({ contest, n, families, verdict, onChoose }: ChartProps): VNode {
  const rows = rowsOf(contest);
  const top = Math.max(1.3, ...rows.flatMap(([, ...counts]) => counts.map(heightOf)));
  const stride = Math.ceil(top / 6);
  const powers = Array.from({ length: Math.ceil(top / stride) }, (_, step) => step * stride);
  const tickText = (height: number): string => {
    const power = Math.round(height - HEIGHT_OF_ONE);
    return power > 4 ? `10${superscript(power)}` : whole(10 ** power);
  };
  const series = BOTH_SIDES.map((side) => ({
    bars: (contest?.[side] ?? []).map((count, place) => ({
      at: place + (side === "left" ? 0.8 : 1.2),
      to: heightOf(count),
    })),
    colour: SIDES[side].colour,
    width: 0.4,
    class: "result",
  }));
  const differences = ({ x, y, rem }: Plot): VNode[] =>
    rows
      .filter(([, left, right]) => left !== right)
      .slice(0, x(1) - x(0) > 0.6 * rem ? undefined : 1)
      .map(([each, left, right]) => (
        <text
          key={each}
          class="list-unequal result"
          x={x(each)}
          y={y(Math.max(heightOf(left), heightOf(right))) - 0.3 * rem}
        >
          ≠
        </text>
      ));
  const legend = BOTH_SIDES.map((side) => ({
    filled: true,
    colour: SIDES[side].colour,
    label: `${SIDES[side].letter}: ${shortened(nameOf(families[side]), 50)}`,
  }));
  return (
    <Figure
      name="two-families"
      title={<Legend items={legend} />}
      steady
      caption={verdict}
      csv={() => [["n", "A", "B"], ...rows]}
    >
      <BarChart
        label={`${t.chart} ${verdict}`}
        series={series}
        choice={{ label: "n", value: n, onChange: onChoose }}
        x={{
          domain: [0.4, Math.max(n, rows.length) + 0.6],
          whole: true,
          format: (at) => `n = ${at}`,
        }}
        y={{
          domain: [0, top * 1.1],
          ticks: powers.map((power) => power + HEIGHT_OF_ONE).filter((tick) => tick < top * 1.1),
          format: tickText,
        }}
      >
        {differences}
      </BarChart>
    </Figure>
  );
}

export function CountTable({ contest, n }: CountProps): VNode {
  const [page, setPage] = useState(1);
  const rows = rowsOf(contest);
  return (
    <>
      <Pager count={rows.length} size={ROWS_A_PAGE} page={page} onChange={setPage} />
      <table class="list-table result" aria-label={t.table}>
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
          {pageOf(rows, page, ROWS_A_PAGE).map(([each, left, right]) => (
            <tr key={each} aria-current={each === n || undefined}>
              <th scope="row">{each}</th>
              <td>{whole(left)}</td>
              <td class={left === right ? undefined : "unequal"}>{left === right ? "=" : "≠"}</td>
              <td>{whole(right)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
