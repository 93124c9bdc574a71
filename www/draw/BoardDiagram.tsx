import type { VNode } from "preact";
import type { Partition } from "../engine/types";
import { BoardCells } from "./Board";
import { cellCount, cellsOf, type Mark, MOST_CELLS, outlinePath, UNIT } from "./geometry";

interface BoardDiagramProps {
  parts: Partition;
  mark?: (row: number, column: number) => Mark;
}

/** A still diagram on a board: its cells, or its outline if they are too many. */
export function BoardDiagram({ parts, mark }: BoardDiagramProps): VNode {
  if (parts.length > MOST_CELLS || cellCount(parts) > MOST_CELLS)
    return <path class="outline" d={outlinePath(parts, UNIT)} />;
  return <BoardCells cells={cellsOf(parts, mark)} />;
}
