// The fields that several parts of the lab share.
import { Dices } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { NumberField } from "../../controls/NumberField";
import { commonWords } from "../../words/common";
import { type LabLink, params } from "./link";
import { words } from "./words";

export function SizeField({ link: { state, update } }: { link: LabLink }): VNode {
  return (
    <NumberField
      steppers
      label="n"
      param={params.n}
      value={state.n}
      onChange={(n) => update({ n, page: 1, number: 1 })}
    />
  );
}

export function SeedField({ link: { state, update } }: { link: LabLink }): VNode {
  return (
    <div class="row lab-seed">
      <NumberField
        label={commonWords().seed}
        param={params.seed}
        value={state.seed}
        onChange={(seed) => update({ seed })}
      />
      <Button
        iconOnly
        icon={Dices}
        label={words().newSeed}
        onClick={() => update({ seed: 1000 + Math.floor(9000 * Math.random()) })}
      />
    </div>
  );
}
