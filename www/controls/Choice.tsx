// Picking one of several named options.
import type { VNode } from "preact";
import { useId } from "preact/hooks";

export interface ChoiceProps<T extends string> {
  label: string;
  hideLabel?: boolean;
  /** Each option's name, in order. */
  options: Partial<Record<T, string>>;
  value: T;
  onChange: (value: T) => void;
}

function entries<T extends string>(options: Partial<Record<T, string>>): [T, string][] {
  return Object.entries(options) as [T, string][];
}

/** A row of radio buttons. `tabs` switches between the parts of a view, and hides its label. */
export function Choice<T extends string>(props: ChoiceProps<T> & { kind?: "tabs" }): VNode {
  const { label, options, value, onChange, kind = "segments" } = props;
  const name = useId();
  return (
    <div class={`field ${kind}`} role="radiogroup" aria-labelledby={name}>
      <span id={name} class={kind === "tabs" || props.hideLabel ? "unseen" : "field-label"}>
        {label}
      </span>
      <div class="options">
        {entries(options).map(([option, text]) => (
          <label key={option}>
            <input
              type="radio"
              name={name}
              value={option}
              checked={option === value}
              onChange={() => onChange(option)}
            />
            <span class="option line muted">{text}</span>
          </label>
        ))}
      </div>
    </div>
  );
}

/** A drop-down list, for more options than fit in a row. */
export function Select<T extends string>(props: ChoiceProps<T>): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id} class={props.hideLabel ? "unseen" : undefined}>
        {props.label}
      </label>
      <select
        id={id}
        value={props.value}
        onChange={(event) => props.onChange(event.currentTarget.value as T)}
      >
        {entries(props.options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
