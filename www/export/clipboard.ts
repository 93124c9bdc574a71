import { toast } from "../state";
import { commonWords } from "../words/common";

/** A page served over plain http in a classroom has no clipboard API. */
function copyBySelection(text: string): void {
  const focused = document.activeElement;
  const area = Object.assign(document.createElement("textarea"), { className: "unseen" });
  area.value = text;
  (focused?.closest("dialog") ?? document.body).append(area);
  area.select();
  document.execCommand("copy");
  area.remove();
  if (focused instanceof HTMLElement) focused.focus();
}

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copyBySelection(text);
  }
  toast(commonWords.copied);
}
