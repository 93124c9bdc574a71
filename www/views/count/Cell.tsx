import type { VNode } from "preact";
import type { Point } from "../../draw/Sheet";

interface CellProps {
  centre: Point;
  /** Width and height. */
  size: Point;
  text: string;
  look?: "plain" | "chosen" | "first" | "second" | "visited" | "muted" | "boxed" | "solid";
}

/** One number of a drawn table. */
export function Cell({
  centre: [x, y],
  size: [width, height],
  text,
  look = "plain",
}: CellProps): VNode {
  const bare = look === "plain" || look === "muted";
  return (
    <g class={`count-cell ${look}`}>
      {!bare && <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={4} />}
      <text x={x} y={y}>
        {text}
      </text>
    </g>
  );
}
