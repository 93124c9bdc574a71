import type { ComponentChildren, VNode } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { attempt } from "../engine/local";
import { errorText } from "../words/problems";
import { pastedLines, withLineBreaks } from "./pastedLines";

/** Long enough to finish typing a number, short enough to feel live. */
const PAUSE_MILLISECONDS = 500;

export interface ParsedFieldProps<T> {
  label: ComponentChildren;
  value: T;
  onChange: (value: T) => void;
  /** Throws on bad text. */
  read: (text: string) => T;
  write: (value: T) => string;
  /** In characters. */
  width?: number;
  numeric?: boolean;
  placeholder?: string;
  /** Buttons to either side of the text. */
  before?: ComponentChildren;
  after?: ComponentChildren;
  onArrow?: (direction: 1 | -1) => void;
}

/** For a field that knows how to read and write its value. */
export type FieldProps<T> = Pick<ParsedFieldProps<T>, "value" | "onChange"> &
  Partial<ParsedFieldProps<T>>;

/** A text field for a value. It reads on Enter, on leaving and after a pause; bad text stays. */
export function ParsedField<T>(props: ParsedFieldProps<T>): VNode {
  const id = useId();
  const written = props.write(props.value);
  const [draft, setDraft] = useState<{ text: string; error?: Error }>();
  const timer = useRef<number | undefined>(undefined);
  const lastSent = useRef<string | undefined>(undefined);
  const current = useRef(props);
  current.current = props;

  // If something else changes the value, drop the half-typed text. If this field caused the change,
  // keep the text as it was typed.
  useEffect(() => {
    if (written !== lastSent.current) {
      clearTimeout(timer.current);
      setDraft(undefined);
    }
    lastSent.current = undefined;
  }, [written]);
  useEffect(() => () => clearTimeout(timer.current), []);

  const commit = (text: string, finished: boolean): void => {
    clearTimeout(timer.current);
    const { read, write, onChange, value } = current.current;
    const result = attempt(() => read(withLineBreaks(text)));
    setDraft(finished && !result.error ? undefined : { text, error: result.error });
    if (result.error || write(result.value) === write(value)) return;
    lastSent.current = write(result.value);
    onChange(result.value);
  };

  const edit = (text: string): void => {
    setDraft((old) => ({ ...old, text }));
    clearTimeout(timer.current);
    if (text.trim()) timer.current = window.setTimeout(commit, PAUSE_MILLISECONDS, text, false);
  };

  const takeLines = (event: ClipboardEvent | DragEvent): void => {
    const text = pastedLines(event);
    if (text) commit(text, true);
  };

  return (
    <div class={props.numeric ? "field" : "field text"}>
      <label for={id}>{props.label}</label>
      <div class={`field-box${draft?.error ? " invalid" : ""}`}>
        {props.before}
        <input
          id={id}
          type="text"
          value={draft?.text ?? written}
          placeholder={props.placeholder}
          style={{ width: `${(props.width ?? 18) + 2}ch` }}
          class={props.numeric ? "numeric" : undefined}
          inputMode={props.numeric ? "numeric" : "text"}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={draft?.error ? true : undefined}
          aria-describedby={draft?.error ? `${id}-error` : undefined}
          onInput={(event) => edit(event.currentTarget.value)}
          onBlur={(event) => draft && commit(event.currentTarget.value, true)}
          onKeyDown={(event) => {
            if (event.key === "Enter") commit(event.currentTarget.value, true);
            if (props.onArrow && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
              event.preventDefault();
              props.onArrow(event.key === "ArrowUp" ? 1 : -1);
            }
          }}
          onPaste={takeLines}
          onDrop={takeLines}
        />
        {props.after}
      </div>
      {draft?.error && (
        <p id={`${id}-error`} class="field-error" role="alert">
          {errorText(draft.error)}
        </p>
      )}
    </div>
  );
}
