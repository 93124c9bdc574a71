import "./style.css";
import { Dices } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Choice } from "../../controls/Choice";
import { NumberField } from "../../controls/NumberField";
import { Slider } from "../../controls/Slider";
import { limit } from "../../engine/local";
import { View } from "../../frame/View";
import { choiceParam, listParam, nextSeed, numberParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { Draws, SHAPED } from "./Draws";
import { Growth } from "./Growth";
import { words } from "./words";

const params = {
  n: numberParam(300, { min: 1, max: () => limit("BOLTZMANN") }),
  seed: numberParam(1),
  samplers: listParam(choiceParam(SHAPED), [SHAPED[0]]),
  mode: choiceParam(["draw", "grow"]),
};

declare module "../../link/routes" {
  interface Routes {
    shape: QueryOf<typeof params>;
  }
}

const NOTCHES_A_DECADE = 6;
/** Growth is worth watching only if it goes far. */
const LEAST_GROWTH = 100_000;

function sizeAt(notch: number): number {
  return Number((10 ** (notch / NOTCHES_A_DECADE)).toPrecision(2));
}

export default function Shape(): VNode {
  const t = words();
  const [{ n, seed, samplers, mode }, update] = useLink(params);
  const notch = Math.round(Math.log10(n) * NOTCHES_A_DECADE);
  const lastNotch = Math.floor(Math.log10(params.n.bounds()[1]) * NOTCHES_A_DECADE);
  const slideBy = (notches: number) => (): void =>
    update({ n: sizeAt(Math.max(NOTCHES_A_DECADE, Math.min(lastNotch, notch + notches))) });

  return (
    <View text={t.page}>
      <div class="row">
        <Button
          kind="primary"
          icon={Dices}
          label={t.again}
          shortcut="R"
          onClick={() => update({ seed: nextSeed(seed) })}
        />
        <NumberField
          label="n"
          param={params.n}
          value={n}
          width={12}
          onChange={(next) => update({ n: next })}
        />
        <Slider
          label={t.size}
          text={null}
          min={NOTCHES_A_DECADE}
          max={lastNotch}
          value={notch}
          onChange={(next, continuing) => update({ n: sizeAt(next) }, continuing)}
        />
        <Choice
          hideLabel
          label={t.mode}
          options={t.modes}
          value={mode}
          onChange={(next) =>
            update({ mode: next, n: next === "grow" ? Math.max(n, LEAST_GROWTH) : n })
          }
        />
      </div>
      <div class="shape">
        {mode === "grow" ? (
          <Growth n={n} seed={seed} />
        ) : (
          <Draws
            n={n}
            seed={seed}
            samplers={samplers}
            clicker={{ next: slideBy(NOTCHES_A_DECADE), back: slideBy(-NOTCHES_A_DECADE) }}
            onSamplers={(next) => update({ samplers: next })}
          />
        )}
      </div>
    </View>
  );
}
