// What could have happened at one step, and with which probability.
import { Check } from "lucide";
import type { VNode } from "preact";
import { Icon } from "../../../controls";
import type { TraceAction, TraceChoice, TraceStep } from "../../../engine/types";
import { chance, roughly, whole } from "../../../words/format";
import { watchWords } from "../words";

/** Of more options than this, the likeliest are shown, and the one that was taken. */
const MOST_OPTIONS = 9;

interface Option {
  name: string;
  share: number;
  text: string;
  chosen?: boolean;
}

/** A fraction as it arose, not reduced, while that is short; else a decimal. */
export function chanceText(weight: bigint, total: bigint): string {
  if (weight === total) return "1";
  if (total < 100_000n) return `${whole(weight)}/${whole(total)}`;
  return weight === 1n
    ? `1/${total < 10n ** 9n ? whole(total) : `(${roughly(total)})`}`
    : roughly(1e6 / Number((total * 10n ** 6n) / weight));
}

function optionName({ kind }: TraceAction, [value = 0, copies = 0]: number[]): string {
  const t = watchWords.option;
  if (kind === "addCell") return t.row(value + 1);
  if (kind === "placeBar") return t.place(value + 1);
  if (kind === "append") return t.copies(copies, value);
  if (kind === "coin") return value === 1 ? t.extend : t.newRow;
  return whole(value);
}

function exactOption(name: string, weight: bigint, total: bigint, chosen = false): Option {
  return { name, share: Number(weight) / Number(total), text: chanceText(weight, total), chosen };
}

function exactOptions(action: TraceAction, { options, total, chosen }: TraceChoice): Option[] {
  const taken = options[chosen];
  const likeliest = options
    .filter((option) => option !== taken)
    .sort((one, other) => Number(other.weight - one.weight));
  const hidden = options.length > MOST_OPTIONS + 1 ? likeliest.slice(MOST_OPTIONS - 1) : [];
  const shown = options
    .filter((each) => !hidden.includes(each))
    .map((each) => exactOption(optionName(action, each.label), each.weight, total, each === taken));
  const weight = hidden.reduce((sum, each) => sum + each.weight, 0n);
  const others = exactOption(watchWords.option.others(hidden.length), weight, total);
  return hidden.length > 0 ? [...shown, others] : shown;
}

export function optionsOf({ action, choice }: TraceStep): Option[] {
  if (choice) return exactOptions(action, choice);
  const t = watchWords.option;
  const either = (name: string, other: string, share: number, chosen: boolean): Option[] => [
    { name, share, text: chance(share), chosen },
    { name: other, share: 1 - share, text: chance(1 - share), chosen: !chosen },
  ];
  if (action.kind === "pickIndex") {
    const { index, count } = action;
    const picked = exactOption(whole(index), 1n, count, true);
    const others = exactOption(t.others(Number(count) - 1), count - 1n, count);
    return count > 1n ? [picked, others] : [picked];
  }
  if (action.kind === "fillWithOnes")
    return either(t.accept, t.restart, action.probability, action.accepted);
  if (action.kind === "copies")
    return either(t.copies(action.copies, action.part), t.otherCopies, action.probability, true);
  return [];
}

export function Options({ options }: { options: Option[] }): VNode {
  const scale = Math.min(1, 1.5 * Math.max(...options.map(({ share }) => share)));
  return (
    <ul class="lab-options small" aria-label={watchWords.options}>
      {options.map(({ name, share, text, chosen }) => (
        <li key={name} class={chosen ? "chosen" : undefined}>
          <Icon shape={Check} />
          <span>
            {name}
            {chosen && <span class="unseen"> ({watchWords.chosen})</span>}
          </span>
          <span class="lab-number">{text}</span>
          <span class="lab-track">
            <span class="lab-bar" style={{ width: `${(100 * share) / scale}%` }} />
          </span>
        </li>
      ))}
    </ul>
  );
}
