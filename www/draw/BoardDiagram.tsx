import type { VNode } from "preact";
import type { Partition } from "../engine/types";
import { BoardCell } from "./Board";
import { cellCount, cellsOf, type Mark, MOST_CELLS, outlinePath, UNIT } from "./geometry";

interface BoardDiagramProps {
  parts: Partition;
  mark?: (row: number, column: number) => Mark;
}

/** A still diagram on a board: its cells, or its outline if they are too many. */
export function BoardDiagram({ parts, mark }: BoardDiagramProps): VNode {
  if (cellCount(parts) > MOST_CELLS) return <path class="outline" d={outlinePath(parts, UNIT)} />;
  return (
    <g>
      {cellsOf(parts, mark).map((cell) => (
        <BoardCell
          key={`${cell.row} ${cell.column}`}
          row={cell.row}
          column={cell.column}
          mark={cell.mark}
        />
      ))}
    </g>
  );
}
