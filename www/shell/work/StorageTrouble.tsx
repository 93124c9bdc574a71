// Says at once that work is only in memory.
import { signal } from "@preact/signals";
import { Save, X } from "lucide";
import type { VNode } from "preact";
import { Button, IconButton, Notice } from "../../controls";
import { layout } from "../../state";
import { commonWords, workWords as t } from "../../words/common";
import { trouble } from "../../work/store";
import { saveWork } from "./saving";

const dismissed = signal<string>();

export function StorageTrouble(): VNode | null {
  const cause = trouble.value;
  if (!cause || cause === dismissed.value) return null;
  const dismiss = (): void => {
    dismissed.value = cause;
  };
  return (
    <Notice kind="problem">
      <div class="storage-trouble line small">
        <span>{t.troubles[cause]}</span>
        <Button icon={Save} iconOnly={layout.value === "phone"} label={t.save} onClick={saveWork} />
        <IconButton kind="quiet" icon={X} label={commonWords.close} onClick={dismiss} />
      </div>
    </Notice>
  );
}
