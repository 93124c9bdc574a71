// A file's cells, with those that count highlighted. Only what is in sight is drawn.
// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot leave out what is out of sight
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid hears the keys
import { Square, SquareCheck } from "lucide";
import type { ComponentChildren, HTMLAttributes, VNode } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import { Icon, MenuItems } from "../../../controls";
import type { Fate, Grid, ReadOptions } from "../../../engine/types";
import { tableWords as t } from "../words";
import { cellActions } from "./actions";
import { cellsOf, changes, idOf } from "./choices";
import { useWindow } from "./useWindow";

export interface TableProps {
  grid: Grid;
  choices: ReadOptions;
  choose: (choices: ReadOptions) => void;
}

type Place = [row: number, column: number];

/**
 * The file's cells count from 0. Before them, across and down, come the headings and the tick
 * boxes.
 */
const [HEAD, TICK] = [-2, -1];
const STEPS: Record<string, Place> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** Moves along the rows or columns, past the ticks if they are on the other side. */
function moved(from: number, by: number, count: number, hasTicks: boolean): number {
  const to = Math.max(HEAD, Math.min(count - 1, from + by));
  return to !== TICK || hasTicks ? to : by > 0 ? 0 : HEAD;
}

export function Cells({ grid, choices, choose }: TableProps): VNode {
  const { box, rows, columns, edges, reveal, ...window } = useWindow(grid);
  const [cursor, setCursor] = useState<Place>([HEAD, 0]);
  const [menu, setMenu] = useState<Element | null>(null);
  const prefix = useId();
  const across = grid.row !== null;
  const change = changes(grid, choices);
  const id = (place: Place): string => `${prefix}-${place.join("_")}`;
  // What was chosen, or is asked about, comes into sight.
  const asked = grid.fates.findIndex((fate) => fate === "doubtful" || fate === "unreadable");
  useLayoutEffect(() => {
    if (across) reveal(grid.lines.indexOf(grid.row ?? 0), asked);
    else reveal(asked, grid.column ?? HEAD);
  }, [asked, grid.column, grid.row, box.current]);

  /**
   * The fate to show with a tick box. A heading or title without a digit gets none: it cannot be
   * counted.
   */
  const fateOf = (at: number): Fate | undefined => {
    const [row, column] = across ? [grid.lines.indexOf(grid.row ?? 0), at] : [at, grid.column ?? 0];
    const fate = grid.fates[at];
    const isWords = () => !choices.tally && !/\d/.test(cellsOf(grid, row)[column] ?? "");
    return (fate === "heading" || fate === "noCount") && isWords() ? undefined : fate;
  };
  const act = ([row, column]: Place): void => {
    setCursor([row, column]);
    const [line, name] = [grid.lines[row], grid.names[column]];
    const ticked = row === TICK ? column : column === TICK ? row : HEAD;
    const fate = fateOf(ticked);
    const isOffered = grid.numeric[column] && (column !== grid.column || choices.tally);
    if (fate) choose(change.count([idOf(grid, ticked)], !["counted", "unreadable"].includes(fate)));
    else if (column === HEAD && line) choose(change.row(line));
    else if (row === HEAD && name && isOffered) choose(change.column(name));
    else if (name) setMenu(document.getElementById(id([row, column])));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    const [down, along] = (event.ctrlKey ? step?.toReversed() : step) ?? [0, 0];
    const next: Place = [
      moved(cursor[0], down ?? 0, grid.rows.length, across),
      moved(cursor[1], along ?? 0, grid.names.length, !across),
    ];
    reveal(...next);
    if (step) setCursor(next);
    else act(next);
  };

  const cell = (place: Place, content: ComponentChildren, more: HTMLAttributes<HTMLDivElement>) => (
    <div
      key={place[1]}
      id={id(place)}
      role="gridcell"
      aria-colindex={place[1] + 3}
      data-cursor={String(place) === String(cursor) || undefined}
      style={
        place[1] < 0
          ? undefined
          : { left: `${edges[place[1]]}rem`, right: `-${edges[place[1] + 1]}rem` }
      }
      onClick={() => act(place)}
      {...more}
    >
      {content}
    </div>
  );
  const tick = (place: Place, at: number): VNode => {
    const fate = fateOf(at);
    const title = fate && `${t.place(across, [idOf(grid, at)])}: ${t.fates[fate]}`;
    const box = fate && <Icon shape={fate === "counted" ? SquareCheck : Square} />;
    return cell(place, box, { class: "tick", title, "aria-label": title });
  };
  const content = (row: number, column: number, texts: string[]): VNode => {
    if (row === TICK) return tick([row, column], column);
    const isRead = across ? grid.lines[row] === grid.row : column === grid.column;
    const fate = isRead && row >= 0 ? grid.fates[across ? column : row] : undefined;
    const text = (row === HEAD ? grid.names : texts)[column]?.slice(0, 200);
    return cell([row, column], text, {
      role: row === HEAD ? "columnheader" : "gridcell",
      class: `${grid.numeric[column] ? "number" : ""} ${fate ?? (isRead ? "read" : "")}`,
      title: fate ? t.fates[fate] : text,
      "aria-selected": fate === "counted" || (isRead && row === HEAD),
    });
  };
  const line = (row: number): VNode => {
    const [texts, number] = [cellsOf(grid, row), grid.lines[row]];
    const isOut =
      !across &&
      grid.fates[row] &&
      !["counted", "doubtful", "unreadable"].includes(grid.fates[row]);
    return (
      <div key={row} role="row" aria-rowindex={row + 3} class={isOut ? "out" : undefined}>
        <div class="gutter">
          {cell([row, HEAD], number, {
            role: number ? "rowheader" : "gridcell",
            class: `line-number ${number === grid.row ? "read" : ""}`,
            title: number ? t.readRow(number) : undefined,
          })}
          {!across && tick([row, TICK], row)}
        </div>
        <div class="cells">{columns.map((column) => content(row, column, texts))}</div>
      </div>
    );
  };
  const isDrawn = (place: number, drawn: number[]): boolean => place < 0 || drawn.includes(place);
  const hasCursor = isDrawn(cursor[0], rows) && isDrawn(cursor[1], columns);
  return (
    <>
      <div
        ref={box}
        class="data-grid scrolls"
        role="grid"
        tabIndex={0}
        aria-label={t.table}
        aria-rowcount={grid.rows.length + 2}
        aria-colcount={grid.names.length + 2}
        aria-activedescendant={hasCursor ? id(cursor) : undefined}
        style={{ "--number": `${window.numberWidth}rem`, "--cells": `${edges.at(-1)}rem` }}
        onScroll={window.onScroll}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: `${window.height}rem` }}>
          <div class="heads">{(across ? [HEAD, TICK] : [HEAD]).map(line)}</div>
          <div style={{ paddingTop: `${window.skipped}rem` }}>{rows.map(line)}</div>
        </div>
      </div>
      {menu && (
        <MenuItems
          label={t.actions}
          anchor={menu}
          items={cellActions(grid, choices, ...cursor).map(([label, next]) => ({
            label,
            action: () => choose(next),
          }))}
          onClose={() => setMenu(null)}
        />
      )}
    </>
  );
}
