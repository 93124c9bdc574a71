import { Pause, Play, RotateCcw, StepBack, StepForward } from "lucide";
import type { VNode } from "preact";
import { Button, IconButton, Select } from "../controls";
import { useClicker } from "../state";
import { commonWords } from "../words/common";
import { whole } from "../words/format";
import { type Player, speed } from "./usePlayer";

const SPEEDS = [0.25, 0.5, 1, 2, 4];
/**
 * Speeds below 1 are written as fractions: decimals need Intl, which would slow the page's start.
 */
const FRACTIONS: Record<number, string> = { 0.25: "¼", 0.5: "½" };

interface TransportProps {
  player: Player;
  /** Set where playing is the first thing to do in the view. */
  primary?: boolean;
  /** What a clicker's "next" does on the last step. By default it goes back to the first. */
  afterEnd?: () => void;
}

/** Back, play, step and position. A presenter's clicker drives it too. */
export function Transport({ player, primary, afterEnd }: TransportProps): VNode {
  const t = commonWords.transport;
  const { position, step, last, playing } = player;
  const atEnd = last > 0 && position === last;
  useClicker({
    next: atEnd || last === 0 ? (afterEnd ?? (() => player.seek(0))) : player.next,
    back: player.back,
    hasMore: position < last,
  });
  return (
    <fieldset class="transport line" aria-label={t.group}>
      <IconButton icon={StepBack} label={t.back} disabled={position === 0} onClick={player.back} />
      <Button
        iconOnly={!primary}
        kind={primary ? "primary" : "plain"}
        icon={playing ? Pause : atEnd ? RotateCcw : Play}
        label={playing ? t.pause : atEnd ? t.again : t.play}
        disabled={last === 0}
        onClick={playing ? player.pause : player.play}
      />
      <IconButton
        icon={StepForward}
        label={t.next}
        disabled={position === last}
        onClick={player.next}
      />
      <input
        type="range"
        aria-label={t.position}
        aria-valuetext={t.step(step, last)}
        min={0}
        max={last}
        step="any"
        value={position}
        onInput={(event) => player.seek(event.currentTarget.valueAsNumber)}
        onKeyDown={(event) => {
          const way = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
          if (!way) return;
          event.preventDefault();
          player.seek(Math.round(position) + way);
        }}
      />
      <span class="transport-count small muted" aria-hidden="true">
        {whole(step)}/{whole(last)}
      </span>
    </fieldset>
  );
}

export function Speed(): VNode {
  return (
    <Select
      label={commonWords.transport.speed}
      options={Object.fromEntries(
        SPEEDS.map((each) => [`${each}x`, `${FRACTIONS[each] ?? each}×`]),
      )}
      value={`${speed.value}x`}
      onChange={(choice) => {
        speed.value = Number.parseFloat(choice);
      }}
    />
  );
}
