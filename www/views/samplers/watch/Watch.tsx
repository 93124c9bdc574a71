// One draw, step by step, as the real algorithm made it.
import { ArrowRight } from "lucide";
import type { VNode } from "preact";
import { Button, Facts, Notice, RichText, Select } from "../../../controls";
import { PartitionLink } from "../../../draw/Diagram";
import { Figure } from "../../../draw/Figure";
import { samplerStroke } from "../../../draw/samplerStroke";
import type { DrawFilm, DrawFrame, SamplerId, Spec } from "../../../engine/types";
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
import { chanceText, Options, optionsOf } from "./Options";
import { Stage } from "./Stage";

interface Story {
  film: DrawFilm;
  spec: Spec & { sampler: SamplerId };
  tuples: boolean;
  /** Which draw of the seed it is, from 1. */
  number: number;
}

function captionOf({ film, spec, tuples, number }: Story, place: number): string {
  const { step, attempt } = film.frames[place] as DrawFrame;
  if (step) return actionCaption(step);
  const before = film.frames[place - 1];
  if (!before) return t.start(spec.n);
  if (before.attempt < attempt) return t.again(attempt, attempt - before.attempt - 1);
  return t.done(number, outcomeText(film.outcome, tuples), attempt);
}

/** The recipe, what could have happened at this step, and the chance of the way so far. */
function Odds({ story: { film, spec, tuples }, frame }: { story: Story; frame: DrawFrame }): VNode {
  const { step } = frame;
  const done = frame === film.frames.at(-1);
  const path = done ? film.path : step?.path;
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
          done && !tuples && [t.result, <PartitionLink key="result" parts={film.outcome} />],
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
    const film = await call("drawFilm", spec, seed, number - 1);
    return { film, spec, number, tuples: setting.tuples };
  });
  const story = job.latest;
  const frames = story?.film.frames ?? [];
  const timing = { subject: story, autoplay: !resultsHidden.value, seconds: 1.2 };
  const player = usePlayer(Math.max(0, frames.length - 1), timing);
  const frame = frames[player.step];
  const caption = story && frame ? captionOf(story, player.step) : "";
  useAnnouncement(caption);
  const refusal = job.error && problemOf(job.error) && refusalText(job.error);
  const drawAgain = (): void => update({ number: (number % params.number.bounds()[1]) + 1 });
  const attempts = Object.fromEntries(frames.map(({ attempt }) => [attempt, whole(attempt)]));
  const seek = (attempt: string): void =>
    player.seek(frames.findIndex((each) => each.attempt === Number(attempt)));
  return (
    <Frame
      {...link.frame}
      job={refusal ? undefined : job}
      picture={
        <>
          <LeftOut link={link} />
          <Figure steady name={`draw-${watched}`} title={<Title link={link} />} caption={caption}>
            {refusal && <Notice kind="problem">{refusal}</Notice>}
            {story && <Stage {...story} player={player} label={caption} />}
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
      detail={<div>{story && frame && <Odds story={story} frame={frame} />}</div>}
      side={
        frame &&
        Object.keys(attempts).length > 1 && (
          <Select
            label={t.attempts}
            options={attempts}
            value={String(frame.attempt)}
            onChange={seek}
          />
        )
      }
      more={<Settings link={link} />}
    />
  );
}
