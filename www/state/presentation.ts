// Presentation mode: large type, strong contrast, full screen, and a clicker's keys.
import { effect, signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { hideResults, resultsHidden } from "./results";
import { stepPieces } from "./step";

export const presenting = signal(false);

export function setPresenting(on: boolean): void {
  presenting.value = on;
  // Where full screen is refused, large type and the clicker still work.
  if (on) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) document.exitFullscreen();
}

effect(() => {
  document.documentElement.toggleAttribute("data-presenting", presenting.value);
});

document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement) presenting.value = false;
});

export interface Clicker {
  next: () => void;
  back?: () => void;
  /** Whether there is more to watch before hidden results are revealed. */
  hasMore?: boolean;
  isStep?: boolean;
}

const clickers: RefObject<Clicker>[] = [];

/** Says what a clicker's two buttons do. Of several, the one that appeared last is driven. */
export function useClicker(clicker: Clicker): void {
  const current = useRef(clicker);
  current.current = clicker;
  useEffect(() => {
    clickers.push(current);
    return () => void clickers.splice(clickers.indexOf(current), 1);
  }, []);
}

const CLICKER_KEYS: Record<string, "next" | "back"> = {
  PageDown: "next",
  ArrowRight: "next",
  PageUp: "back",
  ArrowLeft: "back",
};

// A clicked tab or slider would keep the focus, and take the clicker's arrow keys for itself.
addEventListener("click", ({ target, detail }) => {
  const keepsArrows = target instanceof HTMLInputElement && target.type !== "text";
  if (presenting.value && detail > 0 && keepsArrows) target.blur();
});

addEventListener("keydown", (event) => {
  if (!presenting.value || event.defaultPrevented || event.altKey) return;
  const target = event.target as Element;
  if (target.closest("dialog")) return;
  if (event.key === "Escape") setPresenting(false);
  const button = CLICKER_KEYS[event.key];
  // Beside a lesson's step, the clicker first plays the view's animation, and then drives the step.
  const live = clickers.flatMap(({ current }) => current ?? []);
  const view = live.findLast(({ isStep }) => !isStep);
  const plays = view?.hasMore && button === "next" && stepPieces.value?.includes("player");
  const clicker = (plays ? view : live.find(({ isStep }) => isStep)) ?? view;
  const movesCaret = event.key.startsWith("Arrow") && target.matches("input, textarea, select");
  if (!button || movesCaret) return;
  const reveals = button === "next" && resultsHidden.value && !clicker?.hasMore;
  if (reveals || clicker) event.preventDefault();
  if (reveals) hideResults(false);
  else clicker?.[button]?.();
});
