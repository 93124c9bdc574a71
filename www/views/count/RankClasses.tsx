// One p(n), dealt into piles by Dyson rank.
import type { VNode } from "preact";
import { BigNumber, JobStatus, RichText } from "../../controls";
import { PartitionLink } from "../../draw/Diagram";
import { useWork } from "../../engine/useJob";
import { revealed, useAnnouncement } from "../../state";
import { shortened, whole } from "../../words/format";
import { words } from "./words";

export function RankClasses(props: { n: number; modulus: number }): VNode {
  const t = words.remainders;
  const job = useWork(props, async (call) => ({
    ...props,
    ...(await call("rankClasses", props.n, props.modulus)),
  }));
  const found = job.latest;
  const leaves = found && t.leaves(found.modulus, Number(found.count % BigInt(found.modulus)));
  useAnnouncement(found && `p(${found.n}) ${leaves}`);
  if (!found) return <JobStatus job={job} />;
  return (
    <div class="count-piles">
      <p>
        p({found.n}) ={" "}
        <strong class="result">
          <BigNumber value={found.count} most={16} />
        </strong>{" "}
        {leaves}
      </p>
      <p class="small">
        <RichText text={t.piles(found.modulus)} />{" "}
        <strong>{revealed(found.even ? t.even : t.uneven)}</strong>
      </p>
      <ol class="result" start={0}>
        {found.classes.map(({ count, partitions }, remainder) => (
          <li key={remainder} class="row">
            <span class="muted">{remainder}</span>
            {partitions.map((parts) => (
              <PartitionLink key={String(parts)} show="diagram" parts={parts} cell={4} />
            ))}
            <strong>{count < 1e15 ? whole(count) : shortened(String(count), 20)}</strong>
          </li>
        ))}
      </ol>
    </div>
  );
}
