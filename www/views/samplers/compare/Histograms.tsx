// One histogram a sampler, each under the outline of the exact uniform law.
import type { VNode } from "preact";
import { Chart, type Plot } from "../../../draw/Chart";
import { Legend } from "../../../draw/Curve";
import { Figure } from "../../../draw/Figure";
import { samplerStroke } from "../../../draw/samplerStroke";
import { useSize } from "../../../draw/useSize";
import type { LabBoard } from "../../../engine/types";
import { findings } from "../../../lab/findings";
import type { SamplerRun } from "../../../lab/LabSession";
import { cellText } from "../../../lab/outcome";
import type { PlannedLab } from "../../../lab/useLab";
import { percent, whole } from "../../../words/format";
import { samplerName } from "../../../words/samplers";
import { csvRows } from "./csv";
import { words } from "./words";

/** The share of a strip's height that its tallest bar takes. */
const FILL = 0.86;
/** The width that is kept for the names, in rem. */
const NAMES = 7.5;

interface StripProps {
  plot: Plot;
  run: SamplerRun;
  board: LabBoard;
  place: number;
  /** Where its baseline lies on the y axis. */
  base: number;
}

function Strip({ plot: { x, y, rem }, run, board, place, base }: StripProps): VNode {
  const draws = run.reading?.draws ?? 0;
  const shares = (run.reading?.boards[place]?.counts ?? []).map((count) => count / (draws || 1));
  const tallest = Math.max(0, ...shares);
  const top = Math.max(tallest, 1.15 * Math.max(...board.uniform));
  const height = (share: number): number => y(base + (FILL * share) / top);
  const outline = board.uniform.map(
    (share, bin) => `V${height(share).toFixed(1)}H${x(bin + 0.5).toFixed(1)}`,
  );
  const { colour } = samplerStroke(run.sampler);
  const peak = shares.indexOf(tallest);
  const onRight = peak > shares.length / 2;
  return (
    <g>
      <line class="axis-line" x2={x(board.cells.length - 0.5)} y1={y(base)} y2={y(base)} />
      <text class="lab-strip-name" y={y(base) - 0.4 * rem} style={{ fill: colour }}>
        {samplerName(run.sampler)}
      </text>
      {shares.map((share, bin) => (
        <rect
          key={bin}
          x={x(bin - 0.44)}
          width={x(0.88) - x(0)}
          y={height(share)}
          height={y(base) - height(share)}
          style={{ fill: colour }}
        >
          <title>{`${cellText(board, board.cells[bin] ?? [], false)}: ${percent(share, 2)}`}</title>
        </rect>
      ))}
      <path class="lab-outline" d={`M${x(-0.5)} ${y(base)}${outline.join("")}V${y(base)}`} />
      {tallest > 2 * Math.max(...board.uniform) && (
        <text
          class="tick lab-peak"
          x={x(peak + (onRight ? -0.5 : 0.5)) + (onRight ? -0.3 : 0.3) * rem}
          y={height(tallest) + 0.6 * rem}
          text-anchor={onRight ? "end" : "start"}
        >
          {percent(tallest, 0)}
        </text>
      )}
    </g>
  );
}

export function Histograms({ lab, place }: { lab: PlannedLab; place: number }): VNode {
  const t = words();
  const board = lab.plan.boards[place] as LabBoard;
  const runs = lab.runs.filter(
    ({ refusal, reading }) => !refusal && (!reading?.hopeless || reading.draws),
  );
  const [box, { width, rem }] = useSize();
  const bins = board.cells.length;
  const every = Math.ceil(bins / (width < 30 * rem ? 4 : 8));
  const ticks = board.cells.flatMap((_, bin) => ((bins - 1 - bin) % every === 0 ? [bin] : []));
  const tickText = (bin: number): string => {
    const [least = 0, most = 0] = board.cells[bin] ?? [];
    if (least === most) return whole(least);
    if (bin === bins - 1) return `≥${whole(least)}`;
    return bin === 0 ? `≤${whole(most)}` : whole(Math.round((least + most) / 2));
  };
  const measure = t.measures[board.measure];
  return (
    <Figure
      name={`histograms-${lab.setting.n}`}
      title={<Legend items={[{ label: t.uniformOutline, colour: "var(--ink)", width: 1.5 }]} />}
      csv={() => csvRows(lab, place)}
    >
      <div ref={box} />
      <Chart
        label={`${t.histogramsLabel(measure)} ${findings(lab.runs)}`}
        height={`${Math.max(16.5, 3.2 * runs.length + 3)}rem`}
        x={{
          domain: [-0.5 - (bins * NAMES) / Math.max(NAMES, width / rem - NAMES - 2.5), bins - 0.5],
          ticks,
          format: tickText,
          label: measure,
        }}
        y={{ domain: [0, Math.max(1, runs.length)], ticks: [] }}
      >
        {(plot) =>
          runs.map((run, index) => (
            <Strip
              key={run.sampler}
              plot={plot}
              run={run}
              board={board}
              place={place}
              base={runs.length - 1 - index}
            />
          ))
        }
      </Chart>
    </Figure>
  );
}
