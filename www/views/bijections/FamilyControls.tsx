import type { VNode } from "preact";
import { NumberField } from "../../controls/NumberField";
import { numberParam } from "../../link/params";
import { type Choices, numberParams } from "./useChoices";
import { words } from "./words";

/** The heading of the pairs, with the numbers that the families depend on. */
export function FamilyControls({ choices: { overview, update } }: { choices: Choices }): VNode {
  const { k } = overview.options;
  return (
    <div class="row bijection-family-controls">
      <h2>{words().allOf}</h2>
      <NumberField
        steppers
        width={1}
        label="n"
        param={numberParam(overview.n, { min: overview.leastN, max: numberParams.n.bounds()[1] })}
        value={overview.n}
        onChange={(n) => update({ n, page: 1 })}
      />
      {k !== undefined && (
        <NumberField
          steppers
          width={1}
          label="k"
          param={numberParams.k}
          value={k}
          onChange={(next) => update({ k: next, page: 1 })}
        />
      )}
    </div>
  );
}
