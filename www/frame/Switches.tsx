// The frame's own two buttons.
import { signal } from "@preact/signals";
import { Eye, EyeOff, SlidersHorizontal } from "lucide";
import type { VNode } from "preact";
import { Button } from "../controls";
import { useLink } from "../link/useLink";
import { hideParam, hideResults, layout } from "../state";
import { frameWords } from "../words/common";

/**
 * Whether More is open. It stays so across a view's tabs, and the shell closes it for a new view.
 */
export const moreIsOpen = signal(false);

export function MoreSwitch(): VNode {
  return (
    <Button
      kind="quiet"
      iconOnly={layout.value !== "laptop"}
      icon={SlidersHorizontal}
      label={frameWords.more}
      expanded={moreIsOpen.value}
      onClick={() => {
        moreIsOpen.value = !moreIsOpen.value;
      }}
    />
  );
}

export function ResultsSwitch(): VNode {
  const [{ hide }] = useLink({ hide: hideParam });
  return (
    <span class="results-switch line">
      <Button
        kind="quiet"
        iconOnly={layout.value !== "laptop"}
        icon={hide ? Eye : EyeOff}
        label={hide ? frameWords.reveal : frameWords.hide}
        shortcut="H"
        onClick={() => hideResults(!hide)}
      />
    </span>
  );
}
