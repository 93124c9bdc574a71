// Two families side by side, joined by lines.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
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
import { partitionText, whole } from "../../words/format";
import { onPage, type Pair, type Placed } from "./arrange";
import { memberText } from "./members";
import { mapWords, words as t } from "./words";

const MOST_TERMS = 6;

/**
 * A pairing with the inputs that produced it, so that the old picture keeps its own headings while
 * the next is worked out.
 */
export interface Paired {
  entry: BijectionEntry;
  n: number;
  options: BijectionOptions;
  pairing: MapPairing;
  pairs: Pair[];
}

interface FamiliesProps {
  paired: Paired;
  page: number;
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

/** Long partitions are written with powers, to fit their column. */
function shortText(kind: MemberKind, parts: number[]): string {
  return kind === "partition" ? partitionText(parts, { powers: true }) : memberText(kind, parts);
}

/** Both members of a pair in full, with their chosen cells and blocks if they have them. */
export function textsOf(
  { kinds }: BijectionEntry,
  { left, right }: Pair,
  write = shortText,
): (string | null)[] {
  return [left, right].map((placed, side) => {
    if (!placed) return null;
    const text = write(kinds[side as 0 | 1], placed.member.parts);
    const { d, k, cell } = placed.member.options;
    if (cell === undefined) return text;
    return d && k ? t.withBlock(text, k, d, cell) : t.withCell(text, cell);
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
  return <MarkedDiagram cells={cells} cell={11} maxWidth={90} maxHeight={44} />;
}

function line({ left, right }: Pair): string {
  if (!left || !right) return "";
  const [from, to] = [left.row + 0.5, right.row + 0.5];
  return `M0 ${from}C0.4 ${from} 0.6 ${to} 1 ${to}`;
}

export function namesOf({ entry, n, options }: Paired): [string, string] {
  return mapWords(entry.id).families(n, options.d ?? options.k ?? 0);
}

export function Families({ paired, page, isLit, onPlay }: FamiliesProps): VNode {
  const { entry, pairing } = paired;
  const shown = onPage(paired.pairs, page);
  const lit = ({ left, right }: Pair): boolean =>
    [left, right].some((each) => each && isLit(each.member));
  const texts = (pair: Pair): (string | null)[] => textsOf(entry, pair);

  const button = (pair: Pair, { member, row, opensGroup }: Placed, side: 0 | 1): VNode => {
    const kind = entry.kinds[side];
    const [text, partner] = side === 0 ? texts(pair) : texts(pair).reverse();
    const label = partner ? `${text} → ${partner}` : t.notReached(text ?? "");
    return (
      <button
        type="button"
        class={`bijection-member line ${side === 0 ? "left" : "right"}${opensGroup ? " opens-group" : ""}`}
        style={{ gridRow: row + 1 }}
        aria-label={label}
        title={label}
        onClick={() => onPlay(member)}
      >
        <span>{shortText(kind, member.parts)}</span>
        {kind !== "signs" && <Thumbnail id={entry.id} member={member} />}
      </button>
    );
  };

  return (
    <>
      <div class="bijection-heads muted">
        {[pairing.left, pairing.right].map((groups, side) => (
          <p key={side}>
            {namesOf(paired)[side]} <strong class="result">{countText(groups)}</strong>
          </p>
        ))}
      </div>
      <div class="bijection-pairs scrolls result">
        {shown.map((pair) => (
          <div
            key={texts(pair).join(" ")}
            class={`bijection-pair${lit(pair) ? " lit" : ""}${pair.left ? "" : " missed fails"}`}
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
              <span style={{ gridRow: (pair.right?.row ?? 0) + 1 }} aria-hidden="true">
                ×
              </span>
            )}
            {pair.right && button(pair, pair.right, 1)}
          </div>
        ))}
      </div>
    </>
  );
}
