// The coefficients of z^k·q^n: the ways to make n, split by their number of parts.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Drawing, type Point, Sheet } from "../../draw/Sheet";
import type { Size } from "../../draw/useSize";
import { roughly, superscript, whole } from "../../words/format";
import { words } from "./words";

/** Of a grid with more numbers than this, only what is in sight is drawn. */
const MOST_CELLS = 800;
/** In rem. */
const MARGIN: Point = [2.6, 1.7];
const ROW_HEIGHT = 1.2;

interface GridProps {
  rows: bigint[][];
  total: number;
  length: number | null;
  onChoose: (total: number, length: number | null) => void;
}

interface Entry {
  row: number;
  column: number;
  count: number;
}

const written = (count: number): string => (count < 1e7 ? whole(count) : roughly(count, 2));

function entriesOf(rows: bigint[][]): Entry[] {
  return rows.flatMap((counts, row) =>
    counts.flatMap((count, column) => (count > 0n ? { row, column, count: Number(count) } : [])),
  );
}

function draw(
  { rows, total, length, onChoose }: GridProps,
  entries: Entry[],
  largest: number,
  { width, height, rem }: Size,
): Drawing {
  const columns = rows[0]?.length ?? 1;
  const [left, top] = [MARGIN[0] * rem, MARGIN[1] * rem];
  const across = Math.min(6 * rem, (width - left - 0.5 * rem) / columns);
  const down = Math.min(2.2 * rem, (height - top - 0.3 * rem) / rows.length);
  const x = (column: number): number => left + column * across;
  const y = (row: number): number => top + row * down;

  const cells = (shown: Entry[]): VNode => (
    <g class="series-cells">
      {shown.map(({ row, column, count }) => (
        <g key={`${row} ${column}`}>
          <rect
            x={x(column) + 1}
            y={y(row) + 1}
            width={across - 2}
            height={down - 2}
            opacity={(0.12 + (0.38 * Math.log(count)) / Math.log(largest)).toFixed(2)}
          />
          <text x={x(column + 0.5)} y={y(row + 0.5)}>
            {written(count)}
          </text>
        </g>
      ))}
    </g>
  );
  const within = ([fromX, fromY]: Point, [toX, toY]: Point): VNode =>
    cells(
      entries.filter(
        ({ row, column }) =>
          x(column + 1) > fromX && x(column) < toX && y(row + 1) > fromY && y(row) < toY,
      ),
    );
  const few = entries.length <= MOST_CELLS;
  const firstFilled = Math.max(
    0,
    rows.findIndex((row) => row[total]),
  );
  return {
    marks: (
      <>
        <rect
          class="series-column"
          x={x(total)}
          y={top}
          width={across}
          height={down * rows.length}
        />
        {few && cells(entries)}
        <rect
          class="series-cursor"
          x={x(total)}
          y={y(length ?? 0)}
          width={across}
          height={down * (length === null ? rows.length : 1)}
          rx={3}
        />
      </>
    ),
    marksWithin: few ? undefined : within,
    heads: {
      edge: [left - 2, top - 2],
      top: rows[0]?.map((_, column) => (
        <text key={column} class="series-head" x={x(column + 0.5)} y={top / 2}>
          q{superscript(column)}
        </text>
      )),
      left: rows.map((_, row) => (
        <text key={row} class="series-head" x={left / 2} y={y(row + 0.5)}>
          z{superscript(row)}
        </text>
      )),
    },
    focus: [x(total + 0.5), y((length ?? firstFilled) + 0.5)],
    onPick: ([pickedX, pickedY]) => {
      const [column, row] = [
        Math.floor((pickedX - left) / across),
        Math.floor((pickedY - top) / down),
      ];
      if (column >= 0 && column < columns && row < rows.length)
        onChoose(column, row < 0 ? null : row);
    },
  };
}

export function Grid(props: GridProps): VNode {
  const { rows, total, length, onChoose } = props;
  const t = words();
  const entries = useMemo(() => entriesOf(rows), [rows]);
  // The player renders the stage on every frame, while the grid changes once a step.
  return useMemo(() => {
    const columns = rows[0]?.length ?? 1;
    const largest = entries.reduce((most, { count }) => Math.max(most, count), 2);
    const columnWidth = Math.max(
      columns > 100 ? 2.1 : 1.55,
      0.6 + 0.43 * written(Math.min(largest, 1e7 - 1)).length,
    );
    const move = ([right, down]: Point): void => {
      const row = Math.min(rows.length - 1, (length ?? -1) + down);
      onChoose(Math.max(0, Math.min(columns - 1, total + right)), row < 0 ? null : row);
    };
    return (
      <Sheet
        label={t.gridLabel}
        least={[
          MARGIN[0] + 0.5 + columns * columnWidth,
          MARGIN[1] + 0.3 + rows.length * ROW_HEIGHT,
        ]}
        onArrow={move}
      >
        {(size) => draw(props, entries, largest, size)}
      </Sheet>
    );
  }, [entries, total, length, onChoose, t]);
}
