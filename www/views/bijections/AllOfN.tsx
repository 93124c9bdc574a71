// Both families for one n; for Glaisher's and Sylvester's maps, the two pairings side by side.
import type { VNode } from "preact";
import { NumberField, Pager, Toggle } from "../../controls";
import { Figure } from "../../draw/Figure";
import type { MapMember } from "../../engine/types";
import { useWork } from "../../engine/useJob";
import { Frame } from "../../frame/Frame";
import { numberParam } from "../../link/params";
import { revealed, useAnnouncement, useClicker } from "../../state";
import { bijectionName } from "../../words/bijections";
import { powersKey } from "../../words/powers";
import { onPage, pairsOf, ROWS_A_PAGE } from "./arrange";
import { Families, namesOf, type Paired, textsOf } from "./Families";
import { MapChoice, OptionField, type TabProps } from "./MapChoice";
import { isSameMember, memberText } from "./members";
import { allMaps, type Choices, COMPARED, numberParams } from "./useChoices";
import { words as t } from "./words";

type Play = (member: MapMember, id: string) => void;

function Pairings(props: { choices: Choices; sides: Paired[]; onPlay: Play }): VNode {
  const { choices, sides, onPlay } = props;
  const { n, page } = choices.overview;
  const [one, other] = sides;
  const { left = [], partners = [] } = one?.pairing ?? {};
  const differing = left.flat().filter((_, at) => partners[at] !== other?.pairing.partners[at]);
  const lit = new Set(other && differing.map(({ parts }) => String(parts)));
  const isLit = (member: MapMember): boolean =>
    other
      ? !member.options.inverse && lit.has(String(member.parts))
      : isSameMember(member, choices.input);
  const summary = other
    ? t.differences(differing.length, partners.length)
    : one && t.pairingSummary(partners.length, one.pairs.length - partners.length);
  useAnnouncement(revealed(summary));
  const powers = powersKey(
    sides.flatMap(({ entry, pairs }) =>
      onPage(pairs, page).flatMap((pair) => textsOf(entry, pair)),
    ),
  );
  return (
    <Figure
      tabular
      name={`${sides.map(({ entry }) => entry.id).join("-")}-${n}`}
      caption={revealed(`${summary ?? "\u00a0"} ${powers}`) ?? t.predictPairs}
      csv={() =>
        sides.flatMap((side) => [
          namesOf(side),
          ...side.pairs.map((pair) => textsOf(side.entry, pair, memberText)),
        ])
      }
    >
      <div class="bijection-sides">
        {sides.map((side) => (
          <div key={side.entry.id} class="bijection-families">
            {other && <h2>{bijectionName(side.entry.id)}</h2>}
            <Families
              paired={side}
              page={page}
              isLit={isLit}
              onPlay={(member) => onPlay(member, side.entry.id)}
            />
          </div>
        ))}
      </div>
    </Figure>
  );
}

export function AllOfN({ choices, onPlay, ...frame }: TabProps & { onPlay: Play }): VNode {
  const { entry, compare, update } = choices;
  const { n, leastN, options, page } = choices.overview;
  const ids = compare ? COMPARED : [entry.id];
  const job = useWork([ids, n, options], async (call) => {
    const sides: Paired[] = [];
    for (const each of allMaps().filter(({ id }) => ids.includes(id))) {
      const asked = compare ? each.overview[1] : options;
      const pairing = await call("mapPairing", each.id, n, asked);
      sides.push({ entry: each, n, options: asked, pairing, pairs: pairsOf(pairing) });
    }
    return sides;
  });
  const sides = job.latest?.filter((side) => ids.includes(side.entry.id)) ?? [];
  const [, most] = numberParams.n.bounds();
  const choose = (next: number): void =>
    update({ n: Math.max(leastN, Math.min(most, next)), page: 1, tab: "pairs" });
  useClicker({ next: () => choose(n + 1), back: () => choose(n - 1) });

  return (
    <Frame
      {...frame}
      job={job}
      picture={
        <>
          <MapChoice choices={choices} />
          <Pairings choices={choices} sides={sides} onPlay={onPlay} />
        </>
      }
      controls={
        <>
          <NumberField
            steppers
            width={1}
            label="n"
            param={numberParam(n, { min: leastN, max: most })}
            value={n}
            onChange={choose}
          />
          {options.k !== undefined && <OptionField choices={choices} name="k" />}
          <Pager
            count={revealed(sides[0]?.pairs.length) ?? 0}
            size={ROWS_A_PAGE}
            page={page}
            onChange={(next, continuing) => update({ page: next, tab: "pairs" }, continuing)}
          />
          {choices.canCompare && (
            <Toggle
              label={t.compare(entry.id === "sylvester" ? "Glaisher" : "Sylvester")}
              value={compare}
              onChange={(on) => update({ compare: on, tab: "pairs" })}
            />
          )}
        </>
      }
      more={options.d !== undefined && <OptionField choices={choices} name="d" />}
    />
  );
}
