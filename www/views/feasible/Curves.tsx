// Many samples of 500, laid over the whole set or beside those of draw and discard.
import { Dices } from "lucide";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Button, Choice, NumberField } from "../../controls";
import type { Survey } from "../../engine/types";
import { useWorkTowards } from "../../engine/useWorkTowards";
import { nextSeed } from "../../link/params";
import { revealed, useAnnouncement, useClicker } from "../../state";
import { attemptsText } from "../../words/samplers";
import { Density, Draws } from "./Density";
import { params, type TabProps } from "./link";
import { SetFrame } from "./SetFrame";
import { short, words as t } from "./words";

const USUAL = { samples: params.samples.initial, paired: false };
const CHECKS = [
  { samples: 100, paired: false },
  { samples: 50, paired: true },
];

/** Why one of Locey's checks has nothing to compare with. */
function shortfall(
  { hopeless, attemptsLog10, evenness }: Survey,
  isCheck: boolean,
): string | undefined {
  if (!hopeless) return isCheck && !evenness.whole ? t.noWholeSet : undefined;
  const attempts = attemptsLog10 === null ? undefined : revealed(attemptsText(attemptsLog10));
  return t.hopeless(attempts);
}

export function Curves(props: TabProps): VNode {
  const { set, state, update, bind } = props;
  const { samples, paired, seed } = state;
  const measure = state.chart === "ranks" ? "evenness" : state.chart;
  const count = {
    goal: samples,
    setGoal: (goal: number) => update({ samples: goal }, true),
    reached: (survey: Survey) => survey.median.samples.length,
  };
  const job = useWorkTowards<Survey>([set, paired, seed], count, async (call, report) => {
    let survey = await call("startSurvey", set, samples, paired, seed);
    while (!survey.finished) {
      report.show(survey);
      survey = (await call("advanceSurvey")) as Survey;
    }
    return survey;
  });
  const survey = job.latest;
  const summary = survey && (survey.evenness.whole ? t.listed : t.notListed)(short(survey.count));
  const caption = survey && shortfall(survey, !paired && samples > USUAL.samples);
  useAnnouncement(job.value?.finished ? (caption ?? revealed(summary)) : undefined);
  const again = (): void => update({ seed: nextSeed(seed) });
  const show = (chart: typeof measure): void => update({ chart });
  useClicker({ next: again, back: () => update({ seed: Math.max(0, seed - 1) }) });
  // Progress is told far more often than there are new curves.
  const picture = useMemo(
    () => survey && <Density {...{ set, measure, caption }} densities={survey[measure]} />,
    [survey, measure, caption],
  );
  const checks = CHECKS.map((check) => {
    const isOn = check.paired ? paired : !paired && samples === check.samples;
    const onClick = (): void => update(isOn ? USUAL : check);
    const label = (check.paired ? t.pairedCheck : t.wholeCheck)(check.samples);
    return <Button key={label} label={label} pressed={isOn} onClick={onClick} />;
  });
  return (
    <SetFrame
      {...props}
      job={job}
      action={{ icon: Dices, label: t.drawAgain, onClick: again }}
      controls={
        <Choice hideLabel label={t.chart} options={t.measures} value={measure} onChange={show} />
      }
      picture={picture}
      side={
        <>
          <h2>{t.checks}</h2>
          {checks}
          <p class="result">{summary}</p>
          <NumberField label={t.samples} steppers {...bind("samples")} />
          {survey && <Draws {...survey} />}
        </>
      }
    />
  );
}
