import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { pastedLines, RichText } from "../../controls";

interface BlankProps {
  label: string;
  text: string;
  onInput: (text: string) => void;
  onEnter?: () => void;
  /** `lone` needs no label in sight; a `prediction` stands beside its question. */
  kind: "lone" | "named" | "prediction";
  placeholder?: string;
}

export function Blank({ label, text, onInput, onEnter, kind, placeholder }: BlankProps): VNode {
  const id = useId();
  const takeLines = (event: ClipboardEvent | DragEvent): void => {
    const lines = pastedLines(event);
    if (!lines) return;
    const field = event.currentTarget as HTMLInputElement;
    field.setRangeText(lines, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    onInput(field.value);
  };
  return (
    <div class={`lesson-blank ${kind}`}>
      <label for={id} class={kind === "lone" ? "unseen" : undefined}>
        <RichText text={label} />
      </label>
      <div class="field-box">
        <input
          id={id}
          type="text"
          value={text}
          placeholder={placeholder}
          autocomplete="off"
          onInput={(event) => onInput(event.currentTarget.value)}
          onPaste={takeLines}
          onDrop={takeLines}
          onKeyDown={(event) => event.key === "Enter" && onEnter?.()}
        />
      </div>
    </div>
  );
}
