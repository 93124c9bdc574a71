// Two partitions, compared by containment, dominance and lexicographic order.
import type { ComponentProps, VNode } from "preact";
import { Facts, JobStatus, PartitionField } from "../../controls";
import { PartitionLink } from "../../draw/Diagram";
import { cellCount, cellsOf, MOST_CELLS } from "../../draw/geometry";
import { MarkedDiagram } from "../../draw/MarkedDiagram";
import type { OrderRelation, OrderRelations, Partition } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { revealed, useAnnouncement } from "../../state";
import { whole } from "../../words/format";
import { words } from "./words";

interface Pair {
  one: Partition;
  other: Partition;
}

type Verdict = [order: string, verdict: string, reason: string];

function verdicts({ one, other }: Pair, found: OrderRelations): Verdict[] {
  const t = words.relations;
  const against = ([left = 0, right = 0]: (number | undefined)[]): string =>
    `${whole(left)}\u00a0${left < right ? "<" : ">"}\u00a0${whole(right)}`;
  const atRow = (row: number): string => t.row(row + 1, against([one[row], other[row]]));
  const atSum = (row: number): string => t.rows(row + 1, against(found.sums[row] ?? []));
  const tell = (
    order: typeof t.containment,
    { ahead, behind }: OrderRelation,
    at: (row: number) => string,
  ): Verdict => {
    if (ahead === null && behind === null) return [order.name, "A = B", ""];
    if (ahead === null || behind === null) {
      const [low, high] = ahead === null ? ["A", "B"] : ["B", "A"];
      return [
        order.name,
        order.verdict(low, high),
        order.reason(low, high, at(ahead ?? behind ?? 0)),
      ];
    }
    return [order.name, t.neither, t.but(at(Math.min(ahead, behind)), at(Math.max(ahead, behind)))];
  };
  const bySize = (): string => t.sum(against([cellCount(one), cellCount(other)]));
  return [
    tell(t.containment, found.containment, atRow),
    found.dominance
      ? tell(t.dominance, found.dominance, atSum)
      : [t.dominance.name, t.undefined, t.needsEqualSums],
    tell(t.lexicographic, found.lexicographic, found.dominance ? atRow : bySize),
  ];
}

/** Both diagrams in one corner. */
function Overlay({ one, other }: Pair): VNode | null {
  const t = words.relations;
  if (cellCount(one) + cellCount(other) > MOST_CELLS) return null;
  const longer = one.length > other.length ? one : other;
  const union = longer.map((_, row) => Math.max(one[row] ?? 0, other[row] ?? 0));
  const cells = cellsOf(union, (row, column) => {
    if (column >= (other[row] ?? 0)) return "first";
    return column >= (one[row] ?? 0) ? "second" : "plain";
  });
  return (
    <div class="list-overlay line">
      <MarkedDiagram cells={cells} cell={16} maxWidth={90} maxHeight={60} />
      <ul class="legend">
        {(["plain", "first", "second"] as const).map((mark) => (
          <li key={mark} class="line">
            <MarkedDiagram cells={cellsOf([1], () => mark)} cell={9} maxWidth={9} maxHeight={9} />
            {t.marks[mark]}
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Verdicts(pair: Pair): VNode {
  const job = useJob("compareInOrders", [pair.one, pair.other]);
  const found = job.value ? verdicts(pair, job.value) : [];
  useAnnouncement(revealed(found.map(([order, verdict]) => `${order}: ${verdict}.`).join(" ")));
  return (
    <div class="list-verdicts small">
      <Overlay {...pair} />
      <Facts facts={found.map(([order, verdict]) => [order, verdict, "result"])} />
      <JobStatus job={job} />
      <div class="muted result">
        {found.map(([order, , reason]) => reason && <p key={order}>{`${order}. ${reason}`}</p>)}
      </div>
    </div>
  );
}

export function ComparedField(props: ComponentProps<typeof PartitionField>): VNode {
  return (
    <div class="row">
      <PartitionField {...props} width={16} />
      <PartitionLink show="diagram" parts={props.value} cell={7} maxWidth={40} maxHeight={32} />
    </div>
  );
}
