// The partitions of n into distinct parts: those with an even number beside their odd partners.
import type { VNode } from "preact";
import { ScrollBox } from "../../controls";
import { cellsOf, type Mark } from "../../draw/geometry";
import { MarkedDiagram } from "../../draw/MarkedDiagram";
import type { Partition } from "../../engine/types";
import { partitionText } from "../../words/format";
import { words as t } from "./words";

type Row = [even: Partition | null, odd: Partition | null];

/** The one left over comes first, and then the compact diagrams, which are most like it. */
export function rowsOf(pairs: Row[], leftOver: Partition | null): Row[] {
  const rows = [...pairs].reverse();
  if (!leftOver) return rows;
  return [leftOver.length % 2 === 0 ? [leftOver, null] : [null, leftOver], ...rows];
}

/** The cells that the partner lacks are the ones that move. */
function Member({ parts, partner }: { parts: Partition | null; partner: Partition | null }): VNode {
  if (!parts) return <span>{t.leftOver}</span>;
  const mark = (row: number, column: number): Mark => {
    if (!partner) return "problem";
    if (column < (partner[row] ?? 0)) return "plain";
    return parts.length > partner.length ? "second" : "first";
  };
  return (
    <span>
      {partitionText(parts)}
      <MarkedDiagram cells={cellsOf(parts, mark)} cell={14} maxWidth={170} maxHeight={70} />
    </span>
  );
}

export function Pairs(props: { rows: Row[]; onPlay: (parts: Partition) => void }): VNode {
  const { rows, onPlay } = props;
  return (
    <ScrollBox class="franklin-pairs result" label={t.tabs.pairs}>
      {rows.map(([even, odd]) => (
        <button
          key={String(even ?? odd)}
          type="button"
          class={even && odd ? undefined : "left-over"}
          title={t.play(partitionText(even ?? odd ?? []))}
          onClick={() => onPlay(even ?? odd ?? [])}
        >
          <Member parts={even} partner={odd} />
          <span class="muted">↔</span>
          <Member parts={odd} partner={even} />
        </button>
      ))}
    </ScrollBox>
  );
}
