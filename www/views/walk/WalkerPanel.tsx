// The large diagram that grows as one walker climbs.
import type { VNode } from "preact";
import { Tex } from "../../controls/Tex";
import { Board, BoardCell, BoardLabel } from "../../draw/Board";
import { diagramLabel, PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import type { Lattice, LatticeNode, LatticePath } from "../../engine/types";
import { Transport } from "../../player/Transport";
import type { Player } from "../../player/usePlayer";
import { useAnnouncement } from "../../state/announce";
import { partitionText } from "../../words/format";
import { productTex, Tableau } from "./Tableau";
import { words } from "./words";

interface WalkerPanelProps {
  lattice: Lattice;
  number: number;
  path: LatticePath;
  player: Player;
  onNextWalker: () => void;
}

export function WalkerPanel({
  lattice,
  number,
  path,
  player,
  onNextWalker,
}: WalkerPanelProps): VNode {
  const t = words();
  const done = Math.floor(player.position);
  const fell = done === path.nodes.length;
  const { parts, exits } = lattice.nodes[path.nodes[done - Number(fell)] ?? 0] as LatticeNode;
  const arrived = number > 0 && exits.length === 0;
  const choosing = lattice.tree && exits.length > 1 ? t.coin : t.corners(exits.length);
  const outcome = fell ? t.fell : arrived ? t.reached(partitionText(parts)) : choosing;
  const text = number === 0 ? t.waiting : outcome;
  useAnnouncement(player.moving ? undefined : arrived ? `${text} 1/${path.oneIn}.` : text);

  const extent = {
    top: 0,
    left: 0,
    bottom: Math.max(4, parts.length + 1),
    right: Math.max(4, (parts[0] ?? 0) + 1),
  };
  return (
    <div class="stack walk-panel">
      <Figure
        kind="stage"
        name="walker"
        title={
          <h2>
            {number > 0 && t.walker(number)}
            {arrived && (
              <>
                : <PartitionLink parts={parts} />
              </>
            )}
          </h2>
        }
        caption={
          <>
            {text} {arrived && <Tex tex={productTex(path)} />}
          </>
        }
      >
        <Board extent={extent} label={diagramLabel(parts)}>
          {!fell &&
            exits.map(({ cell, to }) => (
              <g key={cell.row} class={to === null ? "walk-corner falls" : "walk-corner"}>
                <BoardCell {...cell} />
                <BoardLabel row={cell.row + 0.5} column={cell.column + 0.5} size={15}>
                  {exits.length === 1 ? "1" : `1/${exits.length}`}
                </BoardLabel>
              </g>
            ))}
          <Tableau path={path} position={player.position} />
        </Board>
      </Figure>
      <Transport player={player} afterEnd={onNextWalker} />
    </div>
  );
}
