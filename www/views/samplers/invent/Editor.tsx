// The student's code, highlighted and numbered. Tab leaves it, as it does any field.
import "prism-code-editor/layout.css";
import "prism-code-editor/prism/languages/javascript";
import "prism-code-editor/languages/clike";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { createEditor, type PrismEditor } from "prism-code-editor";
import { insertLineAndIndent } from "prism-code-editor/commands";
import { inventWords as t } from "../words";

interface EditorProps {
  code: string;
  /** A line to point at, counted from 1. */
  mark?: { line: number; kind: "invited" | "faulty" };
  onChange: (code: string) => void;
  onRun: () => void;
}

/** A text area knows only one kind of line break. */
const asInEditor = (code: string): string => code.replace(/\r\n?/g, "\n");

export function Editor(props: EditorProps): VNode {
  const { code, mark } = props;
  const box = useRef<HTMLDivElement>(null);
  const editor = useRef<PrismEditor>(undefined);
  const current = useRef(props);
  current.current = props;

  useLayoutEffect(() => {
    const made = createEditor(box.current, {
      language: "javascript",
      value: code,
      wordWrap: true,
      onUpdate: (text) =>
        text !== asInEditor(current.current.code) && current.current.onChange(text),
    });
    made.textarea.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      const runs = event.ctrlKey || event.metaKey;
      if (runs) current.current.onRun();
      if (runs || insertLineAndIndent(made)) event.preventDefault();
    });
    editor.current = made;
    return made.remove;
  }, []);

  useLayoutEffect(() => {
    const shown = editor.current as PrismEditor;
    shown.textarea.setAttribute("aria-label", t.own);
    if (shown.value !== asInEditor(code)) shown.setOptions({ value: code });
    const line = mark && shown.lines[mark.line];
    line?.setAttribute("data-mark", mark?.kind ?? "");
    if (mark?.kind === "faulty") line?.scrollIntoView({ block: "nearest" });
    return () => line?.removeAttribute("data-mark");
  }, [code, mark?.line, mark?.kind, t.own]);

  return <div ref={box} class="invent-editor" />;
}
