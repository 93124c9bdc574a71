import type { VNode } from "preact";
import { useId, useRef } from "preact/hooks";
import { whole } from "../words/format";

interface SliderProps {
  /** A single letter is set as a variable. */
  label: string;
  min: number;
  max: number;
  value: number;
  /** `continuing` is true after the first change of a drag: pass it on as the link's `replace`. */
  onChange: (value: number, continuing: boolean) => void;
  /** What is shown and spoken for the value; null where a field beside it shows that already. */
  text?: string | null;
}

export function Slider({ label, min, max, value, onChange, text }: SliderProps): VNode {
  const id = useId();
  const dragging = useRef(false);
  return (
    <div class="field slider">
      <label for={id} class={text === null ? "unseen" : undefined}>
        {label.length === 1 ? <var>{label}</var> : label}
      </label>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        value={value}
        aria-valuetext={text ?? undefined}
        onInput={(event) => {
          onChange(event.currentTarget.valueAsNumber, dragging.current);
          dragging.current = true;
        }}
        onChange={() => {
          dragging.current = false;
        }}
      />
      {text !== null && (
        <span class="slider-value" aria-hidden="true">
          {text ?? whole(value)}
        </span>
      )}
    </div>
  );
}
