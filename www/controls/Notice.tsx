// Set-off remarks: notes and refusals.
import type { RenderableProps, VNode } from "preact";

type NoticeProps = RenderableProps<{ kind?: "note" | "problem" | "success" }>;

export function Notice({ kind = "note", children }: NoticeProps): VNode {
  return (
    <div class={`notice ${kind}`} role={kind === "problem" ? "alert" : undefined}>
      {children}
    </div>
  );
}
