// Two partitions, compared by containment, dominance and lexicographic order.
import type { VNode } from "preact";
import { JobStatus } from "../../controls/JobStatus";
import { PartitionField } from "../../controls/PartitionField";
import { PartitionLink } from "../../draw/Diagram";
import { cellCount, cellsOf, MOST_CELLS } from "../../draw/geometry";
import { MarkedDiagram } from "../../draw/MarkedDiagram";
import type { OrderRelation, OrderRelations, Partition } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { useAnnouncement } from "../../state/announce";
import { whole } from "../../words/format";
import { words } from "./words";

interface Pair {
  one: Partition;
  other: Partition;
}

type Verdict = [order: string, verdict: string, reason: string];

function verdicts({ one, other }: Pair, found: OrderRelations): Verdict[] {
  const t = words().relations;
  const against = ([left = 0, right = 0]: (number | undefined)[]): string =>
    `${whole(left)} ${left < right ? "<" : ">"} ${whole(right)}`;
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
  const t = words().relations;
  if (cellCount(one) + cellCount(other) > MOST_CELLS) return null;
  const longer = one.length > other.length ? one : other;
  const union = longer.map((_, row) => Math.max(one[row] ?? 0, other[row] ?? 0));
  const cells = cellsOf(union, (row, column) => {
    if (column >= (other[row] ?? 0)) return "first";
    return column >= (one[row] ?? 0) ? "second" : "plain";
  });
  return (
    <div class="list-chosen">
      <MarkedDiagram cells={cells} cell={18} maxWidth={150} maxHeight={76} />
      <ul class="legend list-key">
        {(["plain", "first", "second"] as const).map((mark) => (
          <li key={mark}>
            <MarkedDiagram
              cells={cellsOf([1], () => mark)}
              cell={12}
              maxWidth={12}
              maxHeight={12}
            />
            {t.marks[mark]}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface OrdersPanelProps extends Pair {
  /** Which of the two the next click replaces. */
  next: string;
  onChange: (one: Partition, other: Partition) => void;
}

export function OrdersPanel({ one, other, next, onChange }: OrdersPanelProps): VNode {
  const job = useJob("compareInOrders", [one, other]);
  const found = job.value ? verdicts({ one, other }, job.value) : [];
  useAnnouncement(found.map(([order, verdict]) => `${order}: ${verdict}.`).join(" "));
  const thumbnail = { show: "diagram", cell: 7, maxWidth: 44, maxHeight: 32 } as const;
  return (
    <>
      <div class="list-pair">
        <PartitionField
          label="A"
          width={20}
          value={one}
          onChange={(parts) => onChange(parts, other)}
        />
        <PartitionLink {...thumbnail} parts={one} />
        <PartitionField
          label="B"
          width={20}
          value={other}
          onChange={(parts) => onChange(one, parts)}
        />
        <PartitionLink {...thumbnail} parts={other} />
      </div>
      <Overlay one={one} other={other} />
      <JobStatus job={job} />
      <dl class="list-verdicts">
        {found.map(([order, verdict, reason]) => (
          <div key={order}>
            <dt>{order}</dt>
            <dd>{verdict}</dd>
            <dd class="small muted">{reason}</dd>
          </div>
        ))}
      </dl>
      <p class="small muted">{words().relations.next(next)}</p>
    </>
  );
}
