// A selected node under odds: a weight to set for each step that leads on from it.
import { X } from "lucide";
import type { VNode } from "preact";
import { Facts, IconButton, NumberField } from "../../controls";
import { Diagram } from "../../draw/Diagram";
import type { Fraction, LatticeNode } from "../../engine/types";
import { checkWeights, type Odds, oddsParam, weightParam, withWeights } from "../../link/odds";
import { editWork } from "../../link/ownWork";
import type { NumberParam } from "../../link/params";
import { exactChance, fractionText, partitionText } from "../../words/format";
import { WEIGHTS } from "../../work/kinds";
import { levelOf } from "./layout";
import { oneIn } from "./useChances";
import type { Walk } from "./useWalk";
import { words as t } from "./words";

export function OddsPanel(props: Walk & { selected: number; odds: Odds }): VNode {
  const { lattice, chances, selected, odds, draws, update } = props;
  const { parts, level, exits } = lattice.nodes[selected] as LatticeNode;
  const weights = chances.weighted?.weights[selected] ?? [];
  const fields = exits.map(({ to }, exit) => {
    const target = lattice.nodes[to ?? 0] as LatticeNode;
    const changed = (weight: number): number[] =>
      weights.map((old, each) => (each === exit ? weight : old));
    const param: NumberParam = {
      ...weightParam,
      bounds: () => [changed(0).some(Boolean) ? 0 : 1, weightParam.bounds()[1]],
      read: (text) => {
        const weight = weightParam.read(text);
        checkWeights(parts, changed(weight));
        return weight;
      },
    };
    const label = (
      <>
        <Diagram parts={target.parts} cell={7} maxWidth={48} maxHeight={26} decorative />
        <span class="unseen">{t.weightTo(partitionText(target.parts))}</span>
        <span>{fractionText(chances.exits[selected]?.[exit] as Fraction)}</span>
      </>
    );
    return (
      <NumberField
        key={to}
        steppers
        width={1}
        label={label}
        param={param}
        value={weights[exit] ?? 1}
        onChange={(weight) =>
          editWork(WEIGHTS, oddsParam.write(withWeights(odds, lattice, selected, changed(weight))))
        }
      />
    );
  });
  const name = partitionText(parts);
  return (
    <div class="walk-odds stack" key={selected}>
      <h2 class="line">
        {exits.length > 1 ? t.oddsAt(name) : name}
        {draws > 0 && (
          <IconButton kind="quiet" icon={X} label={t.back} onClick={() => update({ p: null })} />
        )}
      </h2>
      {/* In the picture the top row's corner leads furthest to the right. */}
      {exits.length > 1 && <div class="walk-weights">{fields.reverse()}</div>}
      <p class="walk-note muted">{[t.noExit, t.corners(1)][exits.length] ?? t.weights}</p>
      <Facts
        facts={[
          [t.chance, exactChance(chances.nodes[selected] as Fraction), "result"],
          [t.fairShare, exactChance(oneIn(levelOf(lattice, level).count))],
        ]}
      />
    </div>
  );
}
