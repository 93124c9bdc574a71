// Set-off remarks: notes and refusals.
import type { ComponentChildren, VNode } from "preact";
import { errorText } from "../words/problems";

interface NoticeProps {
  kind?: "note" | "problem" | "success";
  children: ComponentChildren;
}

export function Notice({ kind = "note", children }: NoticeProps): VNode {
  return (
    <div class={`notice ${kind}`} role={kind === "problem" ? "alert" : undefined}>
      {children}
    </div>
  );
}

export function ErrorNotice({ error }: { error: Error | undefined }): VNode | null {
  return error ? <Notice kind="problem">{errorText(error)}</Notice> : null;
}
