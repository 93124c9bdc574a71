// A sandboxed frame drops downloads and printing in silence, and hides from the page that it does.
import { toast } from "../state";
import { commonWords } from "../words/common";

/** A frame of our own origin shows whether it has a sandbox; any other may have one. */
export const maybeSandboxed = self !== top && (frameElement?.hasAttribute("sandbox") ?? true);

export function warnIfSandboxed(): void {
  if (maybeSandboxed) toast(commonWords.framed);
}

export function printPage(): void {
  warnIfSandboxed();
  print();
}
