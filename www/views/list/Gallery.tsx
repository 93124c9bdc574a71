// One page of partitions, as tiles to select.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Diagram } from "../../draw/Diagram";
import type { GalleryOrder, GalleryPage, Partition, Rules } from "../../engine/types";
import { partitionText, roughly, shortened, whole } from "../../words/format";
import { useFit } from "./useFit";
import { words } from "./words";

/** A page with what it was asked for: it stays up while the next one is worked out. */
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

/** Room for a diagram, in pixels at the normal type size. Paging takes some of the height. */
const TILE = { width: 110, height: 110, heightWithPaging: 72, leastCell: 8, largestCell: 26 };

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

/** Neighbours differ at the end, so a long partition loses its middle. */
function withPowers(parts: Partition, most: number): string {
  const powers = partitionText(parts, { powers: true });
  if (powers.length <= most + 2) return powers;
  const first = powers.slice(0, powers.indexOf(" "));
  const ending = powers.slice(first.length - most);
  return `${first} …${ending.slice(ending.indexOf(" "))}`;
}

/** Each partition's label, in the one notation that suits the whole page, and its tooltip. */
function textsOf(entries: Entry[], letters: number): Map<Partition, [string, string]> {
  const isPlain = entries.every(
    ({ parts }) => parts.length <= letters && parts.join().length <= letters,
  );
  return new Map(
    entries.map(({ parts }) => [
      parts,
      [
        isPlain ? partitionText(parts, { powers: false }) : withPowers(parts, letters),
        shortened(partitionText(parts), 200),
      ],
    ]),
  );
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
  const tile = event.currentTarget as HTMLElement;
  const tiles = [
    ...(tile.closest(".list-gallery")?.querySelectorAll<HTMLElement>(".list-tile") ?? []),
  ];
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
  const t = words();
  const entries = entriesOf(shown);
  const most = (measure: (parts: Partition) => number): number =>
    Math.max(1, ...entries.map(({ parts }) => measure(parts)));
  const height = shown.count > entries.length ? TILE.heightWithPaging : TILE.height;
  // One scale for the page, so that equal sums cover equal areas, unless that makes all of them tiny.
  const fitting = Math.min(
    TILE.width / most((parts) => parts[0] ?? 1),
    height / most((parts) => parts.length),
  );
  const cell = Math.max(TILE.leastCell, Math.min(TILE.largestCell, fitting));
  const texts = useMemo(() => textsOf(entries, show === "text" ? 90 : 15), [shown, show]);
  const box = useFit([shown, show]);

  const tabStop =
    entries.find(({ parts }) => selected.some((each) => isSame(parts, each))) ?? entries[0];

  const tile = (entry: Entry): VNode => {
    const { parts, place } = entry;
    const [label, title] = texts.get(parts) ?? [];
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
        title={title}
        onClick={() => onSelect(parts)}
        onKeyDown={moveFocus}
      >
        <span class="list-parts">{label}</span>
        {/* A tile's number is its index. By length, its place would be a second number. */}
        {shown.order !== "length" && (
          <span class="list-place">
            <span class="unseen">, {t.places.rising} </span>
            {placeText(place)}
          </span>
        )}
        {show === "diagrams" && (
          <Diagram decorative parts={parts} cell={cell} maxWidth={TILE.width} maxHeight={height} />
        )}
        {tag && <span class={`list-tag ${tags[0] === "A" ? "first" : "second"}`}>{tag}</span>}
      </button>
    );
  };

  const width =
    most((parts) => texts.get(parts)?.[0].length ?? 0) + placeText(shown.start).length + 8;
  return (
    <div
      ref={box}
      class={`list-gallery ${show} ${shown.order}`}
      style={{ "--text-width": `${width}ch` }}
    >
      {shown.groups.map(({ length, count }, group) => (
        <div key={length} class="list-group">
          {length !== null && (
            <h3>
              {t.group(length)} <span class="muted">({roughly(count, 9)})</span>
            </h3>
          )}
          <div class="list-tiles">{entries.filter((entry) => entry.group === group).map(tile)}</div>
        </div>
      ))}
    </div>
  );
}
