// One histogram a column, each under the marks of the exact uniform law.
import type { VNode } from "preact";
import { BarChart, Bars, barsOf, Levels } from "../../../draw/Bars";
import type { Plot } from "../../../draw/Chart";
import { Legend } from "../../../draw/Curve";
import type { LabGrouping } from "../../../engine/types";
import { Breaks, binAxis, breaksIn, shownBins } from "../../../lab/bins";
import { cellText } from "../../../lab/outcome";
import { words as labWords } from "../../../lab/words";
import { chance } from "../../../words/format";
import { compareWords as t } from "../words";
import { type Column, frequency, frequencyText } from "./column";
import { Head, type Tallied } from "./Head";

/** The share of a strip's height that its tallest bar takes. */
const FILL = 0.86;

interface StripProps {
  plot: Plot;
  column: Column;
  grouping: LabGrouping;
  /** Where its baseline lies on the y axis. */
  base: number;
}

function Strip({ plot, column, grouping, base }: StripProps): VNode {
  const { x, width, rem } = plot;
  const shares = grouping.cells.map((_, bin) => frequency(column, bin));
  const [tallest, fair] = [Math.max(...shares), Math.max(...grouping.uniform)];
  const y = (share: number): number =>
    plot.y(base + (FILL * share) / Math.max(tallest, 1.15 * fair));
  const peak = shares.indexOf(tallest);
  const side = x(peak) > width / 2 ? -1 : 1;
  const told = grouping.cells.map(
    (cell, bin) => `${cellText(grouping, cell, false)}: ${frequencyText(column, bin)}`,
  );
  return (
    <g>
      <desc>{`${column.name}. ${told.join("; ")}`}</desc>
      <line class="axis-line" x2={width} y1={y(0)} y2={y(0)} />
      <Bars plot={{ x, y }} bars={barsOf(shares)} colour={column.colour} />
      <Levels plot={{ x, y }} bars={barsOf(grouping.uniform)} class="result" />
      {tallest > 2 * fair && (
        <text
          class="tick"
          x={x(peak + side / 2) + 0.3 * side * rem}
          y={y(tallest) + 0.6 * rem}
          text-anchor={side < 0 ? "end" : "start"}
        >
          {chance(tallest, 2)}
        </text>
      )}
    </g>
  );
}

export function Histograms({ grouping, ...props }: Tallied & { grouping: LabGrouping }): VNode {
  const { columns, chosen, onChoose } = props;
  const shown = shownBins(
    grouping,
    columns.map(({ counts }) => counts),
  );
  const breaks = breaksIn(grouping, shown);
  const label = t.measures[grouping.measure];
  const isBlocked = ({ obstacle, draws }: Column): boolean => draws === 0 && obstacle !== undefined;
  return (
    <div class="lab-strips">
      <ul>
        {columns.map((column) => (
          <li key={column.name}>
            <Head {...props} column={column} />
            {isBlocked(column) && <div class="lab-obstacle">{column.obstacle?.reason}</div>}
          </li>
        ))}
      </ul>
      {/* Names the strips in an exported file. */}
      <div class="unseen" aria-hidden="true">
        <Legend
          items={columns.map(({ name, colour }) => ({ label: name, colour, filled: true }))}
        />
      </div>
      <BarChart
        label={t.histogramsLabel(label)}
        x={{
          ...binAxis(grouping, shown, props.brief ? 4 : 7),
          label: breaks.length > 0 ? labWords.withBreaks(label) : label,
        }}
        y={{ domain: [0, columns.length], ticks: [] }}
        series={[]}
        choice={{ label, value: chosen, onChange: onChoose }}
      >
        {(plot) => (
          <>
            <Breaks plot={plot} bins={breaks} />
            {columns.map((column, index) => {
              const strip = { plot, column, grouping, base: columns.length - 1 - index };
              return !isBlocked(column) && <Strip key={column.name} {...strip} />;
            })}
          </>
        )}
      </BarChart>
    </div>
  );
}
