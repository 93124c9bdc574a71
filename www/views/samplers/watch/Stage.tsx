// The board on which one draw is played, with what each algorithm adds to the cells.
import type { VNode } from "preact";
import { Board, BoardCell, BoardLabel } from "../../../draw/Board";
import { type PlacedCell, UNIT } from "../../../draw/geometry";
import type { Spec, TraceStep } from "../../../engine/types";
import { MovingCells } from "../../../player/MovingCells";
import { eased, type Player } from "../../../player/usePlayer";
import { whole } from "../../../words/format";
import { type Film, type Frame, placeOnLine } from "./frames";

/** The corners that were not taken, each with its chance. */
function OtherCorners({ step: { rows, choice } }: { step: TraceStep }): VNode {
  const others = choice?.options.filter((_, place) => place !== choice.chosen) ?? [];
  return (
    <g>
      {others.map(({ label: [row = 0] }) => (
        <g key={row}>
          <BoardCell row={row} column={rows[row] ?? 0} class="ghost" />
          <BoardLabel row={row + 0.5} column={(rows[row] ?? 0) + 0.5} size={13} class="ghost-plus">
            1/{String(choice?.total)}
          </BoardLabel>
        </g>
      ))}
    </g>
  );
}

function Bars({ places, bars }: { places: number; bars: number[] }): VNode {
  return (
    <g>
      {Array.from({ length: places }, (_, place) => {
        const { row, column } = placeOnLine(place);
        if (!bars.includes(place))
          return <BoardCell key={place} row={row} column={column} scale={0.9} class="ghost" />;
        return (
          <rect
            key={place}
            class="lab-divider"
            x={(column + 0.42) * UNIT}
            y={row * UNIT}
            width={0.16 * UNIT}
            height={UNIT}
            rx={2}
          />
        );
      })}
    </g>
  );
}

/** A tuple's entries beside their rows, and the line that none may cross. */
function Entries({
  entries,
  length,
  bound,
}: {
  entries: number[];
  length: number;
  bound?: number;
}): VNode {
  return (
    <g>
      {Array.from({ length }, (_, row) => (
        <BoardLabel
          size={16}
          key={row}
          row={row + 0.5}
          column={-0.55}
          class={row < entries.length ? "" : "ghost-plus"}
        >
          {row < entries.length ? whole(entries[row] as number) : "?"}
        </BoardLabel>
      ))}
      {bound !== undefined && (
        <>
          <path class="lab-bound" d={`M${bound * UNIT} 0V${length * UNIT}`} />
          <BoardLabel row={length + 0.3} column={bound} size={12} class="ghost-plus">
            r = {whole(bound)}
          </BoardLabel>
        </>
      )}
    </g>
  );
}

/** Cells that carry their numbers as they bump each other along. */
function NumberedCells({ frames, position }: { frames: Frame[]; position: number }): VNode {
  const cellsAt = (index: number): PlacedCell[] => frames[index]?.cells ?? [];
  const before = new Map(cellsAt(Math.floor(position)).map((cell) => [cell.id, cell]));
  const share = eased(position % 1);
  return (
    <g>
      {cellsAt(Math.ceil(position)).map((to) => {
        const from = before.get(to.id) ?? to;
        const row = from.row + (to.row - from.row) * share;
        const column = from.column + (to.column - from.column) * share;
        return (
          <g key={to.id}>
            <BoardCell
              row={row}
              column={column}
              class={to.mark === "second" ? "second" : undefined}
            />
            <BoardLabel
              row={row + 0.5}
              column={column + 0.5}
              size={to.mark === "first" ? 22 : 16}
              class="on-cell"
            >
              {to.id + 1}
            </BoardLabel>
          </g>
        );
      })}
    </g>
  );
}

interface StageProps {
  film: Film;
  player: Player;
  spec: Spec;
  tuples: boolean;
  label: string;
}

export function Stage({ film, player, spec, tuples, label }: StageProps): VNode {
  const { frames, stock } = film;
  const frame = frames[player.step];
  const step = typeof frame?.step === "object" ? frame.step : undefined;
  const { length = 0, maxPart = Infinity } = spec.rules ?? {};
  const bound = maxPart < spec.n ? maxPart : undefined;
  const entries = step?.rows ?? (frame?.step === "done" ? film.outcome : []);
  const { left, right, bottom } = film.extent;
  const extent = tuples
    ? {
        ...film.extent,
        left: left - 1,
        right: Math.max(right, (bound ?? 0) + 1),
        bottom: bottom + 0.5,
      }
    : film.extent;
  const Cells = spec.sampler === "plancherel" ? NumberedCells : MovingCells;
  return (
    <Board extent={extent} label={label}>
      {spec.n > 0 && (
        <rect
          class="lab-stock"
          x={-0.15 * UNIT}
          y={(stock.top - 0.15) * UNIT}
          width={(stock.right + 0.3) * UNIT}
          height={(stock.bottom - stock.top + 0.3) * UNIT}
          rx={8}
        />
      )}
      {step?.action.kind === "addCell" && <OtherCorners step={step} />}
      {step?.action.kind === "placeBar" ? (
        <Bars places={step.action.places} bars={step.action.bars} />
      ) : (
        tuples && <Entries entries={entries} length={length} bound={bound} />
      )}
      <Cells frames={frames} position={player.position} />
    </Board>
  );
}
