// What a run has proved: a verdict for each size, and the table of one of them.
import { Pencil } from "lucide";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Button, RichText, ScrollBox } from "../../../controls";
import { engine } from "../../../engine/local";
import type { LabGrouping } from "../../../engine/types";
import { ProofSign } from "../../../lab/VerdictBadge";
import { words as labWords } from "../../../lab/words";
import { resultsHidden } from "../../../state";
import { decimal, partitionText, roughly } from "../../../words/format";
import type { LabLink } from "../link";
import { Tally } from "../tally/Tally";
import { inventWords as t } from "../words";
import { atLeast, exactText, inventedColumn, tinyText } from "./column";
import type { Drawn, Exact, Level, LevelRow } from "./fence";
import { Paths } from "./Paths";

/** Below this, "times as often" would round the bias away. */
const SLIGHT_RATIO = 1.01;

/** An average over draws. Before all paths are known, it is a lower bound. */
export function costText(cost: Exact, complete = true): string {
  const digits = cost.denominator === 1n || cost.value >= 1000 ? 0 : 2;
  return complete ? decimal(cost.value, digits) : atLeast(cost, digits);
}

/** Rich text. */
export function proofText({ rows, most, least, ratio, ...level }: Level): string {
  const [top, bottom] = [rows[most], rows[least]] as [LevelRow, LevelRow];
  const [likeliest, rarest] = [top, bottom].map(({ outcome }) =>
    partitionText(outcome, { powers: level.n > 7 }),
  ) as [string, string];
  if (level.verdict === "fair") return t.fair(level.n, exactText(top.chance));
  if (level.verdict === "undecided") return t.undecided(level.paths);
  if (!level.complete) return t.bounded(likeliest, rows.length);
  if (!ratio) return t.never(rarest);
  if (ratio.value < SLIGHT_RATIO) return t.slight(likeliest, tinyText(level.difference), rarest);
  return t.biased(likeliest, exactText(ratio, roughly(ratio.value, 4)), rarest);
}

interface ProofProps {
  link: LabLink;
  levels: Level[];
  /** The one whose table is shown, and its draws. */
  level: Level | undefined;
  drawn: Drawn | undefined;
  /** The same size, as the program was before its last change. */
  before: Level | undefined;
  changed: boolean;
  busy: boolean;
  onLevel: (n: number) => void;
  onEdit: () => void;
}

/** Beyond so many, neighbouring sizes with one verdict share a button, which shows the first. */
const MOST_SIZES = 7;

function Sizes({ levels, level, onLevel }: ProofProps): VNode {
  const firsts = levels.filter(
    ({ verdict, n }) =>
      levels.length <= MOST_SIZES || n === levels.length || verdict !== levels[n - 2]?.verdict,
  );
  return (
    <fieldset class="invent-sizes line" aria-label={t.sizes}>
      <var>n</var>
      {firsts.map(({ n, verdict }, place) => {
        const last = (firsts[place + 1]?.n ?? n + 1) - 1;
        const sizes = last > n ? `${n}–${last}` : String(n);
        return (
          <button
            key={n}
            type="button"
            class={`lab-verdict ${verdict}`}
            aria-label={`n = ${sizes}: ${labWords.proofs[verdict]}`}
            aria-pressed={n === level?.n}
            onClick={() => onLevel(n)}
          >
            {sizes}
            <ProofSign proof={verdict} />
          </button>
        );
      })}
    </fieldset>
  );
}

function Caption({ chosen, ...props }: ProofProps & { chosen?: number }): VNode {
  const { level, before, drawn, changed, busy } = props;
  if (!level || changed) return <p>{level ? t.changed : !busy && t.ready}</p>;
  if (resultsHidden.value) return <p>{drawn && t.guess}</p>;
  const row = level.rows[chosen ?? -1];
  if (row) {
    return (
      <ScrollBox class="invent-paths" label={partitionText(row.outcome)}>
        <Paths level={level} row={row} />
      </ScrollBox>
    );
  }
  const cost = (kind: "choices" | "restarts"): string => {
    const [now, then] = [level, before?.complete ? before : level].map((each) =>
      costText(each[kind]),
    );
    return now === then ? String(now) : `${then}\u00a0→\u00a0${now}`;
  };
  const second = level.complete ? t.cost(cost("choices"), cost("restarts")) : drawn && t.byDraws;
  return (
    <>
      <RichText as="p" text={proofText(level)} />
      <p class="lab-key">
        <RichText as="span" text={second ?? ""} />
      </p>
    </>
  );
}

export function Proof(props: ProofProps): VNode {
  const { link, level, drawn, busy } = props;
  const n = level?.n ?? link.state.n;
  const grouping = useMemo(
    () => engine.labPlan({ n, rules: {}, tuples: false }).groupings[0] as LabGrouping,
    [n],
  );
  const column = useMemo(
    () => inventedColumn(grouping, level, drawn?.counts),
    [grouping, level, drawn, resultsHidden.value, t.own],
  );
  return (
    <Tally
      {...{ link, grouping, busy }}
      name={`invented-${n}`}
      tuples={false}
      columns={[column]}
      title={
        props.levels.length > 0 && !resultsHidden.value ? (
          <Sizes {...props} />
        ) : (
          <RichText class="subject" as="span" text={`$n$ = ${n}`} />
        )
      }
      corner={
        <div class="lab-corner invent-edit">
          <Button icon={Pencil} label={t.edit} onClick={props.onEdit} />
        </div>
      }
      caption={(chosen) => <Caption {...props} chosen={chosen} />}
    />
  );
}
