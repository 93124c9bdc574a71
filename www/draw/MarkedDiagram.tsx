import type { VNode } from "preact";
import type { DiagramProps } from "./Diagram";
import { extentOf, MARKS, type PlacedCell } from "./geometry";

type MarkedDiagramProps = Required<Pick<DiagramProps, "cell" | "maxWidth" | "maxHeight">> & {
  cells: PlacedCell[];
};

/** A small picture of cells that stands beside its text. Marked cells differ in shape too. */
export function MarkedDiagram({ cells, maxWidth, maxHeight, ...props }: MarkedDiagramProps): VNode {
  const { bottom, right } = extentOf(cells);
  const cell = Math.min(props.cell, maxWidth / right, maxHeight / bottom);
  const shape = ({ row, column, mark }: PlacedCell): string => {
    const start = `M${column * 10} ${row * 10}`;
    if (mark === "first") return `${start}m.4 5a4.6 4.6 0 1 0 9.2 0a4.6 4.6 0 1 0-9.2 0`;
    return mark === "second" ? `${start}m5 0 5 5-5 5-5-5z` : `${start}m.6 .6h8.8v8.8h-8.8z`;
  };
  return (
    <svg
      class="diagram"
      viewBox={`0 0 ${right * 10} ${bottom * 10}`}
      style={{ width: `${(right * cell) / 16}rem`, height: `${(bottom * cell) / 16}rem` }}
      preserveAspectRatio="xMinYMid"
      aria-hidden="true"
    >
      {MARKS.map((mark) => {
        const path = cells.filter((each) => each.mark === mark).map(shape);
        return path.length > 0 && <path key={mark} class={`cell ${mark}`} d={path.join("")} />;
      })}
    </svg>
  );
}
