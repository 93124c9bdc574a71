// The coefficients of z^k·q^n: the ways to make n, split by their number of parts.

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Drawing, type Point, Sheet } from "../../draw/Sheet";
import type { Size } from "../../draw/useSize";
import { language } from "../../words/catalogue";
import { roughly, superscript, whole } from "../../words/format";
import { words as t } from "./words";

/** Of a grid with more places than this, only what is in sight is drawn. */
const MOST_PLACES = 1000;
/** In rem. */
const [LEFT, TOP, ROW_HEIGHT] = [2.4, 1.5, 1.15];

interface GridProps {
  rows: bigint[][];
  total: number;
  length: number | null;
  onChoose: (total: number, length: number | null) => void;
}

const written = (count: number): string => (count < 1e7 ? whole(count) : roughly(count, 2));

function draw(props: GridProps, largest: number, { width, height, rem }: Size): Drawing {
  const { rows, total, length, onChoose } = props;
  const columns = rows[0]?.length ?? 1;
  const [left, top] = [LEFT * rem, TOP * rem];
  const across = Math.min(6 * rem, (width - left - 0.5 * rem) / columns);
  const down = Math.min(2.2 * rem, (height - top - 0.3 * rem) / rows.length);
  const x = (column: number): number => left + column * across;
  const y = (row: number): number => top + row * down;
  const cellAt = ([atX, atY]: Point): Point => [
    Math.floor((atX - left) / across),
    Math.floor((atY - top) / down),
  ];
  const cell = (column: number, row: number, count: number): VNode => (
    <g key={`${row} ${column}`} class="series-cell">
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
  );
  const within = (from: Point, to: Point): VNode[] => {
    const [[firstColumn, firstRow], [lastColumn, lastRow]] = [cellAt(from), cellAt(to)];
    const cells = [];
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const count = rows[row]?.[column];
        if (count) cells.push(cell(column, row, Number(count)));
      }
    }
    return cells;
  };
  const few = rows.length * columns <= MOST_PLACES;
  const [cursorRow, cursorRows] = length === null ? [0, rows.length] : [length, 1];
  return {
    marks: (
      <>
        <rect class="chosen-band" x={x(total)} y={top} width={across} height={down * rows.length} />
        {few && within([0, 0], [width, height])}
        <path
          class="series-cursor"
          d={`M${x(total)} ${y(cursorRow)}h${across}v${down * cursorRows}h${-across}z`}
        />
      </>
    ),
    marksWithin: few ? undefined : within,
    heads: {
      edge: [left - 2, top - 2],
      top: rows[0]?.map((_, column) => (
        <text key={column} class="small" x={x(column + 0.5)} y={top / 2}>
          q{superscript(column)}
        </text>
      )),
      left: rows.map((_, row) => (
        <text key={row} class="small" x={left / 2} y={y(row + 0.5)}>
          z{superscript(row)}
        </text>
      )),
    },
    focus: [x(total + 0.5), y((length ?? rows.findIndex((row) => row[total])) + 0.5)],
    onPick: (place) => {
      const [column, row] = cellAt(place);
      if (column >= 0 && column < columns && row < rows.length)
        onChoose(column, row < 0 ? null : row);
    },
  };
}

export function Grid(props: GridProps): VNode {
  const { rows, total, length, onChoose } = props;
  // The player renders the stage on every frame, while the grid changes once a step.
  return useMemo(() => {
    const columns = rows[0]?.length ?? 1;
    const largest = Math.max(2, ...rows.map((row) => Math.max(...row.map(Number))));
    const digits = written(Math.min(largest, 1e7 - 1)).length;
    const columnWidth = Math.max(columns > 100 ? 2.1 : 1.55, 0.6 + 0.43 * digits);
    const move = ([right, down]: Point): void => {
      const row = Math.min(rows.length - 1, (length ?? -1) + down);
      onChoose(Math.max(0, Math.min(columns - 1, total + right)), row < 0 ? null : row);
    };
    return (
      <Sheet
        label={t.gridLabel}
        least={[LEFT + 0.5 + columns * columnWidth, TOP + 0.3 + rows.length * ROW_HEIGHT]}
        onArrow={move}
      >
        {(size) => draw(props, largest, size)}
      </Sheet>
    );
  }, [rows, total, length, onChoose, language.value]);
}
