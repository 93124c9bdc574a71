// One p(n), dealt into piles by Dyson rank.
import type { VNode } from "preact";
import { BigNumber } from "../../controls/BigNumber";
import { JobStatus } from "../../controls/JobStatus";
import { ScrollBox } from "../../controls/ScrollBox";
import { PartitionLink } from "../../draw/Diagram";
import { useWork } from "../../engine/useJob";
import { useAnnouncement } from "../../state/announce";
import { shortened, whole } from "../../words/format";
import { words } from "./words";

export function RankClasses(props: { n: number; modulus: number }): VNode {
  const t = words().remainders;
  const job = useWork(props, async (call) => ({
    ...props,
    ...(await call("rankClasses", props.n, props.modulus)),
  }));
  const found = job.latest;
  const leaves = found && t.leaves(found.modulus, Number(found.count % BigInt(found.modulus)));
  useAnnouncement(found && `p(${found.n}) ${leaves}`);
  if (!found) return <JobStatus job={job} />;
  return (
    <div class="stack count-aside count-piles">
      <div>
        <h2>
          p({found.n}) = <BigNumber value={found.count} most={16} />
        </h2>
        <p>{leaves}</p>
      </div>
      <p class="small muted">{t.piles(found.modulus)}</p>
      <ScrollBox label={t.pilesLabel} maxHeight="17rem">
        <table>
          <thead>
            <tr>
              <th scope="col">{t.pile}</th>
              <th scope="col">{t.partitions}</th>
            </tr>
          </thead>
          <tbody>
            {found.classes.map(({ count, partitions }, remainder) => (
              <tr key={remainder}>
                <th scope="row">{remainder}</th>
                <td>
                  <div>
                    {partitions.map((parts) => (
                      <PartitionLink key={String(parts)} show="diagram" parts={parts} cell={4} />
                    ))}
                    <strong>{shortened(whole(count), 26)}</strong>
                  </div>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </ScrollBox>
      <p class={found.even ? "count-right" : undefined}>
        {found.even ? t.even(found.modulus) : t.uneven}
      </p>
    </div>
  );
}
