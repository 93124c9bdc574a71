// Set-off remarks: notes, refusals and the misprints that circulate on handouts.
import type { ComponentChildren, VNode } from "preact";
import { commonWords } from "../words/common";
import { errorText } from "../words/problems";
import { RichText } from "./Tex";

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

export function Misprint({ text }: { text: string }): VNode {
  return (
    <Notice>
      <strong>{commonWords().notice.misprint}</strong> <RichText text={text} />
    </Notice>
  );
}
