// The list PL(n,k), split as its number is.
import type { VNode } from "preact";
import { Notice } from "../../controls/Notice";
import { ScrollBox } from "../../controls/ScrollBox";
import { RichText } from "../../controls/Tex";
import { DiagramPath, ferrersLink } from "../../draw/Diagram";
import type { Partition, TriangleSplit } from "../../engine/types";
import { linkTo } from "../../link/address";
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
}

/** A partition, with the cells marked that it has more than its parent. */
function Grown({ parts, byOne, cell }: GrownProps): VNode {
  const [width, height] = [(parts[0] ?? 0) * cell, parts.length * cell];
  const parent = byOne ? parts.slice(0, -1) : parts.map((part) => part - 1);
  const text = partitionText(parts, { powers: parts.length > 6 });
  return (
    <a href={ferrersLink(parts)} aria-label={text}>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        style={{ width: `${width / 16}rem` }}
        aria-hidden="true"
      >
        <g transform={`translate(${byOne ? 0 : cell} 0)`}>
          <DiagramPath parts={parent} cell={cell} />
        </g>
        <g class="count-added" transform={`translate(0 ${byOne ? height - cell : 0})`}>
          <DiagramPath parts={byOne ? [1] : parts.map(() => 1)} cell={cell} />
        </g>
      </svg>
      {text}
    </a>
  );
}

export function Branches({ split: { cell, branches } }: { split: TriangleSplit }): VNode {
  const t = words().triangle;
  if (branches.length === 0) return <Notice>{t.tooManyParts(cell.n, cell.k)}</Notice>;
  const side = Math.min(LARGEST_CELL, ROOM / Math.max(cell.k, cell.n - cell.k + 1));
  return (
    <div class="count-branches">
      {branches.map(({ parent, partitions }, index) => {
        const byOne = index === 0;
        const title = (byOne ? t.endInOne : t.noOne)(parent.count);
        return (
          <section key={byOne} class={byOne ? "first" : "second"}>
            <h2>{title}</h2>
            <p class="small muted">
              <RichText text={(byOne ? t.appended : t.raised)(parent.n, parent.k)} />
            </p>
            {partitions.length > 0 && (
              <ScrollBox label={title}>
                {partitions.map((parts) => (
                  <Grown key={String(parts)} parts={parts} byOne={byOne} cell={side} />
                ))}
                {parent.count > partitions.length && (
                  <p class="muted">{t.more(parent.count - partitions.length)}</p>
                )}
              </ScrollBox>
            )}
          </section>
        );
      })}
      <a class="small" href={linkTo("bijections")}>
        {t.bijection}
      </a>
    </div>
  );
}
