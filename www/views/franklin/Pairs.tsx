// The partitions of n into distinct parts, even lengths beside their odd partners.
import { ArrowLeftRight, Download, Play } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { JobStatus } from "../../controls/JobStatus";
import { Pager, pageOf } from "../../controls/Pager";
import { ferrersLink } from "../../draw/Diagram";
import { cellsOf, type Mark } from "../../draw/geometry";
import { MarkedDiagram } from "../../draw/MarkedDiagram";
import type { ParityCount, Partition } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { downloadCsv } from "../../export/download";
import { useAnnouncement } from "../../state/announce";
import { commonWords } from "../../words/common";
import { partitionText, whole } from "../../words/format";
import { words } from "./words";

const PAIRS_A_PAGE = 8;

type Row = [even: Partition | null, odd: Partition | null];

/** The cells that the partner lacks are the ones that move. */
function Member({ parts, partner }: { parts: Partition | null; partner: Partition | null }): VNode {
  if (!parts) return <td class="muted">{words().leftOver}</td>;
  const mark = (row: number, column: number): Mark => {
    if (!partner) return "problem";
    if (column < (partner[row] ?? 0)) return "plain";
    return parts.length > partner.length ? "second" : "first";
  };
  return (
    <td>
      <a class="partition-link both" href={ferrersLink(parts)}>
        <span>{partitionText(parts)}</span>
        <MarkedDiagram cells={cellsOf(parts, mark)} cell={11} maxWidth={136} maxHeight={66} />
      </a>
    </td>
  );
}

interface PairsProps {
  n: number;
  count: ParityCount;
  page: number;
  onPage: (page: number) => void;
  onPlay: (parts: Partition) => void;
}

export function Pairs({ n, count, page, onPage, onPlay }: PairsProps): VNode {
  const t = words();
  const job = useJob("franklinPairing", [n]);
  const { pairs = [], leftOver = null } = job.latest ?? {};
  const alone: Row[] = leftOver
    ? [leftOver.length % 2 === 0 ? [leftOver, null] : [null, leftOver]]
    : [];
  // The compact diagrams, which are most like the left-over one, come first.
  const rows: Row[] = [...alone, ...[...pairs].reverse()];
  const summary = job.value && t.pairsSummary(n, pairs.length, leftOver && partitionText(leftOver));
  useAnnouncement(summary);
  const save = (): void =>
    downloadCsv(`franklin-${n}`, [
      [t.even, t.odd],
      ...rows.map((row) => row.map((parts) => parts && partitionText(parts))),
    ]);

  return (
    <div class="stack">
      <table class="franklin-pairs" aria-busy={job.running}>
        <caption>{summary ?? "…"}</caption>
        <thead>
          <tr>
            <th scope="col">
              {t.even}: {whole(count.even)}
            </th>
            <th scope="col">
              <span class="unseen">{t.move}</span>
            </th>
            <th scope="col">
              {t.odd}: {whole(count.odd)}
            </th>
          </tr>
        </thead>
        <tbody>
          {pageOf(rows, page, PAIRS_A_PAGE).map(([even, odd]) => {
            const first = even ?? odd ?? [];
            return (
              <tr key={String(first)} class={even && odd ? undefined : "left-over"}>
                <Member parts={even} partner={odd} />
                <td>
                  <Button
                    iconOnly
                    kind="quiet"
                    icon={even && odd ? ArrowLeftRight : Play}
                    label={t.play(partitionText(first))}
                    onClick={() => onPlay(first)}
                  />
                </td>
                <Member parts={odd} partner={even} />
              </tr>
            );
          })}
        </tbody>
      </table>
      <JobStatus job={job} />
      <div class="row spread">
        <Pager count={rows.length} size={PAIRS_A_PAGE} page={page} onChange={onPage} />
        <Button
          kind="quiet"
          icon={Download}
          label={commonWords().downloadCsv}
          disabled={!job.value}
          onClick={save}
        />
      </div>
    </div>
  );
}
