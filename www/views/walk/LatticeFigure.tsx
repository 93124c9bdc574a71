// The lattice with its legend, and the tally of its walkers.
import type { VNode } from "preact";
import { RichText } from "../../controls";
import { Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import { revealed, useAnnouncement } from "../../state";
import { partitionText } from "../../words/format";
import { LatticePicture } from "./LatticePicture";
import { nodesOf, sum } from "./layout";
import type { Walk } from "./useWalk";
import { words as t } from "./words";

export function LatticeFigure(walk: Walk): VNode {
  const { lattice, traffic, trail, player, selected, draws } = walk;
  const top = nodesOf(lattice, -1);
  const onTheWay = selected === undefined && player.position < player.last;
  const arrivals = top.map(
    ([at]) => (traffic?.visits[at] ?? 0) - Number(onTheWay && at === trail.nodes.at(-1)),
  );
  const tally = t.arrived(sum(arrivals), (traffic?.walkers ?? 0) - Number(onTheWay));
  useAnnouncement(onTheWay || traffic?.walkers !== draws ? undefined : tally);
  const legend = [
    { label: <strong data-tally>{tally}</strong>, colour: "var(--cell)", filled: true },
    { label: <RichText text={t.fair(top.length)} />, colour: "var(--second)", dash: "5 4" },
    ...(revealed([{ label: <RichText text={t.exact} />, colour: "var(--ink)" }]) ?? []),
  ];
  const rows = top.map(([, { parts, paths, probability }], index) => [
    partitionText(parts),
    arrivals[index] ?? 0,
    paths,
    probability.numerator,
    probability.denominator,
  ]);
  return (
    <Figure name="lattice" title={<Legend items={legend} />} csv={() => [t.csv, ...rows]}>
      <LatticePicture {...walk} arrivals={arrivals} onTheWay={onTheWay} />
    </Figure>
  );
}
