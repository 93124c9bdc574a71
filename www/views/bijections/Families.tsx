// Two families side by side, joined by lines.
import { Download } from "lucide";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Button } from "../../controls/Button";
import { Pager } from "../../controls/Pager";
import { cellsOf } from "../../draw/geometry";
import { MarkedDiagram } from "../../draw/MarkedDiagram";
import { engine } from "../../engine/local";
import type {
  BijectionEntry,
  BijectionOptions,
  MapMember,
  MapPairing,
  MemberKind,
} from "../../engine/types";
import { downloadCsv } from "../../export/download";
import { commonWords } from "../../words/common";
import { partitionText, whole } from "../../words/format";
import { onPage, type Pair, type Placed, pairsOf, ROWS_A_PAGE } from "./arrange";
import { mapWords } from "./mapWords";
import { memberText } from "./members";
import { words } from "./words";

const MOST_TERMS = 6;
const MOST_CHARACTERS = 11;

interface FamiliesProps {
  entry: BijectionEntry;
  n: number;
  options: BijectionOptions;
  pairing: MapPairing;
  page: number;
  onPage: (page: number) => void;
  /** A pair is lit if one of its members is. */
  isLit: (member: MapMember) => boolean;
  onPlay: (member: MapMember) => void;
}

/** "10 + 5 = 15", where the proof counts in groups. */
function countText(groups: MapMember[][]): string {
  const total = whole(groups.flat().length);
  if (groups.length < 2 || groups.length > MOST_TERMS) return total;
  return `${groups.map((group) => whole(group.length)).join(" + ")} = ${total}`;
}

function isLong(kind: MemberKind, parts: number[]): boolean {
  return kind === "partition" && memberText(kind, parts).length > MOST_CHARACTERS;
}

/** Long partitions are written with powers, to fit their column. */
function shortText(kind: MemberKind, parts: number[]): string {
  return isLong(kind, parts)
    ? partitionText(parts, { powers: true, separator: ", " })
    : memberText(kind, parts);
}

/** Explains the first power among `pairs`, if there is one. */
function powersNote({ kinds }: BijectionEntry, pairs: Pair[]): string {
  for (const { left, right } of pairs) {
    for (const [side, placed] of [left, right].entries()) {
      const parts = placed?.member.parts ?? [];
      const part = parts.find((each, row) => each === parts[row + 1]);
      if (part === undefined || !isLong(kinds[side as 0 | 1], parts)) continue;
      const copies = parts.filter((each) => each === part);
      return words().powers(partitionText(copies, { powers: true }), part, copies.length);
    }
  }
  return "";
}

/** Both members of a pair in full, with their chosen cells and blocks if they have them. */
function textsOf(
  { kinds }: BijectionEntry,
  { left, right }: Pair,
  write = shortText,
): (string | null)[] {
  return [left, right].map((placed, side) => {
    if (!placed) return null;
    const text = write(kinds[side as 0 | 1], placed.member.parts);
    const { d, k, cell } = placed.member.options;
    if (cell === undefined) return text;
    return d && k ? words().withBlock(text, k, d, cell) : words().withCell(text, cell);
  });
}

function Thumbnail({ id, member: { parts, options } }: { id: string; member: MapMember }): VNode {
  const cells = useMemo(
    () =>
      options.cell
        ? (engine.bijection(id, parts, options).steps?.[0]?.cells ?? [])
        : cellsOf(parts),
    [id, parts, options],
  );
  return (
    <MarkedDiagram
      cells={cells}
      cell={options.cell ? 11 : 8}
      maxWidth={options.cell ? 64 : 42}
      maxHeight={34}
    />
  );
}

function line({ left, right }: Pair): string {
  if (!left || !right) return "";
  const [from, to] = [left.row + 0.5, right.row + 0.5];
  return `M0 ${from}C0.4 ${from} 0.6 ${to} 1 ${to}`;
}

export function Families(props: FamiliesProps): VNode {
  const { entry, n, options, pairing, page, isLit, onPlay } = props;
  const t = words();
  const names = mapWords(entry.id).families(n, options.d ?? options.k ?? 0);
  const pairs = useMemo(() => pairsOf(pairing), [pairing]);
  const shown = onPage(pairs, page);
  const missed = pairs.length - pairing.partners.length;
  const lit = ({ left, right }: Pair): boolean =>
    [left, right].some((each) => each && isLit(each.member));
  const texts = (pair: Pair): (string | null)[] => textsOf(entry, pair);
  const save = (): void =>
    downloadCsv(`${entry.id}-${n}`, [
      names,
      ...pairs.map((pair) => textsOf(entry, pair, memberText)),
    ]);

  const button = (pair: Pair, { member, row, opensGroup }: Placed, side: 0 | 1): VNode => {
    const kind = entry.kinds[side];
    const [text, partner] = side === 0 ? texts(pair) : texts(pair).reverse();

    const label = partner ? `${text} → ${partner}` : t.notReached(text ?? "");
    return (
      <button
        type="button"
        class={`bijection-member ${side === 0 ? "left" : "right"}${opensGroup ? " opens-group" : ""}`}
        style={{ gridRow: row + 1 }}
        aria-label={label}
        title={label}
        onClick={() => onPlay(member)}
      >
        {kind !== "signs" && (
          <span class="thumbnail">
            <Thumbnail id={entry.id} member={member} />
          </span>
        )}
        <span>{shortText(kind, member.parts)}</span>
      </button>
    );
  };

  return (
    <div class="bijection-families">
      <div class="bijection-heads">
        {[pairing.left, pairing.right].map((groups, side) => (
          <p key={side}>
            {names[side]} <strong>{countText(groups)}</strong>
          </p>
        ))}
      </div>
      <div class="bijection-scroll">
        <div class="bijection-pairs">
          {shown.map((pair) => (
            <div
              key={texts(pair).join(" ")}
              class={`bijection-pair${lit(pair) ? " lit" : ""}${pair.left ? "" : " missed"}`}
            >
              {pair.left && button(pair, pair.left, 0)}
              {pair.left ? (
                <svg
                  viewBox={`0 0 1 ${shown.length}`}
                  preserveAspectRatio="none"
                  style={{ gridRow: `1 / span ${shown.length}` }}
                  aria-hidden="true"
                >
                  <path d={line(pair)} />
                </svg>
              ) : (
                <span
                  class="bijection-miss"
                  style={{ gridRow: (pair.right?.row ?? 0) + 1 }}
                  aria-hidden="true"
                >
                  ×
                </span>
              )}
              {pair.right && button(pair, pair.right, 1)}
            </div>
          ))}
        </div>
      </div>
      <div class="row spread bijection-foot">
        <p class="small">
          <span role="status">{t.pairingSummary(pairing.partners.length, missed)}</span>{" "}
          <span class="muted unbroken">{powersNote(entry, shown)}</span>
        </p>
        <Button
          iconOnly
          kind="quiet"
          icon={Download}
          label={commonWords().downloadCsv}
          onClick={save}
        />
      </div>
      <Pager count={pairs.length} size={ROWS_A_PAGE} page={page} onChange={props.onPage} />
    </div>
  );
}
