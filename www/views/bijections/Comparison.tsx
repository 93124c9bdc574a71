// Glaisher's and Sylvester's maps side by side: the same two families, paired differently.
import type { VNode } from "preact";
import { JobStatus } from "../../controls/JobStatus";
import type { MapMember } from "../../engine/types";
import { useWork } from "../../engine/useJob";
import { bijectionName } from "../../words/bijections";
import { Families } from "./Families";
import { FamilyControls } from "./FamilyControls";
import { allMaps, type Choices } from "./useChoices";
import { words } from "./words";

const COMPARED = ["glaisher", "sylvester"];

/** Whether the chosen map is one of the two from odd to distinct parts. */
export function isCompared({ entry, overview }: Choices): boolean {
  return COMPARED.includes(entry.id) && (overview.options.d ?? 2) === 2;
}

interface ComparisonProps {
  choices: Choices;
  onPlay: (member: MapMember, id: string) => void;
}

export function Comparison({ choices, onPlay }: ComparisonProps): VNode {
  const { n, page } = choices.overview;
  const job = useWork([COMPARED, n], async (call) => {
    const sides = [];
    for (const entry of allMaps().filter(({ id }) => COMPARED.includes(id))) {
      const [, options] = entry.overview;
      sides.push({ entry, n, options, pairing: await call("mapPairing", entry.id, n, options) });
    }
    return sides;
  });
  const [one, other] = job.latest?.map(({ pairing }) => pairing) ?? [];
  const odd = one?.left.flat() ?? [];
  const differing = odd.filter((_, index) => one?.partners[index] !== other?.partners[index]);
  const lit = new Set(differing.map(({ parts }) => String(parts)));

  return (
    <section class="stack">
      <div class="row">
        <FamilyControls choices={choices} />
        <p role="status">{job.value && words().differences(differing.length, odd.length)}</p>
      </div>
      <JobStatus job={job} />
      <div class="halves">
        {job.latest?.map((side) => (
          <div key={side.entry.id} class="stack">
            <h3>{bijectionName(side.entry.id)}</h3>
            <Families
              {...side}
              page={page}
              onPage={(next) => choices.update({ page: next })}
              isLit={({ parts, options }) => !options.inverse && lit.has(String(parts))}
              onPlay={(member) => onPlay(member, side.entry.id)}
            />
          </div>
        ))}
      </div>
    </section>
  );
}
