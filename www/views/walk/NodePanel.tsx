// A selected node: its exact probability, and the paths that make it up.

import { ChevronLeft, ChevronRight, X } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Facts } from "../../controls/Facts";
import { Tex } from "../../controls/Tex";
import { Board } from "../../draw/Board";
import { PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { extentOf } from "../../draw/geometry";
import { asNumber } from "../../engine/fraction";
import type { Lattice, LatticeNode, LatticePath, Traffic } from "../../engine/types";
import { useAnnouncement } from "../../state/announce";
import { decimal, fractionText, partitionText, roughly, whole } from "../../words/format";
import { levelOf, nodesOf } from "./layout";
import { productTex, Tableau } from "./Tableau";
import { words } from "./words";

export const PATHS_A_PAGE = 24;

export interface Selection {
  place: number;
  node: LatticeNode;
  /** The page of paths that holds the chosen one, and the index of its first. */
  paths: LatticePath[];
  first: number;
  chosen: number;
  choose: (index: number) => void;
}

interface NodePanelProps {
  lattice: Lattice;
  traffic: Traffic | undefined;
  selection: Selection;
  onClose: () => void;
}

/** As a decimal, like the sampler lab's table, and never rounded to nothing. */
function shareText(share: number): string {
  return share < 0.01 ? roughly(share, 2) : decimal(share, 3);
}

export function NodePanel({ lattice, traffic, selection, onClose }: NodePanelProps): VNode {
  const t = words();
  const { place, node, paths, first, chosen, choose } = selection;
  const path = paths[chosen - first] as LatticePath;
  const level = levelOf(lattice, node.level);
  const visits = (at: number): number => traffic?.visits[at] ?? 0;
  const onLevel = nodesOf(lattice, node.level).reduce((sum, [at]) => sum + visits(at), 0);
  const exact = `${fractionText(node.probability)} (${shareText(asNumber(node.probability))})`;
  useAnnouncement(`${t.probability}: ${exact}. ${t.paths}: ${whole(node.paths)}.`);
  const turn = (by: number) => (): void => choose((chosen + by + node.paths) % node.paths);
  return (
    <div class="stack walk-panel">
      <div class="row spread">
        <h2>
          <PartitionLink parts={node.parts} />
        </h2>
        <Button kind="quiet" iconOnly icon={X} label={t.backToWalker} onClick={onClose} />
      </div>
      <Facts
        facts={[
          [lattice.tree ? t.probabilityAmongArrivals : t.probability, exact],
          [t.fairShare, `1/${level.count} (${shareText(1 / level.count)})`],
          onLevel > 0 && [
            t.seen,
            `${whole(visits(place))} (${shareText(visits(place) / onLevel)})`,
          ],
          [t.paths, whole(node.paths)],
          [t.levelPaths, whole(level.paths)],
        ]}
      />
      <Figure
        kind="stage"
        name="path"
        title={
          <div class="walk-pager">
            <Button
              kind="quiet"
              iconOnly
              icon={ChevronLeft}
              label={t.earlier}
              disabled={node.paths === 1}
              onClick={turn(-1)}
            />
            <span role="status">{t.pathNumber(chosen + 1, node.paths)}</span>
            <Button
              kind="quiet"
              iconOnly
              icon={ChevronRight}
              label={t.later}
              disabled={node.paths === 1}
              onClick={turn(1)}
            />
          </div>
        }
        caption={<Tex tex={productTex(path)} />}
      >
        <Board extent={extentOf(path.cells)} label={pathLabel(lattice, path)} largestCell={3}>
          <Tableau path={path} />
        </Board>
      </Figure>
    </div>
  );
}

function pathLabel(lattice: Lattice, path: LatticePath): string {
  return path.nodes.map((node) => partitionText(lattice.nodes[node]?.parts ?? [])).join(" → ");
}

export function PathGallery({
  lattice,
  selection,
}: {
  lattice: Lattice;
  selection: Selection;
}): VNode {
  const t = words();
  const { node, paths, first, chosen, choose } = selection;
  const end = first + paths.length;
  const paged = node.paths > PATHS_A_PAGE;
  const room = {
    width: `${(node.parts[0] ?? 1) * 1.4 + 1}rem`,
    height: `${node.parts.length * 1.4 + 1}rem`,
  };
  return (
    <section class="section stack">
      <h2>{t.pathsTo(partitionText(node.parts), node.paths)}</h2>
      <div class="row">
        <p class="muted">
          {t.order} {node.paths > 1 && t.pathsAddUp(fractionText(node.probability))}{" "}
          {paged && t.showing(first + 1, end)}
        </p>
        {paged && <Button label={t.morePaths} onClick={() => choose(end % node.paths)} />}
      </div>
      <div class="row">
        {[...paths.entries()].map(([offset, path]) => (
          <button
            key={offset}
            type="button"
            class="button walk-path"
            aria-pressed={first + offset === chosen}
            onClick={() => choose(first + offset)}
          >
            <div style={room}>
              <Board extent={extentOf(path.cells)} label={pathLabel(lattice, path)}>
                <Tableau path={path} />
              </Board>
            </div>
            1/{whole(path.oneIn)}
          </button>
        ))}
      </div>
    </section>
  );
}
