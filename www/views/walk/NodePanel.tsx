// A selected node: its exact chance, and the paths that make it up.

import { X } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Facts, IconButton, Pager } from "../../controls";
import { Board } from "../../draw/Board";
import { PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { extentOf } from "../../draw/geometry";
import { engine } from "../../engine/local";
import type { Lattice, LatticeNode, LatticePath } from "../../engine/types";
import { layout, resultsHidden, revealed, useAnnouncement } from "../../state";
import { chance, exactChance, fractionText, partitionText, whole } from "../../words/format";
import { levelOf, nodesOf, sum } from "./layout";
import { Product, Tableau } from "./Tableau";
import { oneIn } from "./useChances";
import type { Walk } from "./useWalk";
import { words as t } from "./words";

type NodeProps = Walk & { selected: number };

function PathBoard(props: { lattice: Lattice; path: LatticePath; position?: number }): VNode {
  const stops = props.path.nodes.map((at) => partitionText(props.lattice.nodes[at]?.parts ?? []));
  return (
    <Board extent={extentOf(props.path.cells)} label={stops.join(" → ")} largestCell={2}>
      <Tableau {...props} />
    </Board>
  );
}

function Gallery({ lattice, n, tree, selected, path: chosen, update }: NodeProps): VNode {
  const { parts, paths: count } = lattice.nodes[selected] as LatticeNode;
  const [columns, rows] = [parts[0] ?? 1, parts.length];
  // Two rows of small diagrams fit the column, or one of large ones.
  const across = Math.max(1, Math.min(4, Math.floor(16 / (columns + 1))));
  const size = rows > 3 ? across : 2 * across;
  const page = Math.ceil(chosen / size);
  const first = (page - 1) * size;
  const choose = (index: number): void => update({ path: index + 1 }, true);
  const paths = engine.latticePaths(n, tree, selected, first, first + size);
  return (
    <div class="walk-paths" style={{ "--across": across, "--rows": rows }}>
      {[...paths.entries()].map(([offset, path]) => (
        <button
          key={offset}
          type="button"
          class="button"
          aria-pressed={first + offset + 1 === chosen}
          onClick={() => choose(first + offset)}
        >
          <PathBoard lattice={lattice} path={path} />
          <span class="result">{fractionText(oneIn(path.oneIn))}</span>
        </button>
      ))}
      <Pager count={count} size={size} page={page} onChange={(to) => choose((to - 1) * size)} />
    </div>
  );
}

export function NodePanel(props: NodeProps): VNode {
  const { lattice, traffic, selected, trail, path, player, update } = props;
  const { parts, level, paths, probability } = lattice.nodes[selected] as LatticeNode;
  const all = levelOf(lattice, level);
  const visits = (at: number): number => traffic?.visits[at] ?? 0;
  const onLevel = sum(nodesOf(lattice, level).map(([at]) => visits(at)));
  const frequency = `${chance(visits(selected) / onLevel)} (${whole(visits(selected))})`;
  useAnnouncement(
    revealed(`${t.chance}: ${exactChance(probability)}. ${t.paths}: ${whole(paths)}.`),
  );
  // Draw the paths' diagrams in a later render, so that the tap is answered sooner.
  const [gallery, setGallery] = useState<VNode>();
  useEffect(() => setGallery(<Gallery {...props} />), [trail]);
  const close = (): void => update({ p: null, path: 1 });
  const title = (
    <h2>
      <PartitionLink parts={parts} />
      {layout.value === "phone" && paths > 1 && !resultsHidden.value ? (
        <Pager count={paths} size={1} page={path} onChange={(to) => update({ path: to }, true)} />
      ) : (
        <IconButton kind="quiet" icon={X} label={t.back} onClick={close} />
      )}
    </h2>
  );
  return (
    <>
      <div class="walk-card node">
        <Figure
          name="path"
          title={title}
          caption={
            <Facts
              facts={[
                [t.paths, whole(paths), "result"],
                [lattice.tree ? t.chanceOnArrival : t.chance, exactChance(probability), "result"],
                onLevel > 0 && [t.frequency, frequency],
                [t.fairShare, exactChance(oneIn(all.count))],
              ]}
            />
          }
        >
          {gallery && <PathBoard lattice={lattice} path={trail} position={player.position} />}
        </Figure>
      </div>
      {gallery}
      <p class="walk-note muted">
        {t.order}{" "}
        {revealed(
          <>
            {t.pathChance} <Product {...props} />. {t.levelPaths(all.paths)}
          </>,
        )}
      </p>
    </>
  );
}
