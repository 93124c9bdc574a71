// Compare two families: their counts for each n, and their members for one.
import type { VNode } from "preact";
import { Select } from "../../controls/Choice";
import { JobStatus } from "../../controls/JobStatus";
import { NumberField } from "../../controls/NumberField";
import { RulesEditor } from "../../controls/rules/RulesEditor";
import { Toggle } from "../../controls/Toggle";
import { PartitionLink } from "../../draw/Diagram";
import type { Contestant } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { linkTo } from "../../link/address";
import { numberParam } from "../../link/params";
import { useAnnouncement } from "../../state/announce";
import { useClicker } from "../../state/presentation";
import { whole } from "../../words/format";
import { CountChart, CountTable, SIDES, type Side } from "./Counts";
import { familyWords } from "./familyWords";
import { type LinkProps, PAIRS, type PairName, params } from "./link";

const MOST_MEMBERS = 48;

interface FamilyProps {
  side: Side;
  family: Contestant;
}

function FamilyEditor({
  side,
  family,
  onChange,
}: FamilyProps & { onChange: (family: Contestant) => void }): VNode {
  const t = familyWords();
  const { letter, mark } = SIDES[side];
  return (
    <fieldset class="list-family" aria-label={t.family(letter)}>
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
            checked={family === "selfConjugate"}
            onChange={(on) => onChange(on ? "selfConjugate" : { rules: {} })}
          />
        )}
      </div>
    </fieldset>
  );
}

function Members({ side, family, n, count }: FamilyProps & { n: number; count: bigint }): VNode {
  const t = familyWords();
  const job = useJob("contestantMembers", [family, n, MOST_MEMBERS]);
  const { letter, mark, colour } = SIDES[side];
  return (
    <div class="stack" style={{ "--diagram-colour": colour }}>
      <h3>
        <span class={`list-tag ${mark}`}>{letter}</span> {t.members(count, n)}
      </h3>
      <JobStatus job={job} />
      <div class="list-members">
        {job.latest?.map((parts) => (
          <PartitionLink
            key={String(parts)}
            show="both"
            parts={parts}
            cell={8}
            maxWidth={96}
            maxHeight={72}
          />
        ))}
      </div>
      {count > MOST_MEMBERS && (
        <p class="muted">
          {t.more(whole(count - BigInt(MOST_MEMBERS)))}{" "}
          {family !== "selfConjugate" && (
            <a
              href={linkTo("list", {
                n: String(n),
                rules: params.rules.write(family.rules) || undefined,
              })}
            >
              {t.seeAll}
            </a>
          )}
        </p>
      )}
    </div>
  );
}

export function Families({ state, update }: LinkProps): VNode {
  const t = familyWords();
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
  useAnnouncement(job.value && verdict);

  return (
    <>
      <div class="row">
        <Select<PairName | "own">
          label={t.pair}
          options={isOwn ? { ...t.pairs, own: t.own } : t.pairs}
          value={isOwn ? "own" : pair}
          onChange={(next) => next !== "own" && update({ pair: next, left: null, right: null })}
        />
        <NumberField
          label={t.upTo}
          param={params.upTo}
          value={upTo}
          onChange={(next) => update({ upTo: next })}
        />
      </div>
      <div class="halves list-families">
        {(["left", "right"] as const).map((side) => (
          <FamilyEditor
            key={side}
            side={side}
            family={families[side]}
            onChange={(family) => update({ [side]: family })}
          />
        ))}
      </div>
      <JobStatus job={job} />
      {contest && (
        <>
          <div class="with-aside list-counts">
            <CountChart
              contest={contest}
              n={n}
              families={families}
              verdict={verdict}
              onChoose={choose}
            />
            <CountTable contest={contest} n={n} />
          </div>
          <section class="section stack">
            <div class="row">
              <h2>{t.whoIsIn}</h2>
              <NumberField
                label="n"
                steppers
                param={numberParam(n, { min: 1, max: upTo })}
                value={n}
                onChange={choose}
              />
            </div>
            <div class="halves">
              {(["left", "right"] as const).map((side) => (
                <Members
                  key={side}
                  side={side}
                  family={families[side]}
                  n={n}
                  count={contest[side][n - 1] ?? 0n}
                />
              ))}
            </div>
          </section>
        </>
      )}
    </>
  );
}
