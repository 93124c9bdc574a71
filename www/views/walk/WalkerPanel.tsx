// The large diagram that grows as one walker climbs.

import type { VNode } from "preact";
import { Board, BoardCell, CellLabel } from "../../draw/Board";
import { diagramLabel, PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import type { LatticeNode } from "../../engine/types";
import { useAnnouncement } from "../../state";
import { partitionText } from "../../words/format";
import { oneIn, Product, Tableau } from "./Tableau";
import type { Walk } from "./useWalk";
import { words as t } from "./words";

export function WalkerPanel({ lattice, traffic, trail, player }: Walk): VNode {
  const number = traffic?.walkers ?? 0;
  const done = Math.floor(player.position);
  const fell = done === trail.nodes.length;
  const { parts, exits } = lattice.nodes[trail.nodes[done - Number(fell)] ?? 0] as LatticeNode;
  const arrived = exits.length === 0;
  const choosing = lattice.tree && exits.length > 1 ? t.coin : t.corners(exits.length);
  const text = number === 0 ? t.waiting : fell ? t.fell : arrived ? t.pathChance : choosing;
  const spoken = arrived ? `${partitionText(parts)}. ${text} ${oneIn(trail.oneIn)}.` : text;
  useAnnouncement(player.moving ? undefined : spoken);

  const room = Number(!arrived);
  const [bottom, right] = [Math.max(3, parts.length + room), Math.max(3, (parts[0] ?? 0) + room)];
  return (
    <div class="walk-card">
      <Figure
        name="walker"
        title={
          <h2>
            {t.walker(Math.max(1, number))}
            {arrived && ": "}
            {arrived && <PartitionLink parts={parts} />}
          </h2>
        }
        caption={
          <>
            {text} {arrived && <Product path={trail} />}
          </>
        }
      >
        <Board extent={{ top: 0, left: 0, bottom, right }} label={diagramLabel(parts)}>
          {!fell &&
            exits.map(({ cell, to }) => (
              <g key={cell.row} class={to === null ? "walk-corner falls" : "walk-corner"}>
                <BoardCell {...cell} />
                <CellLabel {...cell} size={17} text={oneIn(exits.length)} />
              </g>
            ))}
          <Tableau path={trail} position={player.position} />
        </Board>
      </Figure>
    </div>
  );
}
