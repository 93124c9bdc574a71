// A column's name and verdict, and the key to verdicts that have shrunk to a sign.
import { Ban, ChevronDown } from "lucide";
import type { VNode } from "preact";
import { Icon } from "../../../controls";
import { ProofBadge, VerdictBadge } from "../../../lab/VerdictBadge";
import { verdictKey, weakest } from "../../../lab/words";
import { resultsHidden } from "../../../state";
import { type Column, shortName } from "./column";

/** What the table and the histograms share. */
export interface Tallied {
  columns: Column[];
  /** Set where the heads have space only for a short name and a sign. */
  brief: boolean;
  /** The column whose statistics are unfolded. */
  opened: Column | undefined;
  onOpen: (column: Column) => void;
  /** The cell whose numbers are printed. */
  chosen: number | undefined;
  onChoose: (cell: number) => void;
}

export function Status({ column: { obstacle, verdict, proof } }: { column: Column }): VNode {
  if (proof && !resultsHidden.value) return <ProofBadge proof={proof} />;
  if (!obstacle) return <VerdictBadge verdict={verdict} />;
  return (
    <span class="lab-verdict">
      <Icon shape={Ban} />
      <span>{obstacle.word}</span>
    </span>
  );
}

export function Head({ column, brief, opened, onOpen }: Tallied & { column: Column }): VNode {
  const { name, motto, colour, statistics } = column;
  const short = brief ? shortName(name) : name;
  const title = (
    <>
      <span class={`lab-name${short === name ? " wordy" : ""}`} style={{ color: colour }}>
        <span class="unseen">{name.slice(0, -short.length)}</span>
        {short}
        {statistics && <Icon shape={ChevronDown} />}
      </span>
      <span class={brief ? "unseen" : "lab-motto"}>{motto}</span>
    </>
  );
  if (!statistics) return <span class="lab-head">{title}</span>;
  return (
    <button
      type="button"
      class="lab-head"
      aria-expanded={brief ? opened === column : opened !== undefined}
      onClick={() => onOpen(column)}
    >
      {title}
      <Status column={column} />
    </button>
  );
}

export function VerdictKey({ columns }: { columns: Column[] }): VNode {
  const said = ({ obstacle, verdict, proof }: Column): string =>
    obstacle?.word ?? proof ?? String(verdict && verdictKey(verdict));
  const standIn = (group: Column[]): Column => ({
    ...(group[0] as Column),
    verdict: weakest(group.flatMap(({ verdict }) => verdict ?? [])),
  });
  const groups = [...new Set(columns.map(said))].map((text) =>
    columns.filter((column) => said(column) === text),
  );
  return (
    <p class="lab-key">
      {groups.map((group) => (
        <span key={group[0]?.name}>
          {group.map(({ name }) => shortName(name)).join(", ")}: <Status column={standIn(group)} />
        </span>
      ))}
    </p>
  );
}
