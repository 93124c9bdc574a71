import { Infinity as Endless, Eraser, Square } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../../controls/Button";
import { useClicker } from "../../../state/presentation";
import { commonWords } from "../../../words/common";
import { whole } from "../../../words/format";
import { MOST_DRAWS } from "../link";
import type { Lab } from "../useLab";
import { words } from "./words";

const AMOUNTS = [1, 100, 10_000, 1_000_000];

interface DrawButtonsProps {
  lab: Lab;
  /** The goal in the link. */
  draws: number;
  onChange: (draws: number) => void;
}

/** Adds draws, runs without end, stops, or clears. */
export function DrawButtons({ lab, draws, onChange }: DrawButtonsProps): VNode {
  const t = words();
  const made = (lab.shown?.runs ?? []).flatMap(({ reading }) =>
    reading && !reading.hopeless ? [reading.draws] : [],
  );
  // After Stop the samplers are not level; the slower ones catch up with the fastest.
  const base = lab.stopped || draws === Infinity ? Math.max(0, ...made) : draws;
  const aim = (goal: number): void => (goal === draws ? lab.resume() : onChange(goal));
  useClicker({
    next: () => aim(Math.min(MOST_DRAWS, Math.max(1, 10 * base))),
    back: () => aim(Math.floor(base / 10)),
  });
  const share = made.reduce((sum, each) => sum + each / draws, 0) / Math.max(1, made.length);
  return (
    <fieldset class="row lab-draw" aria-label={t.draw}>
      <span class="muted" aria-hidden="true">
        {t.draw}
      </span>
      {AMOUNTS.map((amount) => (
        <Button
          key={amount}
          kind={amount === 1_000_000 ? "primary" : "plain"}
          label={`+${whole(amount)}`}
          onClick={() => aim(Math.min(MOST_DRAWS, base + amount))}
        />
      ))}
      <span class="lab-switch">
        <Button
          icon={lab.running ? Square : Endless}
          label={lab.running ? commonWords().stop : t.endless}
          onClick={lab.running ? lab.stop : () => aim(Infinity)}
        />
        {lab.running && draws !== Infinity && draws > 0 && (
          <progress aria-label={t.draws} value={share} />
        )}
      </span>
      <Button
        iconOnly
        icon={Eraser}
        label={t.clear}
        disabled={draws === 0}
        onClick={() => aim(0)}
      />
    </fieldset>
  );
}
