import type { VNode } from "preact";
import { Facts } from "../../controls/Facts";
import { ferrersLink } from "../../draw/Diagram";
import type { Outline } from "../../engine/types";
import { percent, roughly, whole } from "../../words/format";
import { words } from "./words";

export function OutlineFacts({ outline }: { outline: Outline }): VNode {
  const t = words();
  const { n, largest, length, distance, parts } = outline;
  return (
    <div class="shape-facts">
      <Facts
        facts={[
          [t.largest, whole(largest)],
          distance === null && [t.share, percent(largest / n)],
          [t.length, whole(length)],
          distance !== null && [t.distance, roughly(distance, 2)],
        ]}
      />
      {distance === null && <p class="muted">{t.noCurve}</p>}
      {parts && <a href={ferrersLink(parts)}>{t.openIt}</a>}
    </div>
  );
}
