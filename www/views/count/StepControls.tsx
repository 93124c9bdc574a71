import type { ComponentChildren, VNode } from "preact";
import { NumberField } from "../../controls/NumberField";
import type { NumberParam } from "../../link/params";
import { Transport } from "../../player/Transport";
import type { Player } from "../../player/usePlayer";

interface StepControlsProps {
  n: number;
  param: NumberParam;
  update: (changes: { n: number; step: null }) => void;
  player: Player;
  children?: ComponentChildren;
}

/** The row under a stepped method. A new n opens on its last step. */
export function StepControls({ n, param, update, player, children }: StepControlsProps): VNode {
  return (
    <div class="row">
      <NumberField
        steppers
        label="n"
        param={param}
        value={n}
        onChange={(next) => update({ n: next, step: null })}
      />
      <Transport primary player={player} />
      {children}
    </div>
  );
}
