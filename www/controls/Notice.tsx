// Set-off remarks: notes, refusals and the misprints that circulate on handouts.
import type { ComponentChildren, VNode } from "preact";
import { catalogue } from "../words/catalogue";
import { errorText } from "../words/problems";
import { RichText } from "./Tex";

const words = catalogue(
  { misprint: "A misprint to watch for." },
  { misprint: "Vorsicht, Druckfehler." },
);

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
      <strong>{words().misprint}</strong> <RichText text={text} />
    </Notice>
  );
}
