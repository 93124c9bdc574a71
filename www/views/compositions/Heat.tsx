// A sampler's frequencies against the fair law: on the triangle, or for the last entry.
import { scaleLinear } from "d3-scale";
import type { VNode } from "preact";
import { Chart } from "../../draw/Chart";
import { Curve } from "../../draw/Curve";
import type { LabBoard } from "../../engine/types";
import { percent, whole } from "../../words/format";
import type { TupleSet } from "./Counting";
import { Simplex } from "./Simplex";
import { words } from "./words";

/** From frequency / fair share to a signed strength of colour, in percent. */
const strength = scaleLinear([0.4, 1, 1.6], [-100, 0, 100]).clamp(true);

export function heatColour(ratio: number): string {
  const signed = strength(ratio);
  const hue = signed > 0 ? "var(--first)" : "var(--accent)";
  return `color-mix(in srgb, ${hue} ${Math.round(0.62 * Math.abs(signed))}%, var(--sheet))`;
}

interface FrequencyProps {
  label: string;
  board: LabBoard;
  /** One for each cell of the board; absent before the first draw. */
  frequencies: number[] | undefined;
}

export function HeatTriangle({
  set,
  label,
  board,
  frequencies,
}: FrequencyProps & { set: TupleSet }): VNode {
  return (
    <div style={{ height: "15rem" }}>
      <Simplex n={set.n} bound={set.r} label={label}>
        {({ at, spacing, rem }) =>
          board.cells.map((entries, cell) => {
            const { x, y } = at(entries);
            const ratio = frequencies && (frequencies[cell] ?? 0) / (board.uniform[cell] ?? 1);
            return (
              <g key={String(entries)} class="heat-point" transform={`translate(${x} ${y})`}>
                <title>({entries.join(", ")})</title>
                <circle r={0.47 * spacing} style={{ fill: heatColour(ratio ?? 1) }} />
                {ratio !== undefined && spacing > 1.6 * rem && (
                  <text font-size={0.34 * spacing}>{whole(100 * ratio)}</text>
                )}
              </g>
            );
          })
        }
      </Simplex>
    </div>
  );
}

export function LastEntryBars({
  label,
  board,
  frequencies = [],
  colour,
}: FrequencyProps & { colour: string }): VNode {
  const bins = board.cells.map(([least = 0, most = least]) =>
    least === most ? whole(least) : `${whole(least)}–${whole(most)}`,
  );
  return (
    <Chart
      label={label}
      height="13rem"
      x={{
        domain: [-0.5, bins.length - 0.5],
        label: words().lastEntry,
        whole: true,
        format: (bin) => bins[bin] ?? "",
      }}
      y={{
        domain: [0, 1.15 * Math.max(...board.uniform, ...frequencies)],
        format: (share) => percent(share, 0),
      }}
    >
      {(plot) => (
        <>
          {[...frequencies.entries()].map(([bin, share]) => (
            <rect
              key={bin}
              style={{ fill: colour }}
              x={plot.x(bin - 0.4)}
              width={plot.x(0.8) - plot.x(0)}
              y={plot.y(share)}
              height={plot.height - plot.y(share)}
            />
          ))}
          <Curve
            plot={plot}
            colour="var(--ink)"
            points={board.uniform.flatMap((share, bin): [number, number][] => [
              [bin - 0.5, share],
              [bin + 0.5, share],
            ])}
          />
        </>
      )}
    </Chart>
  );
}
