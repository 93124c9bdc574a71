// Locey's method: one number X, decoded part after part.
import { Dices } from "lucide";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { BigNumber } from "../../controls/BigNumber";
import { Button } from "../../controls/Button";
import { Facts } from "../../controls/Facts";
import { JobStatus } from "../../controls/JobStatus";
import { ParsedField } from "../../controls/ParsedField";
import { DiagramPath, diagramLabel, PartitionLink } from "../../draw/Diagram";
import { Figure } from "../../draw/Figure";
import { outlinePath } from "../../draw/geometry";
import { engine } from "../../engine/local";
import type { NumberLine, Partition } from "../../engine/types";
import { useJob } from "../../engine/useJob";
import { nextSeed } from "../../link/params";
import { Transport } from "../../player/Transport";
import { usePlayer } from "../../player/usePlayer";
import { useAnnouncement } from "../../state/announce";
import { partitionText, shortened, whole } from "../../words/format";
import type { TabProps } from "./link";
import { NumberLines, short, xText } from "./NumberLines";
import { SetControls } from "./SetControls";
import { words } from "./words";

/** So many lines fit the picture; a longer decoding opens on its first ones. */
const LINES_AT_ONCE = 6;

/** The rows found so far, inside the outline of what is to come. */
function Growing({ parts, rows }: { parts: Partition; rows: number }): VNode {
  const [width, height] = [288, 150];
  const cell = Math.min(24, width / (parts[0] ?? 1), height / parts.length);
  const found = parts.slice(0, rows);
  return (
    <svg
      class="feasible-growing"
      viewBox={`-1 -1 ${width + 2} ${cell * parts.length + 2}`}
      role="img"
      aria-label={diagramLabel(found)}
    >
      <path class="feasible-to-come" d={outlinePath(parts, cell)} />
      <DiagramPath parts={found} cell={cell} />
    </svg>
  );
}

function captionAt(lines: NumberLine[], step: number): string {
  const t = words();
  const line = lines[step];
  if (!line) {
    const sum = shortened(partitionText(lines.map(({ part }) => part)));
    return t.decoded(xText(lines[0]?.x ?? 1n), sum);
  }
  if (line.count === 1n) return t.forced(line.part);
  const taken = t.falls(xText(line.x), line.part, step === 0);
  if (line.before === 0n) return `${taken} ${t.stays}`;
  return `${taken} ${t.subtract(short(line.before), short(line.x - line.before))}`;
}

export function Decode(props: TabProps): VNode {
  const t = words();
  const { set, state, update } = props;
  const job = useJob("decodeFeasible", [set, state.seed, state.x ?? undefined]);
  const lines = job.latest?.lines ?? [];
  const [first] = lines;
  const [playedSeed, setPlayedSeed] = useState<number>();
  const autoplay = playedSeed === state.seed && state.x === null;
  const opening = lines.length <= LINES_AT_ONCE ? lines.length : LINES_AT_ONCE - 1;
  const player = usePlayer(lines.length, {
    subject: job.latest,
    start: autoplay ? 0 : opening,
    autoplay,
    seconds: 1.3,
  });
  const caption = first && captionAt(lines, player.step);
  useAnnouncement(caption);

  const draw = (): void => {
    setPlayedSeed(nextSeed(state.seed));
    update({ seed: nextSeed(state.seed), x: null });
  };
  const readX = (text: string): bigint => {
    const x = engine.parseBigNumber(text);
    if (first && (x < 1n || x > first.count)) throw new Error(t.range(short(first.count)));
    return x;
  };
  const parts = lines.map(({ part }) => part).filter(Boolean);
  const rows = Math.floor(player.position);
  const rest = lines[rows];

  return (
    <>
      <SetControls {...props}>
        <Button kind="primary" icon={Dices} label={t.drawX} shortcut="R" onClick={draw} />
      </SetControls>
      <JobStatus job={job} />
      {first && (
        <div class="with-aside feasible-decode">
          <div class="stack">
            <Figure kind="stage" name="number-lines" caption={caption}>
              <NumberLines
                lines={lines}
                position={player.position}
                label={`${t.picture} ${caption}`}
              />
            </Figure>
            <Transport player={player} />
          </div>
          <div class="stack">
            <ParsedField
              label={<var>X</var>}
              value={first.x}
              onChange={(x) => update({ x })}
              read={readX}
              write={whole}
              width={26}
            />
            <Growing parts={parts} rows={rows} />
            <Facts
              facts={[
                [
                  set.zeros ? t.sizeWithZeros : t.size,
                  <BigNumber key="size" value={first.count} most={15} />,
                ],
                [
                  t.found,
                  rows === 0 ? "–" : <PartitionLink key="found" parts={parts.slice(0, rows)} />,
                ],
                [t.left, rest ? t.into(rest.total, lines.length - rows) : t.nothing],
              ]}
            />
          </div>
        </div>
      )}
    </>
  );
}
