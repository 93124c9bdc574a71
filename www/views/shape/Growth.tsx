// One walk of Algorithm 2, from a single cell to n.
import type { VNode } from "preact";
import { JobStatus } from "../../controls/JobStatus";
import { useJob } from "../../engine/useJob";
import { Transport } from "../../player/Transport";
import { prefersReducedMotion, usePlayer } from "../../player/usePlayer";
import { useAnnouncement } from "../../state/announce";
import { whole } from "../../words/format";
import { samplerName } from "../../words/samplers";
import { OutlineFacts } from "./OutlineFacts";
import { ShapeChart } from "./ShapeChart";

export function Growth({ n, seed }: { n: number; seed: number }): VNode {
  const job = useJob("shapeGrowth", [n, seed]);
  const pictures = job.value ?? [];
  const player = usePlayer(Math.max(0, pictures.length - 1), {
    subject: job.value,
    autoplay: !prefersReducedMotion(),
    seconds: 0.18,
  });
  const outline = pictures[player.step];
  useAnnouncement(outline && !player.moving ? `n = ${whole(outline.n)}` : undefined);
  return (
    <div class="with-aside">
      <ShapeChart n={outline?.n ?? n} layers={[{ sampler: "corner-walk", outline }]} />
      <div class="stack">
        <Transport player={player} />
        <h2>{samplerName("corner-walk")}</h2>
        {outline && <OutlineFacts outline={outline} />}
        <JobStatus job={job} />
      </div>
    </div>
  );
}
