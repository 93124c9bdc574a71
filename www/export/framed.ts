// A sandboxed frame drops downloads and printing in silence, and hides from the page that it does.
import { toast } from "../state";
import { commonWords } from "../words/common";

/**
 * Whether the page is in an iframe that may be sandboxed. An iframe of another origin cannot be
 * inspected, so it counts as one.
 */
export const maybeSandboxed = self !== top && (frameElement?.hasAttribute("sandbox") ?? true);

export function warnIfSandboxed(): void {
  if (maybeSandboxed) toast(commonWords.framed);
}

export function printPage(): void {
  warnIfSandboxed();
  print();
}
