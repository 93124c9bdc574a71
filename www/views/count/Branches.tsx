// The list PL(n,k), split as its number is.
import type { VNode } from "preact";
import { Notice } from "../../controls/Notice";
import { ScrollBox } from "../../controls/ScrollBox";
import { RichText } from "../../controls/Tex";
import { ferrersLink } from "../../draw/Diagram";
import { cellsOf, type PlacedCell } from "../../draw/geometry";
import { MarkedDiagram } from "../../draw/MarkedDiagram";
import type { Partition, TriangleSplit } from "../../engine/types";
import { linkTo } from "../../link/address";
import { partitionInLink } from "../../link/params";
import { partitionText } from "../../words/format";
import { words } from "./words";

/** In pixels at the normal type size. */
const LARGEST_CELL = 11;
const ROOM = 76;

interface GrownProps {
  parts: Partition;
  /** Whether its parent lacked a last part 1, or else the first column. */
  byOne: boolean;
  cell: number;
  /** Only a list's first link is a Tab stop; the arrow keys reach the others. */
  first: boolean;
}

function moveFocus(event: KeyboardEvent): void {
  const { previousElementSibling: before, nextElementSibling: after } = event.target as Element;
  const next = { ArrowLeft: before, ArrowUp: before, ArrowRight: after, ArrowDown: after }[
    event.key
  ];
  if (!(next instanceof HTMLAnchorElement) || event.altKey) return;
  event.preventDefault();
  next.focus();
}

/** A partition, with the cells marked that it has more than its parent. */
function Grown({ parts, byOne, cell, first }: GrownProps): VNode {
  const cells = cellsOf(parts).map(({ row, column }, id): PlacedCell => {
    const added = byOne ? row === parts.length - 1 : column === 0;
    return { id, row, column, mark: added ? (byOne ? "first" : "second") : "plain" };
  });
  return (
    <a href={ferrersLink(parts)} tabIndex={first ? 0 : -1} onKeyDown={moveFocus}>
      <MarkedDiagram cells={cells} cell={cell} maxWidth={ROOM} maxHeight={ROOM} />
      {partitionText(parts, { powers: parts.length > 6 })}
    </a>
  );
}

export function Branches({ split: { cell, branches } }: { split: TriangleSplit }): VNode {
  const t = words().triangle;
  if (branches.length === 0) return <Notice>{t.tooManyParts(cell.n, cell.k)}</Notice>;
  const example = branches.flatMap(({ partitions }) => partitions).at(-1);
  const side = Math.min(LARGEST_CELL, ROOM / Math.max(cell.k, cell.n - cell.k + 1));
  return (
    <div class="count-branches">
      {branches.map(({ parent, partitions }, index) => {
        const byOne = index === 0;
        const title = (byOne ? t.endInOne : t.noOne)(parent.count);
        return (
          <section key={byOne} class={byOne ? "first" : "second"}>
            <h2 class="count-toned">{title}</h2>
            <p class="small muted">
              <RichText text={(byOne ? t.appended : t.raised)(parent.n, parent.k)} />
            </p>
            {partitions.length > 0 && (
              <ScrollBox label={title}>
                {partitions.map((parts, place) => (
                  <Grown
                    key={String(parts)}
                    parts={parts}
                    byOne={byOne}
                    cell={side}
                    first={place === 0}
                  />
                ))}
                {parent.count > partitions.length && (
                  <p class="muted">{t.more(parent.count - partitions.length)}</p>
                )}
              </ScrollBox>
            )}
          </section>
        );
      })}
      <a
        class="small"
        href={linkTo("bijections", {
          map: "triangle-length",
          p: example && partitionInLink(example),
        })}
      >
        {t.bijection}
      </a>
    </div>
  );
}
