// Many samples of 500, laid over the whole set.
import { Dices, Download } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { JobStatus } from "../../controls/JobStatus";
import { NumberField } from "../../controls/NumberField";
import { Legend, type LegendItem } from "../../draw/Curve";
import { useJob } from "../../engine/useJob";
import { nextSeed } from "../../link/params";
import { useAnnouncement } from "../../state/announce";
import { useClicker } from "../../state/presentation";
import {
  Density,
  DISCARD_STROKE,
  downloadDraws,
  MEASURES,
  SAMPLE_STROKE,
  WHOLE_STROKE,
} from "./Density";
import { params, type TabProps } from "./link";
import { short } from "./NumberLines";
import { SetControls } from "./SetControls";
import { words } from "./words";

export function Curves(props: TabProps): VNode {
  const t = words();
  const { set, state, update } = props;
  const job = useJob("surveyFeasible", [set, state.samples, state.seed]);
  const survey = job.latest;
  const { whole, discarding, samples = [] } = survey?.evenness ?? {};
  const summary = survey && (whole ? t.listed : t.notListed)(short(survey.count));
  useAnnouncement(job.value && summary);
  const again = (): void => update({ seed: nextSeed(state.seed) });
  useClicker({ next: again, back: () => update({ seed: Math.max(0, state.seed - 1) }) });

  const legend: LegendItem[] = [{ ...SAMPLE_STROKE, label: t.samplesOf(samples.length) }];
  if (whole) legend.push({ ...WHOLE_STROKE, label: t.wholeSet });
  if (discarding) legend.push({ ...DISCARD_STROKE, label: t.discarding });
  return (
    <>
      <SetControls {...props}>
        <Button kind="primary" icon={Dices} label={t.drawAgain} shortcut="R" onClick={again} />
      </SetControls>
      <JobStatus job={job} />
      {survey && (
        <>
          <Legend items={legend} />
          <div class="feasible-thirds tall">
            {MEASURES.map((measure) => (
              <Density
                key={measure}
                measure={measure}
                zeros={set.zeros}
                densities={survey[measure]}
                caption={t.meanings[measure]}
              />
            ))}
          </div>
          <p>
            {summary} {survey.sampler === "boltzmann" && t.byBoltzmann}{" "}
            {set.zeros && t.zerosInStatistics}
          </p>
          <div class="row">
            <NumberField
              label={t.samples}
              steppers
              width={2}
              param={params.samples}
              value={state.samples}
              onChange={(next) => update({ samples: next })}
            />
            <Button
              icon={Download}
              label={t.download}
              onClick={() => downloadDraws(survey.draws)}
            />
          </div>
        </>
      )}
    </>
  );
}
