// Telling the user what happened: spoken by a screen reader, or shown for a moment as well.
import { effect, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { resultsHidden } from "./results";

/** Only the last of a quick run of messages is worth speaking. */
const SETTLE_MILLISECONDS = 350;
const TOAST_MILLISECONDS = 1600;
const READING_MILLISECONDS = 60;

export const spoken = signal("");
export const toasted = signal("");

let settling: number | undefined;
let fading: number | undefined;

export function announce(text: string): void {
  clearTimeout(settling);
  settling = window.setTimeout(() => {
    spoken.value = text;
  }, SETTLE_MILLISECONDS);
}

// The last message stays in the page, and may hold a result.
effect(() => {
  if (!resultsHidden.value) return;
  clearTimeout(settling);
  spoken.value = "";
});

/** Announces `text` whenever it changes. */
export function useAnnouncement(text: string | undefined): void {
  useEffect(() => {
    if (text) announce(text);
  }, [text]);
}

export function toast(text: string): void {
  toasted.value = text;
  clearTimeout(fading);
  fading = window.setTimeout(
    () => {
      toasted.value = "";
    },
    TOAST_MILLISECONDS + READING_MILLISECONDS * text.length,
  );
}
