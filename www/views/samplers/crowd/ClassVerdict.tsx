// The verdict on a class's tally: its place among a thousand fair classes, and what that shows.
import "./style.css";
import type { VNode } from "preact";
import { Fold, Prose, RichText } from "../../../controls";
import { Figure } from "../../../draw/Figure";
import type { LabResult, LabTest } from "../../../engine/types";
import { ruledOutText } from "../../../lab/findings";
import { oddsText } from "../../../lab/words";
import { resultsHidden } from "../../../state";
import { roughly, whole } from "../../../words/format";
import { crowdWords as t } from "../words";
import { Crowd } from "./Crowd";

/** Above this, "half the time" would flatter the test. */
const ABOUT_HALF = 0.58;

function meaningText({ verdict, draws }: LabResult): string {
  const spot = verdict.test?.assessment.blindSpot;
  if (spot) {
    const missed = t.missed(draws, roughly(spot.favourite), spot.missed > ABOUT_HALF);
    return `${missed} ${t.more(spot.moreDraws)}`;
  }
  if (verdict.finding === "biased" || verdict.finding === "suspicious") return t[verdict.finding];
  return ruledOutText(verdict);
}

/** All of it, to be announced. */
export function classText(result: LabResult | undefined): string | undefined {
  const test = result?.verdict.test;
  return test ? `${oddsText(test)} ${meaningText(result)}` : undefined;
}

function Method({ test: { assessment, crowd }, rows }: { test: LabTest; rows: number }): VNode {
  const { method, draws, terms } = assessment;
  return (
    <Fold title={t.how}>
      <Prose
        text={[
          t.pairs(roughly(crowd?.pairs ?? 0, 9)),
          method === "exact" ? t.exactSum(draws, rows, terms) : t.tooManyToSum(draws, rows),
          t.dots,
        ]}
      />
    </Fold>
  );
}

/** `waiting` stands there until the tally is done and has a pick. */
export function ClassVerdict(props: { result: LabResult | undefined; waiting: string }): VNode {
  const { result } = props;
  const test = result?.verdict.test;
  if (!result || !test?.crowd) return <p class="class-verdict waiting">{props.waiting}</p>;
  const { method, terms } = test.assessment;
  return (
    <div class="class-verdict">
      <Figure kind="plain" name="our-class" title={<h2>{t.title}</h2>}>
        <Crowd crowd={test.crowd} marked={!resultsHidden.value} />
      </Figure>
      <div class="class-words">
        {resultsHidden.value ? (
          <p>{t.guess}</p>
        ) : (
          <>
            <p>
              <strong>{oddsText(test)}</strong>{" "}
              {method !== "exact" && (
                <RichText
                  class="muted"
                  as="span"
                  text={method === "simulation" ? t.simulated(whole(terms)) : t.byChiSquare}
                />
              )}
            </p>
            <p>{meaningText(result)}</p>
            <Method test={test} rows={result.groupings[0]?.counts.length ?? 0} />
          </>
        )}
      </div>
    </div>
  );
}
