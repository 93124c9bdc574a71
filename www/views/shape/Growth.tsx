// One walk of Algorithm 2, from a single cell to n.
import type { VNode } from "preact";
import { useJob } from "../../engine/useJob";
import { Frame } from "../../frame/Frame";
import { Transport } from "../../player/Transport";
import { prefersReducedMotion, usePlayer } from "../../player/usePlayer";
import { useAnnouncement } from "../../state";
import { OutlineFacts } from "./OutlineFacts";
import { ShapeChart } from "./ShapeChart";
import { DrawAgain, type TabProps } from "./settings";
import { words } from "./words";

export function Growth(props: TabProps): VNode {
  const { n, seed, tabs } = props;
  const job = useJob("shapeGrowth", [n, seed]);
  const pictures = job.value ?? [];
  const player = usePlayer(Math.max(0, pictures.length - 1), {
    subject: job.value,
    autoplay: !prefersReducedMotion(),
    seconds: 0.18,
  });
  const outline = pictures[player.step];
  useAnnouncement(outline && !player.moving ? words.cells(outline.n) : undefined);
  const layer = { sampler: "corner-walk", outline } as const;
  const cells = outline?.n ?? n;
  const title = <h2 class="subject">{words.cells(cells)}</h2>;
  return (
    <Frame
      text={words.page}
      tabs={tabs}
      picture={<ShapeChart title={title} n={cells} layers={[layer]} />}
      job={job}
      controls={<DrawAgain {...props} />}
      player={<Transport player={player} />}
      side={<OutlineFacts {...layer} />}
    />
  );
}
