// The coefficients of z^k·q^n: the ways to make n, split by their number of parts.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Drawing, type Point, Sheet } from "../../draw/Sheet";
import type { Size } from "../../draw/useSize";
import { roughly, superscript, whole } from "../../words/format";
import { words } from "./words";

/** A wider grid shows a window around the chosen column, which moves in jumps. */
const MOST_COLUMNS = 61;
const JUMP = 20;
/** In rem. */
const MARGIN: Point = [2.6, 1.7];
const ROW_HEIGHT = 1.2;

interface GridProps {
  rows: bigint[][];
  total: number;
  length: number | null;
  onChoose: (total: number, length: number | null) => void;
}

const written = (count: bigint): string => (count < 1e7 ? whole(count) : roughly(count, 2));

interface CellsProps {
  rows: bigint[][];
  across: number;
  down: number;
}

function Cells({ rows, across, down }: CellsProps): VNode {
  return useMemo(() => {
    const largest = Math.max(2, ...rows.map((row) => Math.max(...row.map(Number))));
    const cell = (count: bigint, column: number, row: number): VNode => (
      <g key={column}>
        <rect
          x={column * across + 1}
          y={row * down + 1}
          width={across - 2}
          height={down - 2}
          opacity={0.12 + (0.38 * Math.log(Number(count))) / Math.log(largest)}
        />
        <text x={(column + 0.5) * across} y={(row + 0.5) * down}>
          {written(count)}
        </text>
      </g>
    );
    return (
      <g class="series-cells">
        {rows.map((counts, row) =>
          counts.map((count, column) => count > 0n && cell(count, column, row)),
        )}
      </g>
    );
  }, [rows, across, down, words()]);
}

export function Grid({ rows: all, total, length, onChoose }: GridProps): VNode {
  const columns = all[0]?.length ?? 1;
  const first = Math.max(
    0,
    Math.min((Math.floor(total / JUMP) - 1) * JUMP, columns - MOST_COLUMNS),
  );
  const rows = useMemo(
    () => all.map((row) => row.slice(first, first + MOST_COLUMNS)),
    [all, first],
  );
  const count = rows[0]?.length ?? 1;
  const widest = BigInt(Math.max(...rows.map((row) => Math.max(...row.map(Number)))));
  const columnWidth = Math.max(
    count + first > 100 ? 1.9 : 1.55,
    0.6 + 0.43 * written(widest).length,
  );

  const draw = ({ width, height, rem }: Size): Drawing => {
    const [left, top] = [MARGIN[0] * rem, MARGIN[1] * rem];
    const across = Math.min(3.4 * rem, (width - left - 0.5 * rem) / count);
    const down = Math.min(2.2 * rem, (height - top - 0.3 * rem) / rows.length);
    const [x, y] = [left + (total - first) * across, top + (length ?? 0) * down];
    const fullest = rows.findIndex((row) => row[total - first]);
    return {
      marks: (
        <>
          <rect class="series-column" x={x} y={top} width={across} height={down * rows.length} />
          <g transform={`translate(${left} ${top})`}>
            <Cells rows={rows} across={across} down={down} />
          </g>
          <rect
            class="series-cursor"
            x={x}
            y={y}
            width={across}
            height={down * (length === null ? rows.length : 1)}
            rx={3}
          />
        </>
      ),
      pinned: ([scrolledX, scrolledY]) => (
        <g class="series-heads">
          <rect class="series-cover" x={scrolledX} width={left - 2} height={height} />
          {rows.map((_, row) => (
            <text
              key={row}
              class="series-head"
              x={scrolledX + left / 2}
              y={top + (row + 0.5) * down}
            >
              z{superscript(row)}
            </text>
          ))}
          <rect class="series-cover" y={scrolledY} width={width} height={top - 2} />
          {rows[0]?.map((_, column) => (
            <text
              key={column}
              class="series-head"
              x={left + (column + 0.5) * across}
              y={scrolledY + top / 2}
            >
              q{superscript(first + column)}
            </text>
          ))}
          <rect
            class="series-cover"
            x={scrolledX}
            y={scrolledY}
            width={left - 2}
            height={top - 2}
          />
        </g>
      ),
      focus: [x + across / 2, top + ((length ?? Math.max(0, fullest)) + 0.5) * down],
      onPick: ([pickedX, pickedY]) => {
        const [column, row] = [
          Math.floor((pickedX - left) / across),
          Math.floor((pickedY - top) / down),
        ];
        if (column >= 0 && column < count && row < rows.length)
          onChoose(first + column, row < 0 ? null : row);
      },
    };
  };
  const move = ([right, down]: Point): void => {
    const row = Math.min(rows.length - 1, (length ?? -1) + down);
    onChoose(Math.max(0, Math.min(columns - 1, total + right)), row < 0 ? null : row);
  };
  return (
    <Sheet
      label={words().gridLabel}
      least={[MARGIN[0] + 0.5 + count * columnWidth, MARGIN[1] + 0.3 + rows.length * ROW_HEIGHT]}
      onArrow={move}
    >
      {draw}
    </Sheet>
  );
}
