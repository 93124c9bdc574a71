import "./lab.css";
import { Infinity as Endless, Eraser, Square } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { Button, IconButton } from "../controls";
import { numberParam, type Param } from "../link/params";
import { useClicker } from "../state";
import { commonWords } from "../words/common";
import { whole } from "../words/format";
import { drawsMade, type Lab } from "./useLab";
import { words as t } from "./words";

export const MOST_DRAWS = 10 ** 12;
const AMOUNTS = [1, 100, 10_000, 1_000_000];
/** While results are hidden, the clicker draws up to here before it reveals them. */
const DRAWS_TO_REVEAL = 10_000;

/** The draws that a link asks for: a number, or "endless". */
export function drawsParam(initial: number): Param<number> {
  const finite = numberParam(initial, { max: MOST_DRAWS });
  return {
    initial,
    read: (text) => (text.trim().toLowerCase() === "endless" ? Infinity : finite.read(text)),
    write: (value) => (value === Infinity ? "endless" : String(value)),
  };
}

interface AmountsProps {
  amounts: number[];
  primary: number;
  onDraw: (amount: number) => void;
  children?: ComponentChildren;
}

/** A button for each number of draws to add. */
export function Amounts({ amounts, primary, onDraw, children }: AmountsProps): VNode {
  return (
    <fieldset class="lab-draw" aria-label={t.draw}>
      <span class="muted" aria-hidden="true">
        {t.draw}
      </span>
      {amounts.map((amount) => (
        <Button
          key={amount}
          kind={amount === primary ? "primary" : "plain"}
          label={`+${whole(amount)}`}
          onClick={() => onDraw(amount)}
        />
      ))}
      {children}
    </fieldset>
  );
}

interface DrawButtonsProps {
  lab: Lab;
  /** The goal in the link. */
  draws: number;
  onChange: (draws: number) => void;
}

/** Adds draws, runs without end, stops, or clears. It also drives the clicker. */
export function DrawButtons({ lab, draws, onChange }: DrawButtonsProps): VNode {
  const made = drawsMade(lab.shown);
  // After Stop the samplers are not level; the slower ones catch up with the fastest.
  const base = lab.stopped || draws === Infinity ? Math.max(0, ...made) : draws;
  const aim = (goal: number): void => (goal === draws ? lab.resume() : onChange(goal));
  useClicker({
    next: () => aim(Math.min(MOST_DRAWS, Math.max(1, 10 * base))),
    back: () => aim(Math.floor(base / 10)),
    hasMore: base < DRAWS_TO_REVEAL,
  });
  const share = made.reduce((sum, each) => sum + each / draws, 0) / Math.max(1, made.length);
  return (
    <Amounts
      amounts={AMOUNTS}
      primary={1_000_000}
      onDraw={(amount) => aim(Math.min(MOST_DRAWS, base + amount))}
    >
      <span class="lab-switch">
        <IconButton
          icon={lab.running ? Square : Endless}
          label={lab.running ? commonWords.stop : t.endless}
          onClick={lab.running ? lab.stop : () => aim(Infinity)}
        />
        {lab.running && draws !== Infinity && draws > 0 && (
          <progress aria-label={t.draws} value={share} />
        )}
      </span>
      <IconButton icon={Eraser} label={t.clear} disabled={draws === 0} onClick={() => aim(0)} />
    </Amounts>
  );
}
