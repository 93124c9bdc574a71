// A path as a diagram whose cells are numbered in the order of building.

import type { VNode } from "preact";
import { Tex } from "../../controls";
import { BoardCell, CellLabel } from "../../draw/Board";
import type { Fraction, LatticePath } from "../../engine/types";
import { eased } from "../../player/usePlayer";
import { briefChance } from "../../words/format";
import type { Walk } from "./useWalk";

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

const texOf = (factors: Fraction[]): string => {
  const above = factors.map(({ numerator }) => numerator).filter((each) => each > 1n);
  const below = factors.map(({ denominator }) => denominator);
  return `\\tfrac{${above.join("\\cdot") || 1}}{${below.join("\\cdot")}}`;
};

/** The trail's chance as a product, leaving out the steps that had no choice. */
export function Product({ lattice, chances, trail, trailChance }: Walk): VNode {
  const steps = trail.cells
    .map(({ row }, step) => {
      const from = trail.nodes[step] ?? 0;
      const exit = lattice.nodes[from]?.exits.findIndex(({ cell }) => cell.row === row);
      return chances.exits[from]?.[exit ?? 0] as Fraction;
    })
    .filter(({ denominator }) => denominator > 1n);
  const digits = steps.map(({ denominator }) => denominator).join("").length;
  // To fit one line, more than six fractions are written over one bar. With too many digits even
  // for that, only their product is shown.
  if (digits > 11) return <>{briefChance(trailChance)}</>;
  const groups = steps.length > 6 ? [steps] : steps.map((step) => [step]);
  const factors = groups.map(texOf).join("\\cdot") || "1";
  return <Tex tex={steps.length > 1 ? `${factors} = ${texOf([trailChance])}` : factors} />;
}
