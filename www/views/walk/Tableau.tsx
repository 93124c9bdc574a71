// A path as a diagram whose cells are numbered in the order of building.

import type { VNode } from "preact";
import { Tex } from "../../controls";
import { BoardCell, CellLabel } from "../../draw/Board";
import type { LatticePath } from "../../engine/types";
import { eased } from "../../player/usePlayer";
import { whole } from "../../words/format";

export const oneIn = (count: number): string => (count === 1 ? "1" : `1/${whole(count)}`);

export function Tableau({ path, ...props }: { path: LatticePath; position?: number }): VNode[] {
  const { position = path.cells.length } = props;
  const built = [...path.cells.slice(0, Math.ceil(position)).entries()];
  return built.map(([step, cell]) => {
    const scale = eased(position - step);
    const fell = step + 1 === path.nodes.length;
    return (
      <g key={step}>
        <BoardCell {...cell} scale={scale} mark={fell ? "problem" : "plain"} />
        {!fell && <CellLabel {...cell} size={22 * scale} class="on-cell" text={step + 1} />}
      </g>
    );
  });
}

/** The path's chance as a product, leaving out the steps that had no choice. */
export function Product({ path }: { path: LatticePath }): VNode {
  const counts = path.choices.filter((count) => count > 1);
  // Many fractions would not fit a line, so they share one bar.
  const below = counts.length > 6 ? [counts.join("\\cdot")] : counts;
  const factors = below.map((each) => `\\tfrac{1}{${each}}`).join("\\cdot") || "1";
  return <Tex tex={counts.length > 1 ? `${factors} = \\tfrac{1}{${path.oneIn}}` : factors} />;
}
