// The link's keys, and their controls.
import { Dices } from "lucide";
import type { VNode } from "preact";
import { Button, NumberField, Slider } from "../../controls";
import { limit } from "../../engine/local";
import type { TabsProps } from "../../frame/Tabs";
import { choiceParam, listParam, nextSeed, numberParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import type { Linked, LinkState } from "../../link/useLink";
import { words } from "./words";

export const SHAPED = ["boltzmann", "corner-walk", "plancherel", "slice"] as const;
export type Shaped = (typeof SHAPED)[number];

export const params = {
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

export interface TabProps extends LinkState<typeof params>, Omit<Linked<typeof params>, "state"> {
  tabs: TabsProps<"draw" | "grow">;
}

const NOTCHES_A_DECADE = 6;

/** The largest n that all of them can draw. Each sampler's limit is named after it. */
export function largestN(samplers: Shaped[]): number {
  const limits = samplers.map((sampler) => limit(sampler.toUpperCase().replace("-", "_")));
  return Math.min(params.n.bounds()[1], ...limits);
}

export function DrawAgain({ seed, update, bind }: TabProps): VNode {
  const again = (): void => update({ seed: nextSeed(seed) });
  return (
    <>
      <Button kind="primary" icon={Dices} label={words.again} shortcut="R" onClick={again} />
      <NumberField label="n" width={10} {...bind("n")} />
    </>
  );
}

export function SizeSlider({ n, samplers, update }: TabProps): VNode {
  const sizeAt = (notch: number): number =>
    Number((10 ** (notch / NOTCHES_A_DECADE)).toPrecision(2));
  return (
    <Slider
      label={words.size}
      min={NOTCHES_A_DECADE}
      max={Math.floor(Math.log10(largestN(samplers)) * NOTCHES_A_DECADE)}
      value={Math.round(Math.log10(n) * NOTCHES_A_DECADE)}
      onChange={(notch, continuing) => update({ n: sizeAt(notch) }, continuing)}
    />
  );
}
