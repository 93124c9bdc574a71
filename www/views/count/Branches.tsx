// The list PL(n,k), split as its number is.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Notice, Pager, pageOf } from "../../controls";
import { ferrersLink } from "../../draw/Diagram";
import { cellsOf, type PlacedCell } from "../../draw/geometry";
import { MarkedDiagram } from "../../draw/MarkedDiagram";
import type { Partition, TriangleBranch, TriangleSplit } from "../../engine/types";
import { linkTo } from "../../link/address";
import { partitionInLink } from "../../link/params";
import { partitionText, whole } from "../../words/format";
import { powersKey } from "../../words/powers";
import type { Tone } from "./marks";
import { words } from "./words";

/** In pixels at the normal type size. */
const LARGEST_CELL = 11;
const DIAGRAM_PIXELS = 60;
const PAGE = 12;

/** Marks the cells that a partition has more than its parent: a last 1, or the first column. */
function grown(parts: Partition, tone: Tone): PlacedCell[] {
  return cellsOf(parts, (row, column) => {
    const added = tone === "first" ? row === parts.length - 1 : column === 0;
    return added ? tone : "plain";
  });
}

function Branch(props: TriangleBranch & { tone: Tone; cell: number }): VNode {
  const { parent, partitions, tone, cell } = props;
  const t = words.triangle;
  const [page, setPage] = useState(1);
  const shown = pageOf(partitions, page, PAGE);
  const texts = shown.map((parts) => partitionText(parts, { powers: true }));
  const key = powersKey(texts);
  const unlisted = page * PAGE >= partitions.length && parent.count - partitions.length;
  return (
    <section class={tone}>
      <h2>
        {whole(parent.count)} {t.kinds[tone]}
      </h2>
      <p class="small muted">{t[tone](parent.n, parent.k)}</p>
      {key && <p class="small muted">{key}</p>}
      <div class="count-list">
        {shown.map((parts, place) => (
          <a key={String(parts)} href={ferrersLink(parts)}>
            <MarkedDiagram
              cells={grown(parts, tone)}
              cell={cell}
              maxWidth={DIAGRAM_PIXELS}
              maxHeight={DIAGRAM_PIXELS}
            />
            {texts[place]}
          </a>
        ))}
      </div>
      <div class="row small muted">
        <Pager count={partitions.length} size={PAGE} page={page} onChange={setPage} />
        {unlisted ? <span>{t.more(unlisted)}</span> : null}
      </div>
    </section>
  );
}

export function Branches({ split: { cell, branches } }: { split: TriangleSplit }): VNode {
  const t = words.triangle;
  if (branches.length === 0) return <Notice>{t.tooManyParts(cell.n, cell.k)}</Notice>;
  const example = branches.flatMap(({ partitions }) => partitions).at(-1);
  const side = Math.min(LARGEST_CELL, DIAGRAM_PIXELS / Math.max(cell.k, cell.n - cell.k + 1));
  const query = { map: "triangle-length", p: example && partitionInLink(example) } as const;
  return (
    <div class="count-branches result">
      {branches.map((branch, index) => (
        <Branch key={index} {...branch} tone={index === 0 ? "first" : "second"} cell={side} />
      ))}
      <a class="small" href={linkTo("bijections", query)}>
        {t.bijection}
      </a>
    </div>
  );
}
