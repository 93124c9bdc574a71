// Compare two families: their counts for each n, and their members for one.
import type { VNode } from "preact";
import { Fold, JobStatus, NumberField, ScrollBox, Select, Toggle } from "../../controls";
import { RulesEditor } from "../../controls/rules/RulesEditor";
import { PartitionLink } from "../../draw/Diagram";
import type { Contestant } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { Frame } from "../../frame/Frame";
import { linkTo } from "../../link/address";
import { numberParam } from "../../link/params";
import { revealed, useAnnouncement, useClicker } from "../../state";
import { whole } from "../../words/format";
import { BOTH_SIDES, CountChart, CountTable, SIDES, type Side } from "./Counts";
import { PAIRS, type PairName, params, type TabProps } from "./link";
import { familyWords as t } from "./words";

const MOST_MEMBERS = 48;

interface FamilyProps {
  side: Side;
  family: Contestant;
}

function FamilyEditor(props: FamilyProps & { onChange: (family: Contestant) => void }): VNode {
  const { side, family, onChange } = props;
  const { letter, mark } = SIDES[side];
  return (
    <fieldset class="list-family line small" aria-label={t.family(letter)}>
      <span class={`list-tag ${mark}`}>{letter}</span>
      <div class="row">
        {family !== "selfConjugate" && (
          <RulesEditor
            label={t.rulesOf(letter)}
            value={family.rules}
            onChange={(rules) => onChange({ rules })}
          />
        )}
        {(family === "selfConjugate" || Object.keys(family.rules).length === 0) && (
          <Toggle
            label={t.selfConjugate}
            value={family === "selfConjugate"}
            onChange={(on) => onChange(on ? "selfConjugate" : { rules: {} })}
          />
        )}
      </div>
    </fieldset>
  );
}

function Members(props: FamilyProps & { n: number; count?: bigint }): VNode {
  const { side, family, n, count = 0n } = props;
  const job = useJob("contestantMembers", [family, n, MOST_MEMBERS]);
  const { letter, mark, colour } = SIDES[side];
  return (
    <div class="list-family line small" style={{ "--diagram-colour": colour }}>
      <span class={`list-tag ${mark}`}>{letter}</span>
      <h2 class="result">{props.count === undefined ? "…" : t.members(count, n)}</h2>
      <ScrollBox class="list-members line scrolls result" label={t.family(letter)}>
        <JobStatus job={job} />
        {job.latest?.map((parts) => (
          <PartitionLink key={String(parts)} show="both" parts={parts} cell={6} maxHeight={36} />
        ))}
        {count > MOST_MEMBERS && t.more(whole(count - BigInt(MOST_MEMBERS)))}
        {count > MOST_MEMBERS && family !== "selfConjugate" && (
          <a href={linkTo("list", { n: String(n), rules: params.rules.write(family.rules) })}>
            {t.seeAll}
          </a>
        )}
      </ScrollBox>
    </div>
  );
}

export function Families({ tabs, state, update, bind }: TabProps): VNode {
  const { pair, upTo } = state;
  const families = { left: state.left ?? PAIRS[pair][0], right: state.right ?? PAIRS[pair][1] };
  const isOwn = state.left !== null || state.right !== null;
  const job = useJob("compareFamilies", [families.left, families.right, upTo]);
  const contest = job.latest;
  const n = Math.max(1, Math.min(state.n, upTo));
  const choose = (next: number): void => update({ n: Math.max(1, Math.min(next, upTo)) }, true);
  useClicker({ next: () => choose(n + 1), back: () => choose(n - 1) });

  let verdict = "";
  if (contest) {
    const { left, right, firstDifference: first } = contest;
    if (first !== null)
      verdict = t.differ(first, whole(left[first - 1] ?? 0), whole(right[first - 1] ?? 0));
    else if (left.every((count) => count === 0n)) verdict = t.bothEmpty(left.length);
    else
      verdict = `${t.agree(left.length)} ${isOwn || pair === "near-miss" ? t.noProof : t.theorems[pair]}`;
  }
  useAnnouncement(job.value && revealed(verdict));

  return (
    <Frame
      text={t.page}
      tabs={tabs}
      job={job}
      picture={
        <>
          <CountChart
            contest={contest}
            n={n}
            families={families}
            verdict={revealed(verdict || "\u00a0") ?? t.predict}
            onChoose={choose}
          />
          {BOTH_SIDES.map((side) => (
            <Members
              key={side}
              side={side}
              family={families[side]}
              n={n}
              count={contest?.[side][n - 1]}
            />
          ))}
        </>
      }
      controls={
        <>
          <Select<PairName | "own">
            hideLabel
            label={t.pair}
            options={isOwn ? { ...t.pairs, own: t.own } : t.pairs}
            value={isOwn ? "own" : pair}
            onChange={(next) => next !== "own" && update({ pair: next, left: null, right: null })}
          />
          <NumberField
            label="n"
            steppers
            param={numberParam(n, { min: 1, max: upTo })}
            value={n}
            onChange={choose}
          />
        </>
      }
      side={
        <>
          {BOTH_SIDES.map((side) => (
            <FamilyEditor
              key={side}
              side={side}
              family={families[side]}
              onChange={(family) => update({ [side]: family })}
            />
          ))}
          <NumberField label={t.upTo} {...bind("upTo")} />
          <Fold title={t.table}>
            <CountTable contest={contest} n={n} />
          </Fold>
        </>
      }
    />
  );
}
