// Many samples of 500, laid over the whole set.
import { Dices } from "lucide";
import type { VNode } from "preact";
import { Choice, NumberField } from "../../controls";
import { useJob } from "../../engine/useJob";
import { nextSeed } from "../../link/params";
import { revealed, useAnnouncement, useClicker } from "../../state";
import { Density, Draws } from "./Density";
import type { TabProps } from "./link";
import { SetFrame } from "./SetFrame";
import { short, words as t } from "./words";

export function Curves(props: TabProps): VNode {
  const { set, state, update, bind } = props;
  const measure = state.chart === "ranks" ? "evenness" : state.chart;
  const job = useJob("surveyFeasible", [set, state.samples, state.seed]);
  const survey = job.latest;
  const summary = survey && (survey.evenness.whole ? t.listed : t.notListed)(short(survey.count));
  useAnnouncement(job.value && revealed(summary));
  const again = (): void => update({ seed: nextSeed(state.seed) });
  const show = (chart: typeof measure): void => update({ chart });
  useClicker({ next: again, back: () => update({ seed: Math.max(0, state.seed - 1) }) });
  return (
    <SetFrame
      {...props}
      job={job}
      action={{ icon: Dices, label: t.drawAgain, onClick: again }}
      controls={
        <Choice hideLabel label={t.chart} options={t.measures} value={measure} onChange={show} />
      }
      picture={survey && <Density set={set} measure={measure} densities={survey[measure]} />}
      side={
        <>
          <NumberField label={t.samples} steppers {...bind("samples")} />
          <p class="result">{summary}</p>
          {survey && <Draws {...survey} />}
        </>
      }
    />
  );
}
