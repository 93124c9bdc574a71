// One page of partitions, as tiles to select.
import { Fragment, type VNode } from "preact";
import { pageOf } from "../../controls";
import { Diagram } from "../../draw/Diagram";
import { cellCount } from "../../draw/geometry";
import { useSize } from "../../draw/useSize";
import type { GalleryOrder, GalleryPage, Partition, Rules } from "../../engine/types";
import { partitionText, roughly, shortened, whole } from "../../words/format";
import { words as t } from "./words";

/** A page with the inputs that produced it, so that it can stay up while the next is worked out. */
export interface Shown extends GalleryPage {
  n: number;
  rules: Rules;
  order: GalleryOrder;
}

interface Entry {
  parts: Partition;
  place: bigint;
  group: number;
}

/** In rem: a tile's least width, and its height without the diagram. */
const TILE = { width: 7.2, label: 1.78 };
const CELL = { least: 0.3, largest: 1.6 };
/** The possible numbers of columns. Each divides a page's size, so that its last row is full. */
const COLUMNS = [12, 8, 6, 4, 3, 2];

export function isSame(one: Partition, other: Partition | undefined): boolean {
  return one.length === other?.length && one.every((part, row) => part === other[row]);
}

export function entriesOf({ groups, start, order }: Shown): Entry[] {
  const members = groups.flatMap((each, group) => each.members.map((parts) => ({ parts, group })));
  return members.map((member, step) => ({
    ...member,
    place: start + BigInt(order === "falling" ? -step : step),
  }));
}

/** Neighbours differ in the last digits. */
function placeText(place: bigint): string {
  return place < 1_000_000n ? whole(place) : `…${String(place).slice(-5)}`;
}

/** A sum if it fits. Neighbours differ at the end, so a long partition loses its middle. */
function labelOf(parts: Partition, letters: number): string {
  const sum = partitionText(parts, { powers: false });
  const text = sum.length <= letters ? sum : partitionText(parts, { powers: true });
  // Commas and raised digits are narrow.
  const [sign, most] = text === sum ? ["+", letters] : [", ", letters + 5];
  if (text.length <= most + 2) return text;
  const first = text.slice(0, text.indexOf(sign));
  const ending = text.slice(first.length + sign.length - most);
  return `${first}${sign}…${ending.slice(ending.indexOf(sign))}`;
}

export function labelsOf(shown: Shown, show: GalleryProps["show"]): string[] {
  return entriesOf(shown).map(({ parts }) => labelOf(parts, show === "text" ? 90 : 15));
}

/** One scale for the page, in rem, so that equal sums cover equal areas and all fit if they can. */
function fittingCell({ groups }: Shown, columns: number, width: number, height: number): number {
  const rows = groups.flatMap(({ length, members }) => {
    const tiles = length === null ? members : [[], ...members];
    return Array.from({ length: Math.ceil(tiles.length / columns) }, (_, row) =>
      Math.max(1, ...pageOf(tiles, row + 1, columns).map((parts) => parts.length)),
    );
  });
  const widest = Math.max(...groups.flatMap(({ members }) => members.map(([first = 1]) => first)));
  const fitting = Math.min(width / widest, (height - rows.length * TILE.label) / cellCount(rows));
  return Math.max(CELL.least, Math.min(CELL.largest, fitting));
}

interface GalleryProps {
  shown: Shown;
  show: "diagrams" | "text";
  /** With two, they are tagged A and B. */
  selected: (Partition | undefined)[];
  colourOf: (parts: Partition) => string | undefined;
  onSelect: (parts: Partition) => void;
}

/** The arrow keys move among the tiles, so that the gallery is one stop for the Tab key. */
function moveFocus(event: KeyboardEvent): void {
  const tile = event.currentTarget as HTMLButtonElement;
  const tiles = [...(tile.parentElement?.querySelectorAll("button") ?? [])];
  const column = tiles.filter((each) => each.offsetLeft === tile.offsetLeft);
  const beside = (among: HTMLElement[], step: number): HTMLElement | undefined =>
    among[among.indexOf(tile) + step];
  const targets: Record<string, HTMLElement | undefined> = {
    ArrowLeft: beside(tiles, -1),
    ArrowRight: beside(tiles, 1),
    ArrowUp: beside(column, -1),
    ArrowDown: beside(column, 1),
    Home: tiles[0],
    End: tiles.at(-1),
  };
  if (!(event.key in targets)) return;
  event.preventDefault();
  event.stopPropagation();
  targets[event.key]?.focus();
}

export function Gallery({ shown, show, selected, colourOf, onSelect }: GalleryProps): VNode {
  const entries = entriesOf(shown);
  const [box, { width, height, rem }] = useSize();
  const labels = labelsOf(shown, show);
  const letters = Math.max(...labels.map(({ length }) => length)) + placeText(shown.start).length;
  const least = show === "text" ? 0.5 * letters + 3 : TILE.width;
  const fitting = COLUMNS.find((each) => each * least <= width / rem) ?? 1;
  // A short list gets wider tiles, and so larger diagrams.
  const few = shown.order === "length" ? 5 : 4;
  const columns = entries.length <= 12 ? Math.min(few, fitting) : fitting;
  const space = Math.max(1, width / rem / columns - 1.1);
  const cell = fittingCell(shown, columns, space - 0.8, height / rem - 0.3);
  // If the page does not fit even with the smallest cells, only the tall diagrams shrink further.
  const share = (height / rem - 0.3) / Math.ceil(entries.length / columns) - TILE.label;
  const tallest = cell > CELL.least ? Number.POSITIVE_INFINITY : Math.max(10 * cell, share);
  const tabStop =
    entries.find(({ parts }) => selected.some((each) => isSame(parts, each))) ?? entries[0];

  const tile = (entry: Entry, step: number): VNode => {
    const { parts, place } = entry;
    const tags = ["A", "B"].filter((_, which) => isSame(parts, selected[which]));
    const tag = selected.length > 1 ? tags.join(" ") : "";
    return (
      <button
        key={String(place)}
        type="button"
        class="list-tile"
        style={{ "--diagram-colour": colourOf(parts) }}
        tabIndex={entry === tabStop ? 0 : -1}
        aria-pressed={tags.length > 0}
        title={shortened(partitionText(parts), 200)}
        onClick={() => onSelect(parts)}
        onKeyDown={moveFocus}
      >
        <span class="list-parts">{labels[step]}</span>
        {/* In the order by number of parts a tile's place is not its index, so it shows neither. */}
        {shown.order !== "length" && (
          <span class="list-place muted not-in-step">
            <span class="unseen">, {t.places.rising} </span>
            {placeText(place)}
          </span>
        )}
        {show === "diagrams" && (
          <Diagram
            decorative
            parts={parts}
            cell={16 * cell}
            maxWidth={16 * space}
            maxHeight={16 * tallest}
          />
        )}
        {tag && <span class={`list-tag ${tags[0] === "A" ? "first" : "second"}`}>{tag}</span>}
      </button>
    );
  };

  return (
    <div ref={box} class={`list-gallery scrolls result ${show}`} style={{ "--columns": columns }}>
      {shown.groups.map(({ length, count }, group) => (
        <Fragment key={length}>
          {length !== null && (
            <h3>
              {t.group(length)} <span class="muted">({roughly(count, 9)})</span>
            </h3>
          )}
          {entries.map((entry, step) => entry.group === group && tile(entry, step))}
        </Fragment>
      ))}
    </div>
  );
}
