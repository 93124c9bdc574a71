// Locey's method: one number X, decoded part after part.
import { Dices } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { BigNumber, Facts, ParsedField, Toggle } from "../../controls";
import { Diagram, PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { engine } from "../../engine/local";
import type { NumberLine } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { nextSeed } from "../../link/params";
import { Transport } from "../../player/Transport";
import { usePlayer } from "../../player/usePlayer";
import { resultsHidden, useAnnouncement } from "../../state";
import { partitionText, shortened, whole } from "../../words/format";
import { Copies, shortcutText, useRecursion } from "./Copies";
import type { TabProps } from "./link";
import { NumberLines } from "./NumberLines";
import { SetFrame, Subject } from "./SetFrame";
import { short, words as t, xText } from "./words";

/** So many lines fit the picture; a longer decoding opens on its first ones. */
const LINES_AT_ONCE = 6;

function captionAt(lines: NumberLine[], step: number): string {
  const x = xText(lines[0]?.x ?? 1n);
  if (step === lines.length)
    return t.decoded(x, shortened(partitionText(lines.map(({ part }) => part)), 40));
  // While results wait, the newest line is the question, and the caption tells of the one before.
  const line = lines[resultsHidden.value ? step - 1 : step];
  if (!line) return t.predict(x);
  if (line.count === 1n) return t.forced(line.part);
  const taken = t.falls(xText(line.x), line.part, line === lines[0]);
  if (line.before === 0n) return `${taken} ${t.stays}`;
  return `${taken} ${t.subtract(short(line.before), short(line.x - line.before))}`;
}

export function Decode(props: TabProps): VNode {
  const { set, state, update, bind } = props;
  const hidden = resultsHidden.value;
  const job = useJob("decodeFeasible", [set, state.seed, state.x ?? undefined]);
  const lines = job.latest?.lines ?? [];
  const [first] = lines;
  const [drawnSeed, setDrawnSeed] = useState<number>();
  const autoplay = drawnSeed === state.seed && state.x === null && !hidden;
  const fitting = lines.length <= LINES_AT_ONCE ? lines.length : LINES_AT_ONCE - 1;
  const opening = state.counting ? 0 : fitting;
  const start = autoplay || hidden ? 0 : opening;
  const player = usePlayer(lines.length, { subject: job.latest, start, autoplay, seconds: 1.3 });
  useEffect(() => player.seek(hidden ? 0 : Math.max(opening, player.step)), [hidden]);
  useEffect(() => player.seek(start), [state.counting]);
  const row = hidden ? player.step - 1 : player.step;
  const recursion = useRecursion(
    state.counting && job.value && row >= 0 ? lines.slice(row) : [],
    set.zeros,
  );
  const counted = recursion.latest;
  const caption = counted ? shortcutText(counted) : first && captionAt(lines, player.step);
  useAnnouncement(caption);

  const draw = (): void => {
    setDrawnSeed(nextSeed(state.seed));
    update({ seed: nextSeed(state.seed), x: null });
  };
  const readX = (text: string): bigint => {
    const x = engine.parseBigNumber(text);
    if (!first || (x >= 1n && x <= first.count)) return x;
    throw new Error(hidden ? t.noSuchX : t.range(short(first.count)));
  };
  const played = lines.slice(0, Math.floor(player.position));
  const found = played.map(({ part }) => part).filter(Boolean);
  const title = (
    <Subject set={set}>
      {whole(first?.total ?? set.total)} = {found.length > 0 && <PartitionLink parts={found} />}
      {played.length === 0 ? "?" : played.length < lines.length && " + ?"}
    </Subject>
  );
  const cell = Math.min(24, 190 / lines.length);
  const size = first && <BigNumber value={first.count} most={15} />;

  return (
    <SetFrame
      {...props}
      job={job.value && state.counting ? recursion : job}
      action={{ icon: Dices, label: t.drawX, onClick: draw }}
      player={<Transport player={player} afterEnd={draw} />}
      picture={
        <Figure name="number-lines" tabular={!!counted} title={title} steady caption={caption}>
          {counted ? (
            <Copies {...counted} />
          ) : (
            <NumberLines lines={lines} position={player.position} />
          )}
        </Figure>
      }
      side={
        first && (
          <>
            <ParsedField
              label={<var>X</var>}
              value={first.x}
              onChange={(x) => update({ x })}
              read={readX}
              write={whole}
              width={26}
            />
            <Facts facts={[[set.zeros ? t.sizeWithZeros : t.size, size, "result"]]} />
            <Toggle label={t.counting} {...bind("counting")} />
            <Diagram decorative parts={found} cell={cell} maxWidth={230} maxHeight={190} />
          </>
        )
      }
    />
  );
}
