// The tuple samplers side by side, judged as they draw.
import type { VNode } from "preact";
import { Facts, RichText } from "../../controls";
import { Figure } from "../../draw/Figure";
import { samplerStroke } from "../../draw/samplerStroke";
import { engine } from "../../engine/local";
import type { LabGrouping } from "../../engine/types";
import { Frame } from "../../frame/Frame";
import { type Shown, shownBins } from "../../lab/bins";
import { DrawButtons } from "../../lab/DrawButtons";
import { findings } from "../../lab/findings";
import type { SamplerRun } from "../../lab/LabSession";
import { cellValue } from "../../lab/outcome";
import { useLab } from "../../lab/useLab";
import { VerdictBadge } from "../../lab/VerdictBadge";
import { biasText, words as labWords, ofMeasure } from "../../lab/words";
import { layout, revealed, useAnnouncement } from "../../state";
import { chance, whole } from "../../words/format";
import { attemptsText, samplerMotto, samplerName } from "../../words/samplers";
import { HeatTriangle, LastEntryBars } from "./Heat";
import type { TabProps } from "./link";
import { words as t } from "./words";

/** Without being asked, small sets get this many draws at once, and large ones none. */
const FIRST_DRAWS = 10_000;
const SMALL_SUM_AND_LENGTH = 60;

interface CardProps extends SamplerRun {
  grouping: LabGrouping;
  /** The grouping's place in the plan. */
  place: number;
  shown: Shown;
}

function RunFacts({ column, result, grouping, place }: CardProps): VNode {
  const misplaced = result?.draws ? result.groupings[place]?.misplaced : undefined;
  return (
    <Facts
      facts={[
        [t.restarts, whole(result?.restarts ?? 0)],
        [t.acceptance, column && attemptsText(column.acceptance.attemptsLog10), "result"],
        [
          ofMeasure(labWords.misplaced, grouping.measure),
          misplaced === undefined ? "–" : chance(misplaced),
        ],
        column?.bias != null && [labWords.variation, biasText(column.bias), "result"],
      ]}
    />
  );
}

function Card(props: CardProps): VNode {
  const { sampler, column, result, grouping, place, shown } = props;
  const { colour } = samplerStroke(sampler);
  const name = samplerName(sampler);
  const { draws = 0, hopeless } = result ?? {};
  const counts = (draws > 0 && result?.groupings[place]?.counts) || [];
  const Picture = grouping.measure === "outcome" ? HeatTriangle : LastEntryBars;
  return (
    <Figure
      name={sampler}
      title={
        <>
          <strong style={{ color: colour }}>{name}</strong>
          <p class="muted small">{samplerMotto(sampler)}</p>
        </>
      }
      caption={
        <>
          <p class="tuple-verdict">
            <span>{t.drawn(draws)}</span> {!hopeless && <VerdictBadge verdict={result?.verdict} />}
          </p>
          {layout.value === "laptop" && <RunFacts {...props} />}
        </>
      }
      csv={() => [
        [labWords.measures[grouping.measure], name],
        ...grouping.cells.map((cell, at) => [cellValue(grouping, cell, true), counts[at] ?? 0]),
      ]}
    >
      {hopeless && column ? (
        <p class="notice small">
          {labWords.hopeless(attemptsText(column.acceptance.attemptsLog10))}
        </p>
      ) : (
        <Picture
          {...{ name, grouping, colour, shown }}
          frequencies={counts.map((count) => count / draws)}
        />
      )}
    </Figure>
  );
}

export function Sampling({ frame, fields, state, update }: TabProps): VNode {
  const { n, k, r, seed } = state;
  const draws = state.draws ?? revealed(n + k <= SMALL_SUM_AND_LENGTH ? FIRST_DRAWS : 0) ?? 0;
  const setting = { n, rules: { length: k, maxPart: r }, tuples: true };
  // With three entries the triangle's heights are one entry's exact law, so that sampler is the
  // same as `composition-marginal`. Show only one of them.
  const samplers = engine.tupleSamplers().filter((id) => k !== 3 || id !== "composition-triangle");
  const goal = { seed, draws, insist: [] };
  const lab = useLab(setting, samplers, goal, (made) => update({ draws: made }, true));
  const { plan, runs = [] } = (frame.job.latest && lab.shown) ?? {};
  const measure = frame.job.latest?.plane ? "outcome" : "lastEntry";
  const place = plan?.groupings.findIndex((each) => each.measure === measure) ?? 0;
  const grouping = plan?.groupings[place];
  const counts = runs.map(({ result }) => result?.groupings[place]?.counts);
  const shared = grouping && { grouping, place, shown: shownBins(grouping, counts) };
  const cards = shared ? runs.map((run) => ({ ...run, ...shared })) : [];
  const sentences = revealed(findings(runs));
  useAnnouncement(state.draws && !lab.running ? sentences : undefined);
  return (
    <Frame
      {...frame}
      job={lab.preparation}
      picture={
        <>
          <div class="tuple-samplers" aria-busy={lab.stale}>
            {cards.map((card) => (
              <Card key={card.sampler} {...card} />
            ))}
          </div>
          <RichText
            class="small"
            as="p"
            text={`$n$ = ${whole(n)}, $k$ = ${whole(k)}, $r$ = ${whole(r)}. ${t.notes[measure]}`}
          />
        </>
      }
      controls={
        <>
          <DrawButtons lab={lab} draws={draws} onChange={(next) => update({ draws: next })} />
          {layout.value !== "phone" && fields}
        </>
      }
      more={
        <>
          {layout.value === "phone" && <div class="row">{fields}</div>}
          <p class="result">{findings(runs)}</p>
          {layout.value !== "laptop" &&
            cards.map((card) => (
              <div key={card.sampler}>
                <strong>{samplerName(card.sampler)}</strong>
                <RunFacts {...card} />
              </div>
            ))}
        </>
      }
    />
  );
}
