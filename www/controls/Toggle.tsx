import type { ComponentChildren, VNode } from "preact";

interface ToggleProps {
  label: ComponentChildren;
  value: boolean;
  onChange: (checked: boolean) => void;
}

export function Toggle({ label, value, onChange }: ToggleProps): VNode {
  return (
    <label class="toggle">
      <input type="checkbox" checked={value} onChange={() => onChange(!value)} />
      <span>{label}</span>
    </label>
  );
}

interface TogglesProps<T extends string> {
  label: string;
  options: Partial<Record<T, ComponentChildren>>;
  value: T[];
  onChange: (value: T[]) => void;
}

/** Any number of several options. They come back in the options' order. */
export function Toggles<T extends string>(props: TogglesProps<T>): VNode {
  const { options, value, onChange } = props;
  const all = Object.keys(options) as T[];
  return (
    <fieldset class="row toggles" aria-label={props.label}>
      {all.map((option) => (
        <Toggle
          key={option}
          label={options[option]}
          value={value.includes(option)}
          onChange={(on) =>
            onChange(all.filter((each) => (each === option ? on : value.includes(each))))
          }
        />
      ))}
    </fieldset>
  );
}
