// Both families for one n, beside the animation.
import type { VNode } from "preact";
import { JobStatus } from "../../controls/JobStatus";
import type { MapMember } from "../../engine/types";
import { useWork } from "../../engine/useJob";

import { Families } from "./Families";
import { FamilyControls } from "./FamilyControls";
import { isSameMember } from "./members";
import type { Choices } from "./useChoices";

export function AllOfN({
  choices,
  onPlay,
}: {
  choices: Choices;
  onPlay: (member: MapMember) => void;
}): VNode {
  const { entry, input, predict } = choices;
  const { n, options } = choices.overview;
  // What was asked travels with the answer, so that the last picture can stay up with its words.
  const job = useWork([entry.id, n, options], async (call) => ({
    entry,
    n,
    options,
    pairing: await call("mapPairing", entry.id, n, options),
  }));
  return (
    <section class="stack bijection-all">
      <FamilyControls choices={choices} />
      <JobStatus job={job} />
      {job.latest?.entry === entry && (
        <Families
          {...job.latest}
          page={choices.overview.page}
          onPage={(page) => choices.update({ page })}
          // Lighting the pair would give a prediction away.
          isLit={(member) => !predict && isSameMember(member, input)}
          onPlay={onPlay}
        />
      )}
    </section>
  );
}
