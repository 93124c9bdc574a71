// The large diagram that grows as one walker climbs.

import type { VNode } from "preact";
import { Board, BoardCell, CellLabel } from "../../draw/Board";
import { diagramLabel, PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import type { Fraction, LatticeNode } from "../../engine/types";
import { revealed, useAnnouncement } from "../../state";
import { exactChance, fractionText, partitionText } from "../../words/format";
import { Product, Tableau } from "./Tableau";
import type { Walk } from "./useWalk";
import { words as t } from "./words";

/** In the panel's place, until a walker is sent. */
export function NoWalker({ odds }: Walk): VNode {
  const text = odds ? t.selectForOdds : t.waiting;
  useAnnouncement(text);
  return <p class="muted">{text}</p>;
}

export function WalkerPanel(walk: Walk): VNode {
  const { lattice, chances, traffic, trail, player } = walk;
  const number = traffic?.walkers ?? 0;
  const done = Math.floor(player.position);
  const fell = done === trail.nodes.length;
  const here = trail.nodes[done - Number(fell)] ?? 0;
  const { parts, exits, paths } = lattice.nodes[here] as LatticeNode;
  const steps = chances.exits[here]?.map(fractionText) ?? [];
  const arrived = exits.length === 0;
  const corners = new Set(steps).size > 1 ? t.unevenCorners(steps) : t.corners(exits.length);
  const choosing = lattice.tree && exits.length > 1 ? t.coin : corners;
  const text = number === 0 ? t.waiting : fell ? t.fell : arrived ? t.pathChance : choosing;
  const exact = exactChance(chances.nodes[here] as Fraction);
  const inAll = lattice.tree ? t.amongArrivals(exact) : t.allPaths(paths, exact);
  const ofDiagram = revealed(inAll) ?? t.askDiagram(partitionText(parts));
  const spoken = arrived
    ? `${partitionText(parts)}. ${text} ${fractionText(walk.trailChance)}. ${ofDiagram}`
    : text;
  useAnnouncement(player.moving ? undefined : spoken);

  const cellToCome = Number(!arrived);
  const [bottom, right] = [
    Math.max(3, parts.length + cellToCome),
    Math.max(3, (parts[0] ?? 0) + cellToCome),
  ];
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
            {text} {arrived && <Product {...walk} />}
            {arrived && <strong class="walk-in-all">{ofDiagram}</strong>}
          </>
        }
      >
        {/* Each walker gets a new board, as one that glides from the last would cut it off. */}
        <Board key={number} extent={{ top: 0, left: 0, bottom, right }} label={diagramLabel(parts)}>
          {!fell &&
            exits.map(({ cell, to }, exit) => (
              <g key={cell.row} class={to === null ? "walk-corner falls" : "walk-corner"}>
                <BoardCell {...cell} />
                <CellLabel
                  {...cell}
                  size={Math.min(17, 60 / (steps[exit]?.length ?? 1))}
                  text={steps[exit] ?? ""}
                />
              </g>
            ))}
          <Tableau path={trail} position={player.position} />
        </Board>
      </Figure>
    </div>
  );
}
