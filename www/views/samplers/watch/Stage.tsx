// The board on which one draw is played, with what each algorithm adds to the cells.

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Board, BoardCell, BoardLabel, CellLabel, useLine } from "../../../draw/Board";
import { type PlacedCell, UNIT } from "../../../draw/geometry";
import { samplerStroke } from "../../../draw/samplerStroke";
import type { DrawFilm, SamplerId, Spec, TraceStep } from "../../../engine/types";
import { MovingCells } from "../../../player/MovingCells";
import { eased, type Player } from "../../../player/usePlayer";
import { whole } from "../../../words/format";
import { type Layout, layoutOf, placesOnLines } from "./layout";

/** A line of text may be so many cells high before labels crowd each other and are left out. */
const TALLEST_LINE = 1.2;

/** The corners that were not taken, each with its chance. */
function OtherCorners({ step: { rows, choice } }: { step: TraceStep }): VNode[] {
  const others = choice?.options.filter((_, place) => place !== choice.chosen) ?? [];
  const chance = useLine() < TALLEST_LINE && `1/${choice?.total}`;
  return others.map(({ label: [row = 0] }) => (
    <g key={row}>
      <BoardCell row={row} column={rows[row] ?? 0} class="ghost" />
      <CellLabel row={row} column={rows[row] ?? 0} class="faint" text={chance} />
    </g>
  ));
}

function Bars(props: { places: number; bars: number[]; line: number }): VNode[] {
  const { places, bars, line } = props;
  return placesOnLines(places, line).map(({ row, column }, place) => {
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
  });
}

/** A tuple's entries beside their rows, and the line that none may cross. */
function Entries(props: { entries: number[]; length: number; bound?: number }): VNode {
  const { entries, length, bound } = props;
  const line = useLine();
  return (
    <g>
      {Array.from({ length: line < TALLEST_LINE ? length : 0 }, (_, row) => (
        <BoardLabel
          key={row}
          row={row + 0.5}
          column={-0.55 * line}
          class={row < entries.length ? "" : "faint"}
        >
          {row < entries.length ? whole(entries[row] as number) : "?"}
        </BoardLabel>
      ))}
      {bound !== undefined && (
        <>
          <path class="lab-bound" d={`M${bound * UNIT} 0V${length * UNIT}`} />
          <BoardLabel row={length + 0.4 * line} column={bound} class="faint">
            r = {whole(bound)}
          </BoardLabel>
        </>
      )}
    </g>
  );
}

/** Cells that carry their numbers as they bump each other along. */
function NumberedCells({
  frames,
  position,
}: {
  frames: Layout["frames"];
  position: number;
}): VNode[] {
  const cellsAt = (index: number): PlacedCell[] => frames[index]?.cells ?? [];
  const before = new Map(cellsAt(Math.floor(position)).map((cell) => [cell.id, cell]));
  const spacious = useLine() < TALLEST_LINE;
  const share = eased(position % 1);
  return cellsAt(Math.ceil(position)).map((to) => {
    const from = before.get(to.id) ?? to;
    const row = from.row + (to.row - from.row) * share;
    const column = from.column + (to.column - from.column) * share;
    const size = to.mark === "first" ? 26 : 20;
    return (
      <g key={to.id}>
        <BoardCell row={row} column={column} class={to.mark === "second" ? "second" : undefined} />
        <CellLabel
          row={row}
          column={column}
          size={size}
          class="on-cell"
          text={spacious && to.id + 1}
        />
      </g>
    );
  });
}

interface StageProps {
  film: DrawFilm;
  player: Player;
  spec: Spec & { sampler: SamplerId };
  tuples: boolean;
  label: string;
}

export function Stage({ film, player, spec, tuples, label }: StageProps): VNode {
  const { length = 0, maxPart = Infinity } = spec.rules ?? {};
  const layout = useMemo(() => layoutOf(film, spec.n, tuples ? length : 0), [film]);
  const { frames, stock } = layout;
  const step = film.frames[player.step]?.step;
  const bound = maxPart < spec.n ? maxPart : undefined;
  const entries = step?.rows ?? (player.step === frames.length - 1 ? film.outcome : []);
  const { right, bottom } = layout.extent;
  const withBound = { right: Math.max(right, (bound ?? 0) + 1), bottom: bottom + 0.8 };
  const extent = { ...layout.extent, ...(tuples && withBound) };
  const Cells = spec.sampler === "plancherel" ? NumberedCells : MovingCells;
  return (
    <div class="lab-watch" style={{ "--sampler": samplerStroke(spec.sampler).colour }}>
      <Board extent={extent} label={label} margin={[0, tuples ? 1 : 0]}>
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
          <Bars places={step.action.places} bars={step.action.bars} line={film.line} />
        ) : (
          tuples && <Entries entries={entries} length={length} bound={bound} />
        )}
        <Cells frames={frames} position={player.position} />
      </Board>
    </div>
  );
}
