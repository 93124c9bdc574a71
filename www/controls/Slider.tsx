import type { VNode } from "preact";
import { useRef } from "preact/hooks";

interface SliderProps {
  label: string;
  min: number;
  max: number;
  value: number;
  /** `continuing` is true after the first change of a drag: pass it on as the link's `replace`. */
  onChange: (value: number, continuing: boolean) => void;
}

/** It shows neither its label nor its value: a field beside it does that. */
export function Slider({ label, min, max, value, onChange }: SliderProps): VNode {
  const dragging = useRef(false);
  return (
    <div class="field slider">
      <input
        aria-label={label}
        type="range"
        min={min}
        max={max}
        value={value}
        onInput={(event) => {
          onChange(event.currentTarget.valueAsNumber, dragging.current);
          dragging.current = true;
        }}
        onChange={() => {
          dragging.current = false;
        }}
      />
    </div>
  );
}
