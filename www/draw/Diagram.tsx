// Small diagrams, for tables, galleries and the lattice.
import type { VNode } from "preact";
import type { Partition } from "../engine/types";
import { linkTo } from "../link/address";
import { partitionInLink } from "../link/params";
import { commonWords } from "../words/common";
import { partitionText, shortened } from "../words/format";
import { powersKey } from "../words/powers";
import { cellCount, cellsPath, outlinePath } from "./geometry";

/** Smaller cells than this, in pixels, blur together; the outline is clearer. */
const SMALLEST_CELL = 2.5;
const MOST_SMALL_CELLS = 600;

export function diagramLabel(parts: Partition): string {
  return commonWords.diagram.diagramOf(shortened(partitionText(parts), 120));
}

interface DiagramPathProps {
  parts: Partition;
  cell: number;
  /** Draws the cells however small they are, for a picture that can be zoomed. */
  detailed?: boolean;
}

/** A diagram inside an SVG of your own, with its corner at the origin. */
export function DiagramPath({ parts, cell, ...rest }: DiagramPathProps): VNode {
  const detailed = rest.detailed ?? (cell >= SMALLEST_CELL && cellCount(parts) <= MOST_SMALL_CELLS);
  return <path class="diagram-cells" d={(detailed ? cellsPath : outlinePath)(parts, cell)} />;
}

export interface DiagramProps {
  parts: Partition;
  /** The side of a cell, in pixels at the normal type size. It shrinks to fit the bounds. */
  cell?: number;
  maxWidth?: number;
  maxHeight?: number;
  /** Hides it from screen readers, where the partition is written beside it. */
  decorative?: boolean;
}

/** Drawn in `--diagram-colour`, which is the accent unless an ancestor sets it. */
export function Diagram(props: DiagramProps): VNode {
  const { parts, maxWidth = 120, maxHeight = 80, decorative } = props;
  const [columns, rows] = [parts[0] ?? 1, parts.length || 1];
  const cell = Math.min(props.cell ?? 9, maxWidth / columns, maxHeight / rows);
  const [width, height] = [Math.max(1, columns * cell), Math.max(1, rows * cell)];
  return (
    <svg
      class="diagram"
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: `${width / 16}rem`, height: `${height / 16}rem` }}
      role="img"
      aria-label={diagramLabel(parts)}
      aria-hidden={decorative}
    >
      <DiagramPath parts={parts} cell={cell} />
    </svg>
  );
}

export function ferrersLink(parts: Partition): string {
  return linkTo("ferrers", { p: partitionInLink(parts) });
}

type PartitionLinkProps = DiagramProps & { show?: "text" | "diagram" | "both" };

/** A partition that opens in the Ferrers view. */
export function PartitionLink({ show = "text", ...diagram }: PartitionLinkProps): VNode {
  const text = show === "diagram" ? "" : shortened(partitionText(diagram.parts));
  return (
    <a
      class={`partition-link ${show}`}
      href={ferrersLink(diagram.parts)}
      title={`${powersKey([text])} ${commonWords.diagram.open}`.trim()}
    >
      {show !== "text" && <Diagram {...diagram} decorative={show === "both"} />}
      {text && <span>{text}</span>}
    </a>
  );
}
