import type { VNode } from "preact";
import { Facts } from "../../controls";
import { Swatch } from "../../draw/Curve";
import { ferrersLink } from "../../draw/Diagram";
import { samplerStroke } from "../../draw/samplerStroke";
import type { SamplerId } from "../../engine/types";
import { resultsHidden, revealed } from "../../state";
import { chance, roughly, whole } from "../../words/format";
import { samplerName } from "../../words/samplers";
import type { Layer } from "./ShapeChart";
import { words as t } from "./words";

export function SamplerLabel({ sampler }: { sampler: SamplerId }): VNode {
  return (
    <>
      <Swatch filled {...samplerStroke(sampler)} />
      {samplerName(sampler)} {sampler === "boltzmann" && t.uniform}
    </>
  );
}

export function OutlineFacts({ sampler, outline }: Layer): VNode | undefined {
  if (!outline) return undefined;
  const { n, largest, length, distance, parts } = outline;
  // While results are hidden every sampler gets this row, or its absence would tell which has no
  // curve.
  const hasGap = distance !== null || resultsHidden.value;
  return (
    <div class="shape-facts small" data-sampler={sampler}>
      <div class="row spread">
        <strong>
          <SamplerLabel sampler={sampler} />
        </strong>
        {parts && <a href={ferrersLink(parts)}>{t.openIt}</a>}
      </div>
      <Facts
        facts={[
          [t.largest, whole(largest)],
          !hasGap && [t.share, chance(largest / n)],
          [t.parts, whole(length)],
          hasGap && [t.distance, revealed(roughly(distance ?? 0, 2)) ?? "?", "result"],
        ]}
      />
    </div>
  );
}
