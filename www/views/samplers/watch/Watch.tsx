// One draw, step by step, as the real algorithm made it.
import { ArrowRight, Check, X } from "lucide";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Button } from "../../../controls/Button";
import { Select } from "../../../controls/Choice";
import { Facts } from "../../../controls/Facts";
import { JobStatus } from "../../../controls/JobStatus";
import { Misprint, Notice } from "../../../controls/Notice";
import { RichText } from "../../../controls/Tex";
import { PartitionLink } from "../../../draw/Diagram";
import { Figure } from "../../../draw/Figure";
import { samplerStroke } from "../../../draw/samplerStroke";
import type { SamplerId, Spec, Trace } from "../../../engine/types";
import { useWork } from "../../../engine/useJob";
import { outcomeText } from "../../../lab/outcome";
import { refusalText } from "../../../lab/words";
import { Transport } from "../../../player/Transport";
import { usePlayer } from "../../../player/usePlayer";
import { useAnnouncement } from "../../../state/announce";
import { whole } from "../../../words/format";
import { problemOf } from "../../../words/problems";
import { samplerMotto, samplerName } from "../../../words/samplers";
import { SeedField, SizeField } from "../Fields";
import { type LabLink, params } from "../link";
import { actionCaption } from "./captions";
import { type Frame, filmOf } from "./frames";
import { chanceText, Options } from "./Options";
import { recipes } from "./recipes";
import { Stage } from "./Stage";
import { words } from "./words";

interface Story {
  trace: Trace;
  spec: Spec & { sampler: SamplerId };
  tuples: boolean;
  /** Which draw of the seed it is, from 1. */
  number: number;
}

/** The number of an attempt among all, told or not. */
function attemptNumber({ attempts, untold }: Trace, attempt: number): number {
  return attempt + 1 + (attempt === attempts.length - 1 ? untold : 0);
}

function captionOf({ trace, spec, tuples, number }: Story, { step, attempt }: Frame): string {
  const t = words();
  if (step === "done") {
    return t.done(number, outcomeText(trace.outcome, tuples), attemptNumber(trace, attempt));
  }
  if (step !== "start") return actionCaption(step);
  if (attempt === 0) return t.start(spec.n);
  return t.again(attemptNumber(trace, attempt), attemptNumber(trace, attempt) - attempt - 1);
}

function Playback({ story }: { story: Story }): VNode {
  const t = words();
  const { trace, spec, tuples } = story;
  const film = useMemo(() => {
    const { length = 0, maxPart = Infinity } = (tuples && spec.rules) || {};
    return filmOf(trace, spec.n, length, maxPart);
  }, [story]);
  const { frames } = film;
  const player = usePlayer(frames.length - 1, { subject: story, autoplay: true, seconds: 1.2 });
  const frame = frames[player.step] as Frame;
  const caption = captionOf(story, frame);
  useAnnouncement(caption);
  const step = typeof frame.step === "object" ? frame.step : undefined;
  const path = frame.step === "done" ? trace.attempts.at(-1)?.at(-1)?.path : step?.path;
  const { how, misprint } = recipes()[spec.sampler];

  return (
    <div class="with-aside lab-watch" style={{ "--sampler": samplerStroke(spec.sampler).colour }}>
      <div class="stack">
        <Figure
          kind="stage"
          name={`draw-${spec.sampler}`}
          height="var(--lab-stage)"
          caption={caption}
        >
          <Stage film={film} player={player} spec={spec} tuples={tuples} label={caption} />
        </Figure>
        <Transport player={player} />
      </div>
      <div class="stack">
        <p class="lab-findings">
          <RichText text={how} />
        </p>
        {frame.attempt > 0 && (
          <fieldset class="row lab-attempts" aria-label={t.attempts}>
            <span class="muted" aria-hidden="true">
              {t.attempts}
            </span>
            {trace.attempts.slice(0, frame.attempt + 1).map((_, attempt) => (
              <Button
                key={attempt}
                icon={attempt < frame.attempt ? X : frame.step === "done" ? Check : undefined}
                label={whole(attemptNumber(trace, attempt))}
                pressed={attempt === frame.attempt}
                onClick={() => player.seek(frames.findIndex((each) => each.attempt === attempt))}
              />
            ))}
          </fieldset>
        )}
        {step && <Options step={step} />}
        <Facts
          facts={[
            path != null && [t.path, chanceText(path.numerator, path.denominator)],
            frame.step === "done" &&
              !tuples && [t.result, <PartitionLink key="result" parts={trace.outcome} />],
          ]}
        />
        {misprint && frame.step === "done" && <Misprint text={misprint} />}
      </div>
    </div>
  );
}

export function Watch({ link }: { link: LabLink }): VNode {
  const t = words();
  const { state, update, setting, available, watched } = link;
  const { seed, number } = state;
  const spec = { sampler: watched, n: setting.n, rules: setting.rules };
  const job = useWork([spec, seed, number], async (call) => {
    const trace = await call("traceDraw", spec, seed, number - 1);
    return { trace, spec, number, tuples: setting.tuples };
  });
  const names = available.map((each) => [each, `${samplerName(each)}: ${samplerMotto(each)}`]);
  return (
    <>
      <div class="row spread lab-controls">
        <div class="row">
          <SizeField link={link} />
          <Select
            hideLabel
            label={t.sampler}
            options={Object.fromEntries(names)}
            value={watched}
            onChange={(sampler) => update({ sampler, number: 1 })}
          />
          <Button
            kind="primary"
            icon={ArrowRight}
            label={t.next}
            shortcut="N"
            onClick={() => update({ number: (number % params.number.bounds()[1]) + 1 })}
          />
        </div>
        <SeedField link={link} />
      </div>
      {job.error && problemOf(job.error) ? (
        <Notice kind="problem">{refusalText(job.error)}</Notice>
      ) : (
        <JobStatus job={job} />
      )}
      {job.latest && <Playback story={job.latest} />}
    </>
  );
}
