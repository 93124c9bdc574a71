// A path as a diagram whose cells are numbered in the order of building.
import type { VNode } from "preact";
import { BoardCell, BoardLabel } from "../../draw/Board";
import type { LatticePath } from "../../engine/types";
import { eased } from "../../player/usePlayer";

export function Tableau({
  path,
  position = path.cells.length,
}: {
  path: LatticePath;
  position?: number;
}): VNode {
  const built = [...path.cells.slice(0, Math.ceil(position)).entries()];
  return (
    <g>
      {built.map(([step, { row, column }]) => {
        const scale = eased(position - step);
        const fell = step + 1 === path.nodes.length;
        return (
          <g key={step}>
            <BoardCell row={row} column={column} scale={scale} mark={fell ? "problem" : "plain"} />
            {!fell && (
              <BoardLabel row={row + 0.5} column={column + 0.5} size={19 * scale} class="on-cell">
                {step + 1}
              </BoardLabel>
            )}
          </g>
        );
      })}
    </g>
  );
}

/** The path's probability as a product, leaving out the steps that had no choice. */
export function productTex({ choices, oneIn }: LatticePath): string {
  const factors = choices.filter((count) => count > 1).map((count) => `\\tfrac{1}{${count}}`);
  if (factors.length < 2) return factors[0] ?? "1";
  return `${factors.join("\\cdot")} = \\tfrac{1}{${oneIn}}`;
}
