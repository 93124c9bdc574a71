// The body of a frequency table: a row for each outcome, and in it a bar for each sampler.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Legend } from "../../draw/Curve";
import { PartitionLink } from "../../draw/Diagram";
import type { LabBoard } from "../../engine/types";
import { outcomeText } from "../../lab/outcome";
import { decimal, partitionText, shortened, whole } from "../../words/format";
import { words } from "./words";

/** If any outcome has more parts, all are written with powers. */
const LONGEST_SUM = 7;

export interface Series {
  key: string;
  colour: string;
  draws: number;
  counts: number[] | undefined;
  law: number[] | undefined;
  /** The outcome to point at. */
  latest: number[] | null | undefined;
}

interface FrequencyRowsProps {
  board: LabBoard;
  tuples: boolean;
  series: Series[];
  /** The rows to show, as for `slice`. */
  range?: [number, number];
  /** Writes counts instead of frequencies. */
  counts?: boolean;
}

interface OutcomeProps {
  outcome: number[];
  tuples: boolean;
  powers: boolean;
}

function Outcome({ outcome, tuples, powers }: OutcomeProps): VNode {
  // The table is redrawn many times a second, and this never changes.
  return useMemo(() => {
    if (tuples) return <>{shortened(outcomeText(outcome, true), 28)}</>;
    const text = partitionText(outcome, { powers });
    return (
      <span class="lab-outcome">
        <PartitionLink parts={outcome} show="diagram" cell={6} maxWidth={37} maxHeight={24} />
        <span>{shortened(text, 24)}</span>
      </span>
    );
  }, [outcome, tuples, powers, words()]);
}

export function FrequencyRows(props: FrequencyRowsProps): VNode {
  const { board, series, range = [0, Infinity] } = props;
  const t = words();
  const uniform = 1 / board.cells.length;
  // The scale holds still while counts come in, and fair bars stay large enough to compare.
  const tallest = Math.max(0, ...series.map(({ law = [] }) => Math.max(0, ...law)));
  const scale = Math.min(1, Math.min(3.3 * uniform, Math.max(2.4 * uniform, 1.08 * tallest)));
  const across = (share: number): string => `${Math.min(100, (100 * share) / scale).toFixed(1)}%`;
  const powers = board.cells.some((outcome) => outcome.length > LONGEST_SUM);
  const digits = board.cells.length > 300 ? 5 : 4;

  const cell = ({ key, colour, draws, counts, law, latest }: Series, row: number): VNode => {
    const count = counts?.[row] ?? 0;
    const frequency = draws > 0 ? count / draws : 0;
    const exact = law?.[row];
    const isLatest = latest != null && String(latest) === String(board.cells[row]);
    return (
      <td
        key={key}
        class={isLatest ? "latest" : undefined}
        style={{ "--sampler": colour }}
        title={t.cellDetails(count, exact)}
      >
        <span class="lab-cell">
          <span class="lab-track">
            <span
              class={`lab-bar${frequency > scale ? " cut" : ""}`}
              style={{ width: across(frequency) }}
            />
            <span class="lab-uniform" style={{ left: across(uniform) }} />
            {exact !== undefined && exact <= scale && (
              <span class="lab-law" style={{ left: across(exact) }} />
            )}
          </span>
          <span class="lab-number">
            {props.counts ? whole(count) : draws > 0 ? decimal(frequency, digits) : "–"}
          </span>
        </span>
      </td>
    );
  };

  return (
    <tbody class="lab-rows">
      {board.cells.slice(...range).map((outcome, place) => (
        <tr key={range[0] + place}>
          <th scope="row">
            <Outcome outcome={outcome} tuples={props.tuples} powers={powers} />
          </th>
          {series.map((each) => cell(each, range[0] + place))}
        </tr>
      ))}
    </tbody>
  );
}

/** Names the two marks on the bars. */
export function MarksLegend({ outcomes, law }: { outcomes: number; law: boolean }): VNode {
  const t = words();
  return (
    <div class="row lab-marks">
      <Legend
        items={[{ label: t.uniformLine(outcomes), colour: "var(--ink)", dash: "3 2", width: 1 }]}
      />
      {law && (
        <span class="small">
          <span class="lab-law" /> {t.exactLaw}
        </span>
      )}
    </div>
  );
}
