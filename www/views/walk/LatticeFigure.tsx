// The lattice with its legend, and the tally of its walkers.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { plainText, RichText } from "../../controls";
import { Legend } from "../../draw/Curve";
import { Figure } from "../../draw/Figure";
import { limit } from "../../engine/local";
import type { Fraction, OddsLaw } from "../../engine/types";
import { isFair, nudge } from "../../lab/nudge";
import { revealed, useAnnouncement } from "../../state";
import { language } from "../../words/catalogue";
import { briefChance, partitionText } from "../../words/format";
import { GAP_COLOUR } from "./Histogram";
import { LatticePicture } from "./LatticePicture";
import { nodesOf, sum } from "./layout";
import { FIRST_PUZZLE, tabOf } from "./useTabs";
import type { Walk } from "./useWalk";
import { words as t } from "./words";

function verdictOf({ lattice, n, odds }: Walk, law: OddsLaw): string {
  const hasPrice = odds && tabOf(odds) === "fair" && n >= FIRST_PUZZLE;
  if (hasPrice) return t.price(n, lattice.nodes.length);
  const goOn = isFair(law) && n < limit("LATTICE") ? ` ${t.goOn}` : "";
  return nudge(lattice, law) + goOn;
}

export function LatticeFigure(walk: Walk): VNode {
  const { lattice, chances, traffic, trail, player, selected, draws } = walk;
  const top = nodesOf(lattice, -1);
  const onTheWay = selected === undefined && player.position < player.last;
  const arrivals = top.map(
    ([at]) => (traffic?.visits[at] ?? 0) - Number(onTheWay && at === trail.nodes.at(-1)),
  );
  const tally = t.arrived(sum(arrivals), (traffic?.walkers ?? 0) - Number(onTheWay));
  useAnnouncement(onTheWay || traffic?.walkers !== draws ? undefined : tally);
  const law = chances.weighted?.law;
  const verdict = useMemo(() => law && verdictOf(walk, law), [law, language.value]);
  useAnnouncement(verdict && revealed(plainText(verdict)));
  const gap = law && briefChance(law.gaps.at(-1) as Fraction);
  const exact = [
    { label: <RichText text={t.exact} />, colour: "var(--ink)" },
    ...(gap ? [{ label: <RichText text={t.gap(gap)} />, colour: GAP_COLOUR, filled: true }] : []),
  ];
  const walkers = {
    label: <strong data-tally>{tally}</strong>,
    colour: "var(--cell)",
    filled: true,
  };
  const legend = [
    ...(law && draws === 0 ? [] : [walkers]),
    { label: <RichText text={t.fair(top.length)} />, colour: "var(--second)", dash: "5 4" },
    ...(revealed(exact) ?? []),
  ];
  const csv = () => {
    const rows = top.map(([place, { parts, paths }], index) => {
      const { numerator, denominator } = chances.nodes[place] as Fraction;
      return [partitionText(parts), arrivals[index] ?? 0, paths, numerator, denominator];
    });
    return [t.csv, ...rows];
  };
  const caption = law && (
    <span class={revealed(isFair(law)) ? "walk-verdict fair" : "walk-verdict"}>
      <RichText text={revealed(verdict) ?? t.isItFair} />
    </span>
  );
  return (
    <Figure name="lattice" title={<Legend items={legend} />} caption={caption} steady csv={csv}>
      <LatticePicture {...walk} arrivals={arrivals} onTheWay={onTheWay} />
    </Figure>
  );
}
