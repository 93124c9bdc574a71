// A row for each outcome, and in it a bar for each column; or else the columns' statistics.
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { RichText } from "../../../controls";
import { Diagram } from "../../../draw/Diagram";
import type { LabGrouping } from "../../../engine/types";
import { outcomeText } from "../../../lab/outcome";
import { resultsHidden } from "../../../state";
import { partitionText, shortened } from "../../../words/format";
import { compareWords as t } from "../words";
import { barText, type Column, frequency } from "./column";
import { Head, type Tallied } from "./Head";

/** If any outcome has more parts, all are written with powers. */
const LONGEST_SUM = 7;

export interface TableProps extends Tallied {
  grouping: LabGrouping;
  tuples: boolean;
  /** The cells of the grouping that are on this page. */
  rows: number[];
  /** Stands above the outcomes. */
  corner?: ComponentChildren;
  /** If set, a tap on a row counts it instead of selecting it. */
  onCount?: (row: number) => void;
}

function Outcome({ parts, text }: { parts: number[] | undefined; text: string }): VNode {
  // The table is redrawn many times a second, and this never changes.
  return useMemo(
    () => (
      <>
        {parts && <Diagram decorative parts={parts} cell={6} maxWidth={24} maxHeight={24} />}
        <span>{shortened(text, 28)}</span>
      </>
    ),
    [text],
  );
}

function Rows({ grouping, columns, rows, tuples, chosen, onChoose, ...props }: TableProps): VNode {
  const uniform = 1 / grouping.cells.length;
  // The scale holds still while counts come in, and fair bars stay large enough to compare.
  const tallest = Math.max(0, ...columns.map(({ law = [] }) => Math.max(0, ...law)));
  const steady = Math.min(3.3 * uniform, Math.max(2.4 * uniform, 1.08 * tallest));
  // A favourite must not run off the scale where it has no law, or is the law.
  const favourites = columns.flatMap((column) => rows.map((row) => 1.08 * frequency(column, row)));
  const scale = Math.min(
    1,
    Math.max(steady, ...(columns.some(({ law, exact }) => law && !exact) ? [] : favourites)),
  );
  const across = (share: number): string => `${Math.min(100, (100 * share) / scale).toFixed(1)}%`;
  const powers = grouping.cells.some((outcome) => outcome.length > LONGEST_SUM);

  const digits = new Map(
    columns.map((column) => [column, Math.max(...rows.map((row) => barText(column, row).length))]),
  );

  const cell = (column: Column, row: number): VNode | false => {
    const { name, obstacle, latest } = column;
    if (obstacle && !props.brief && !props.opened && column.draws === 0) {
      return (
        row === rows[0] && (
          <td key={name} class="lab-obstacle" rowSpan={rows.length}>
            {obstacle.reason}
          </td>
        )
      );
    }
    const [share, exact = Infinity] = [frequency(column, row), column.law?.[row]];
    const isLatest = latest != null && String(latest) === String(grouping.cells[row]);
    return (
      <td
        key={name}
        class={isLatest ? "latest" : undefined}
        style={{ "--sampler": column.colour, "--digits": `${digits.get(column)}ch` }}
      >
        <span class="lab-cell line">
          <span class={column.counted || column.exact ? "lab-count" : "lab-number"}>
            {barText(column, row)}
          </span>
          <span class="lab-track">
            <span
              class={`lab-bar${share > scale ? " cut" : ""}`}
              style={{ width: across(share) }}
            />
            <span class="lab-uniform" style={{ left: across(uniform) }} />
            {exact <= scale && !column.exact && !resultsHidden.value && (
              <span class="lab-law" style={{ left: across(exact) }} />
            )}
          </span>
        </span>
      </td>
    );
  };

  return (
    <tbody class="lab-rows" hidden={props.opened !== undefined}>
      {rows.map((row) => {
        const parts = grouping.cells[row] as number[];
        const text = tuples ? outcomeText(parts, true) : partitionText(parts, { powers });
        return (
          <tr
            key={row}
            class={row === chosen ? "chosen" : undefined}
            onClick={() => (props.onCount ?? onChoose)(row)}
          >
            <th scope="row">
              <button
                type="button"
                class="lab-outcome line"
                aria-pressed={props.onCount ? undefined : row === chosen}
              >
                <Outcome parts={tuples ? undefined : parts} text={text} />
              </button>
            </th>
            {columns.map((column) => cell(column, row))}
          </tr>
        );
      })}
    </tbody>
  );
}

/** Narrow columns make way for the one that was tapped. */
function Statistics({ columns, brief, opened }: Tallied): VNode {
  const shown = brief && opened ? [opened] : columns;
  const names = new Set(shown.flatMap(({ statistics = [] }) => statistics.map(([name]) => name)));
  const named = shown === columns ? 1 : Math.ceil(columns.length / 3);
  const span = (columns.length + 1 - named) / shown.length;
  return (
    <tfoot hidden={!opened}>
      {opened?.obstacle && (
        <tr>
          <td class="lab-obstacle" colSpan={columns.length + 1}>
            {opened.obstacle.reason}
          </td>
        </tr>
      )}
      {[...names].map((name) => (
        <tr key={name}>
          <th scope="row" colSpan={named}>
            <RichText text={name} />
          </th>
          {shown.map((column) => {
            const [, value, kind] = column.statistics?.find((fact) => fact[0] === name) ?? [];
            return (
              <td key={column.name} colSpan={span}>
                <span class={kind}>{value ?? "–"}</span>
              </td>
            );
          })}
        </tr>
      ))}
    </tfoot>
  );
}

export function FrequencyTable(props: TableProps): VNode {
  return (
    <table
      class="lab-table"
      aria-label={t.frequencies}
      style={{ "--rows": props.opened ? 0 : props.rows.length }}
    >
      <thead>
        <tr>
          <th scope="col">
            <span class="unseen">{t.measures.outcome}</span>
            {props.corner}
          </th>
          {props.columns.map((column) => (
            <th key={column.name} scope="col">
              <Head {...props} column={column} />
            </th>
          ))}
        </tr>
      </thead>
      <Rows {...props} />
      <Statistics {...props} />
    </table>
  );
}
