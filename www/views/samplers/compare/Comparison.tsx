// Samplers side by side: their draws, and how each converges.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button, Notice, Select } from "../../../controls";
import type { LabGrouping, LabMeasure, SamplerId } from "../../../engine/types";
import { Frame } from "../../../frame/Frame";
import { DrawButtons } from "../../../lab/DrawButtons";
import { findings } from "../../../lab/findings";
import type { SamplerRun } from "../../../lab/LabSession";
import { type PlannedLab, useLab } from "../../../lab/useLab";
import { words as labWords, refusalText } from "../../../lab/words";
import { revealed, useAnnouncement } from "../../../state";
import { attemptsText } from "../../../words/samplers";
import { ClassVerdict, classText } from "../crowd/ClassVerdict";
import { verdictPieces } from "../crowd/pieces";
import type { LabLink } from "../link";
import { LeftOut, Settings, SizeField, settingText } from "../Settings";
import { type Column, columnOf } from "../tally/column";
import { countedColumn } from "../tally/counted";
import { samplerFacts } from "../tally/statistics";
import { NoTally, Tally } from "../tally/Tally";
import { crowdWords, compareWords as t } from "../words";
import { Convergence } from "./Convergence";
import { HandButtons, TallyChoice } from "./HandButtons";
import { type Hand, useHand } from "./hand";

function obstacleOf(run: SamplerRun, insist: () => void): Column["obstacle"] {
  if (run.refusal) return { word: t.refused, reason: refusalText(run.refusal) };
  if (!run.column || !run.result?.hopeless) return undefined;
  const reason = (
    <>
      {labWords.hopeless(attemptsText(run.column.acceptance.attemptsLog10))}{" "}
      <Button label={labWords.insist} onClick={insist} />
    </>
  );
  return { word: t.hopeless, reason };
}

interface DrawsProps {
  lab: PlannedLab;
  hand: Hand;
  /** Which of the plan's groupings is shown. */
  place: number;
  link: LabLink;
  busy: boolean;
  onInsist: (sampler: SamplerId) => void;
}

function Draws({ lab, hand, place, onInsist, ...rest }: DrawsProps): VNode {
  const { plan, runs, setting } = lab;
  const { state, watching } = rest.link;
  const grouping = plan.groupings[place] as LabGrouping;
  const columns = runs.map((run): Column => {
    const obstacle = obstacleOf(run, () => onInsist(run.sampler));
    const watch = <a href={watching(run.sampler)}>{t.watch}</a>;
    return {
      ...columnOf(run, place),
      obstacle,
      // Only single draws leave a total that is no round number, and only they are worth following.
      latest: lab.phase === "done" && state.draws % 100 !== 0 ? run.result?.latest : null,
      statistics: [...samplerFacts(run, setting, place, grouping.measure), [t.oneDraw, watch]],
    };
  });
  const made = columns.flatMap(({ obstacle, draws }) => (obstacle ? [] : draws));
  const most = Math.max(0, ...made);
  const title = (
    <>
      <span class="subject">
        {hand.run
          ? t.hand.draws(hand.run.result?.draws ?? 0, runs.length > 0 ? most : undefined)
          : t.drawsEach(most, most > Math.min(...made))}
      </span>
      <span class={grouping.measure === "outcome" ? "muted" : "muted result"}>
        {t.setSize(plan.count, setting.tuples)}
      </span>
      <span>{settingText(setting)}</span>
    </>
  );
  return (
    <>
      {state.by !== "outcome" && state.by !== grouping.measure && (
        <Notice>{t.notKept(t.measures[state.by])}</Notice>
      )}
      {hand.misfit && <Notice kind="problem">{hand.misfit}</Notice>}
      <Tally
        name={`samplers-${setting.n}`}
        columns={
          hand.run
            ? [{ ...countedColumn(hand.run, grouping, place), latest: hand.latest }, ...columns]
            : columns
        }
        caption={hand.takesAway ? () => t.hand.whichLess : undefined}
        corner={<HandButtons hand={hand} />}
        onCount={hand.run && grouping.measure === "outcome" ? hand.count : undefined}
        {...{ title, grouping, tuples: setting.tuples, ...rest }}
      />
    </>
  );
}

export function Comparison({ link }: { link: LabLink }): VNode {
  const { state, update, setting, samplers } = link;
  // Insisting on one hopeless run is no consent to the next.
  const settingKey = JSON.stringify(setting);
  const [insisted, setInsisted] = useState({ settingKey, samplers: [] as SamplerId[] });
  const insist = insisted.settingKey === settingKey ? insisted.samplers : [];
  const onInsist = (sampler: SamplerId): void =>
    setInsisted({ settingKey, samplers: [...insist, sampler] });
  const goal = { seed: state.seed, draws: state.draws, insist };
  const lab = useLab(setting, samplers, goal, (draws) => update({ draws }, true));
  const { shown } = lab;
  const measures = shown?.plan.groupings.map(({ measure }) => measure) ?? [];
  const place = Math.max(0, measures.indexOf(state.by));
  const hand = useHand(link, lab);
  const isAlone = samplers.length === 0;
  const sentences = shown && !isAlone ? revealed(findings(shown.runs)) : undefined;
  const spoken = [revealed(classText(hand.run?.result)), sentences].filter(Boolean).join(" ");
  useAnnouncement(lab.running || lab.stale ? undefined : spoken || undefined);
  const measureChoice = measures.length > 1 && (
    <Select
      label={t.sortBy}
      options={Object.fromEntries(measures.map((each) => [each, t.measures[each]]))}
      value={measures[place] as LabMeasure}
      onChange={(by) => update({ by: by as LabMeasure })}
    />
  );
  const convergence = !isAlone && (
    <>
      {measureChoice}
      <div class="result">
        {shown && (
          <Convergence
            grouping={shown.plan.groupings[place] as LabGrouping}
            runs={shown.runs}
            place={place}
            goal={state.draws}
          />
        )}
      </div>
      <p class="lab-findings small">{sentences}</p>
    </>
  );
  const ourClass = hand.run && (
    <ClassVerdict result={hand.run.result} waiting={crowdWords.untallied} />
  );

  return (
    <Frame
      {...link.frame}
      job={lab.preparation}
      picture={
        <>
          <LeftOut link={link} />
          {shown ? (
            <Draws
              lab={shown}
              hand={hand}
              place={place}
              link={link}
              busy={lab.running}
              onInsist={onInsist}
            />
          ) : (
            <NoTally />
          )}
        </>
      }
      controls={
        <>
          {!isAlone && (
            <DrawButtons lab={lab} draws={state.draws} onChange={(draws) => update({ draws })} />
          )}
          {hand.run && <TallyChoice hand={hand} />}
          {/* Counts belong to one n. */}
          {!hand.run?.result?.draws && <SizeField link={link} />}
        </>
      }
      {...(ourClass ? verdictPieces(ourClass, samplers.length + 1) : { side: convergence })}
      more={
        <>
          {isAlone && measureChoice}
          <Settings link={link} />
          {ourClass && convergence}
        </>
      }
    />
  );
}
