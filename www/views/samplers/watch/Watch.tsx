// One draw, step by step, as the real algorithm made it.
import { ArrowRight } from "lucide";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Button, Facts, Notice, RichText, Select } from "../../../controls";
import { PartitionLink } from "../../../draw/Diagram";
import { Figure } from "../../../draw/Figure";
import { samplerStroke } from "../../../draw/samplerStroke";
import type { SamplerId, Spec, Trace } from "../../../engine/types";
import { useWork } from "../../../engine/useJob";
import { Frame } from "../../../frame/Frame";
import { outcomeText } from "../../../lab/outcome";
import { refusalText } from "../../../lab/words";
import { Transport } from "../../../player/Transport";
import { usePlayer } from "../../../player/usePlayer";
import { layout, resultsHidden, useAnnouncement } from "../../../state";
import { whole } from "../../../words/format";
import { problemOf } from "../../../words/problems";
import { samplerMotto, samplerName } from "../../../words/samplers";
import { type LabLink, params } from "../link";
import { LeftOut, Settings, SizeField, settingText } from "../Settings";
import { recipes, watchWords as t } from "../words";
import { actionCaption } from "./captions";
import { filmOf, type Scene } from "./frames";
import { chanceText, Options, optionsOf } from "./Options";
import { Stage } from "./Stage";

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

function captionOf({ trace, spec, tuples, number }: Story, { step, attempt }: Scene): string {
  if (step === "done") {
    return t.done(number, outcomeText(trace.outcome, tuples), attemptNumber(trace, attempt));
  }
  if (step !== "start") return actionCaption(step);
  if (attempt === 0) return t.start(spec.n);
  return t.again(attemptNumber(trace, attempt), attemptNumber(trace, attempt) - attempt - 1);
}

/** The recipe, what could have happened at this step, and the chance of the way so far. */
function Odds({ story: { trace, spec, tuples }, scene }: { story: Story; scene: Scene }): VNode {
  const step = typeof scene.step === "object" ? scene.step : undefined;
  const done = scene.step === "done";
  const path = done ? trace.attempts.at(-1)?.at(-1)?.path : step?.path;
  const options = step ? optionsOf(step) : [];
  return (
    <div class="stack" style={{ "--sampler": samplerStroke(spec.sampler).colour }}>
      {(layout.value !== "phone" || options.length === 0) && (
        <RichText class="lab-text" as="p" text={recipes[spec.sampler]} />
      )}
      {options.length > 0 && <Options options={options} />}
      <Facts
        facts={[
          path != null && [t.path, chanceText(path.numerator, path.denominator), "result"],
          done && !tuples && [t.result, <PartitionLink key="result" parts={trace.outcome} />],
        ]}
      />
    </div>
  );
}

function Title({ link: { available, watched, setting, update } }: { link: LabLink }): VNode {
  const names = available.map((each) => [each, `${samplerName(each)}: ${samplerMotto(each)}`]);
  return (
    <div class="lab-title row">
      <Select
        hideLabel
        label={t.sampler}
        options={Object.fromEntries(names)}
        value={watched}
        onChange={(sampler) => update({ sampler, number: 1 })}
      />
      <span>{settingText(setting)}</span>
    </div>
  );
}

export function Watch({ link }: { link: LabLink }): VNode {
  const { state, update, setting, watched } = link;
  const { seed, number } = state;
  const spec = { sampler: watched, n: setting.n, rules: setting.rules };
  const job = useWork([spec, seed, number], async (call) => {
    const trace = await call("traceDraw", spec, seed, number - 1);
    return { trace, spec, number, tuples: setting.tuples };
  });
  const story = job.latest;
  const film = useMemo(() => {
    const { length = 0, maxPart = Infinity } = (story?.tuples && story.spec.rules) || {};
    return story && filmOf(story.trace, story.spec.n, length, maxPart);
  }, [story]);
  const scenes = film?.scenes ?? [];
  const timing = { subject: story, autoplay: !resultsHidden.value, seconds: 1.2 };
  const player = usePlayer(Math.max(0, scenes.length - 1), timing);
  const scene = scenes[player.step];
  const caption = story && scene ? captionOf(story, scene) : "";
  useAnnouncement(caption);
  const refusal = job.error && problemOf(job.error) && refusalText(job.error);
  const drawAgain = (): void => update({ number: (number % params.number.bounds()[1]) + 1 });
  const attempts = story?.trace.attempts.map((_, each) => whole(attemptNumber(story.trace, each)));
  const seek = (attempt: string): void =>
    player.seek(scenes.findIndex((each) => each.attempt === Number(attempt)));
  return (
    <Frame
      {...link.frame}
      job={refusal ? undefined : job}
      picture={
        <>
          <LeftOut link={link} />
          <Figure steady name={`draw-${watched}`} title={<Title link={link} />} caption={caption}>
            {refusal && <Notice kind="problem">{refusal}</Notice>}
            {story && film && <Stage {...story} film={film} player={player} label={caption} />}
          </Figure>
        </>
      }
      controls={
        <>
          <Button
            kind="primary"
            icon={ArrowRight}
            label={t.next}
            shortcut="N"
            onClick={drawAgain}
          />
          <SizeField link={link} />
        </>
      }
      player={<Transport player={player} afterEnd={drawAgain} />}
      detail={<div>{story && scene && <Odds story={story} scene={scene} />}</div>}
      side={
        scene &&
        Number(attempts?.length) > 1 && (
          <Select
            label={t.attempts}
            options={Object.fromEntries(attempts?.entries() ?? [])}
            value={String(scene.attempt)}
            onChange={seek}
          />
        )
      }
      more={<Settings link={link} />}
    />
  );
}
