// The input, which can be edited while it is at rest, and its way to the image.
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Board } from "../../draw/Board";
import { PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { extentOf } from "../../draw/geometry";
import { tikzPicture } from "../../draw/tikz";
import { limit } from "../../engine/local";
import type { MemberKind, StepFrame } from "../../engine/types";
import { MovingCells } from "../../player/MovingCells";
import type { Player } from "../../player/usePlayer";
import { resultsHidden, useAnnouncement } from "../../state";
import { shortened } from "../../words/format";
import { errorText } from "../../words/problems";
import { MemberEditor, Outline } from "./MemberEditor";
import { memberText } from "./members";
import { MARGIN, RowLengths, rowsOf, Signs } from "./Overlays";
import { Guess, verdictOf } from "./Prediction";
import type { Choices } from "./useChoices";
import type { Run } from "./useRun";
import { captionText, words } from "./words";

function Member({ kind, parts }: { kind: MemberKind; parts: number[] }): VNode {
  // Writing a million parts is too slow to repeat for every frame.
  const written = (): VNode =>
    kind === "partition" ? (
      <PartitionLink parts={parts} />
    ) : (
      <span>{shortened(memberText(kind, parts))}</span>
    );
  return useMemo(written, [kind, parts]);
}

function Film(props: { steps: StepFrame[]; player: Player; label: string }): VNode {
  const { steps, player, label } = props;
  const { position, step } = player;
  const extent = useMemo(() => extentOf(steps.flatMap(({ cells }) => cells)), [steps]);
  const rows = useMemo(() => steps.map(({ cells }) => rowsOf(cells)), [steps]);
  // A row's length is shown for as long as it is true.
  const steady = rows[Math.floor(position)]?.map((length, row) =>
    length === rows[Math.ceil(position)]?.[row] ? length : 0,
  );
  const caption = steps[step]?.caption;
  return (
    <Board extent={extent} margin={MARGIN} label={label}>
      <RowLengths rows={steady ?? []} />
      {caption && "signs" in caption && <Signs signs={caption.signs} />}
      <MovingCells frames={steps} position={position} />
    </Board>
  );
}

function captionOf({ kinds }: Choices, { error, moved, steps, player }: Run): string | undefined {
  if (error) return errorText(error);
  if (!moved) return undefined;
  const frame = steps?.[player.step];
  return frame ? captionText(frame.caption, kinds[0]) : words.tooManyCells(limit("STEP_CELLS"));
}

interface StageProps {
  choices: Choices;
  run: Run;
  onChange: (parts: number[], continuing?: boolean) => void;
}

export function Stage({ choices, run, onChange }: StageProps): VNode {
  const { kinds, input, entry } = choices;
  const { moved, steps, player } = run;
  // The last caption stays up while the next is on its way, so that drawing does not flicker.
  const lastCaption = useRef("");
  const caption = captionOf(choices, run) ?? (run.job.running ? lastCaption.current : "");
  lastCaption.current = caption;
  const image = run.isOver ? moved?.image : undefined;
  const result = image ? words.result(shortened(memberText(kinds[1], image))) : "";
  const isPredicting = resultsHidden.value || choices.guess !== null;
  const verdict = isPredicting ? verdictOf(choices, run) : undefined;
  useAnnouncement(verdict?.text ?? `${caption} ${result}`);

  const frame = steps?.[player.step];
  const picture = (): VNode => {
    if (!moved || player.position === 0) {
      return (
        <MemberEditor
          kind={kinds[0]}
          parts={input.parts}
          cells={steps?.[0]?.cells}
          onChange={onChange}
        />
      );
    }
    return steps ? (
      <Film steps={steps} player={player} label={caption} />
    ) : (
      <Outline kind={kinds[1]} parts={moved.image} />
    );
  };

  return (
    <Figure
      name={entry.id}
      title={
        <p class="subject bijection-title">
          <Member kind={kinds[0]} parts={input.parts} /> <span class="muted">→</span>{" "}
          {image ? <Member kind={kinds[1]} parts={image} /> : <span class="muted">?</span>}
        </p>
      }
      steady
      caption={
        <span class={`bijection-verdict ${run.error ? "fails" : (verdict?.class ?? "")}`}>
          {verdict?.text ?? caption}
        </span>
      }
      tikz={frame && (() => tikzPicture(frame.cells))}
    >
      <div class="bijection-sides">
        {picture()}
        {isPredicting && <Guess choices={choices} />}
      </div>
    </Figure>
  );
}
